// Runs the builds that `init --build` writes, offline, against a repository on disk. It holds Debian's Maven plugins
// and JUnit, and a library of two artifacts that is made here. CONTRIBUTING.md says what it needs.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { makeFolder, readTree, removeFolder, writeTree } from "../support/folders.js";
import { run } from "./run.js";

const moonbean = fileURLToPath(new URL("../../dist/moonbean.cjs", import.meta.url));

const dependency = (name: string) =>
  `<dependency><groupId>toys</groupId><artifactId>${name}</artifactId><version>1</version></dependency>`;

/** `dice` depends on `pips`, so that a transitive dependency is tried too. */
function makeRepository(folder: string) {
  const repository = join(folder, "repository");
  run(folder, "cp", "--recursive", "--symbolic-link", "/usr/share/maven-repo", repository);
  // Maven 3.8 gives this version to each plugin that names none, and Debian has only a later one.
  const plexus = "org/codehaus/plexus/plexus-utils/1.1/plexus-utils-1.1.jar";
  writeTree(repository, { [plexus]: readFileSync("/usr/share/java/plexus-utils2.jar") });
  writeTree(folder, {
    "toys/pips/Pips.java": "package pips; public class Pips { public static int most() { return 6; } }",
    "toys/dice/Dice.java":
      "package dice; public class Dice { public static int best() { return 2 * pips.Pips.most(); } }",
  });
  run(folder, "javac", "--release", "17", "-d", "classes", "toys/pips/Pips.java", "toys/dice/Dice.java");
  for (const [name, needs] of Object.entries({ dice: dependency("pips"), pips: "" })) {
    const stem = `toys/${name}/1/${name}-1`;
    writeTree(repository, {
      [`${stem}.pom`]: `<project><modelVersion>4.0.0</modelVersion><groupId>toys</groupId>
        <artifactId>${name}</artifactId><version>1</version><dependencies>${needs}</dependencies></project>`,
    });
    run(folder, "jar", "cf", join(repository, `${stem}.jar`), "-C", "classes", name);
    run(folder, "jar", "cf", join(repository, `${stem}-sources.jar`), "-C", "toys", name);
  }
  return repository;
}

function tryBuildTools(folder: string) {
  const repository = makeRepository(folder);
  const surefire = readdirSync(join(repository, "org/apache/maven/plugins/maven-surefire-plugin")).sort().at(-1);
  const tools = {
    maven: {
      file: "pom.xml",
      edit: (text: string) => text.replace("<dependencies>", `<dependencies>${dependency("dice")}`),
      command: ["mvn", "--batch-mode", `-Dmaven.repo.local=${repository}`, `-Dsurefire.version=${surefire}`, "package"],
      report: "target/surefire-reports/TEST-game.PlayerTest.xml",
    },
    gradle: {
      file: "build.gradle",
      edit: (text: string) =>
        text
          .replace("mavenCentral()", `maven { url = '${pathToFileURL(repository)}' }`)
          .replace(/junit-platform-launcher:[\d.]+/, "junit-platform-launcher:debian")
          .replace("dependencies {", "dependencies { implementation 'toys:dice:1'"),
      command: ["gradle", "--no-daemon", "--gradle-user-home", join(folder, "home"), "build"],
      report: "build/test-results/test/TEST-game.PlayerTest.xml",
    },
  };
  for (const [name, { file, edit, command, report }] of Object.entries(tools)) {
    const game = join(folder, name);
    run(folder, moonbean, "init", "love", name, "--build", name);
    writeTree(game, {
      [file]: edit(readFileSync(join(game, file), "utf8")),
      "src/main/java/game/Luck.java":
        "package game; public class Luck { public int roll() { return dice.Dice.best(); } }",
    });
    run(game, command[0], "--offline", ...command.slice(1));
    assert.match(readFileSync(join(game, report), "utf8"), /tests="2"/);
    const lua = Object.keys(readTree(join(game, "out")));
    assert.ok(lua.includes("game/Luck.lua") && !lua.includes("game/PlayerTest.lua"), lua.join());
    assert.ok(existsSync(join(game, "dependency-sources/.gitignore")));
    assert.match(run(game, moonbean, "test"), /2 passed, 0 failed/);
    console.log(`Built the game with ${name}`);
  }
}

const scratch = makeFolder();
try {
  tryBuildTools(scratch);
} finally {
  removeFolder(scratch);
}
