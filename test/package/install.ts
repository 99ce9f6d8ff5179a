// Installs the package from a git URL as users do, tries it, and shares a game made with it. It needs the npm registry
// or npm's cache, so it is a step of CI and no part of `npm test`. Run it with `npm run test:package`.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { makeFolder, readTree, removeFolder, writeTree } from "../support/folders.js";
import { run } from "./run.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const npmScript = process.env.npm_execpath ?? assert.fail("run this with npm run test:package");
const quickly = ["--prefer-offline", "--no-audit", "--no-fund"];

const npm = (cwd: string, ...args: string[]) => run(cwd, process.execPath, npmScript, ...args);
const npx = (cwd: string, ...args: string[]) =>
  run(cwd, process.execPath, join(dirname(npmScript), "npx-cli.js"), "--no", "--", ...args);

const consumer = {
  "package.json": JSON.stringify({ private: true, type: "module" }),
  "src/Hello.java": 'class Hello { void main() { System.out.println("hello"); } }',
  "use.ts": `import { type Result, transpile } from "moonbean";
const result: Result = transpile([{ path: "A.java", text: "void main() {}" }], { bundle: true, target: "5.1" });
console.log(result.files[0].path);
// @ts-expect-error: there is no such target.
export const wrong = () => transpile([], { target: "6" });`,
};

function commitAll(folder: string) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  run(folder, "git", ...identity, "commit", "--quiet", "--message", "Start");
}

/** A repository with the checkout's files as they are now, committed or not. */
function copyToRepository(folder: string) {
  const paths = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const path of paths)
    if (path !== "" && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  commitAll(folder);
}

function checkContents(installed: string) {
  const paths = Object.keys(readTree(installed));
  const isNeeded =
    /^(dist\/|editors\/|templates\/|runtime\/java\/lua\/|(LICENSE|README\.md|package\.json|moonbean\.schema\.json)$)/;
  assert.deepEqual(
    paths.filter((path) => !isNeeded.test(path)),
    [],
  );
  for (const path of [
    "runtime/java/lua/Extern.java",
    "runtime/java/lua/roblox/NOTICE",
    "templates/love/moonbean.json",
    "moonbean.schema.json",
  ]) {
    assert.ok(paths.includes(path), `the package lacks ${path}`);
  }
  assert.match(readFileSync(join(installed, "LICENSE"), "utf8"), /^MIT License/);
}

function tryOut(folder: string, specifier: string) {
  writeTree(folder, consumer);
  npm(folder, "install", specifier, ...quickly);
  checkContents(join(folder, "node_modules", "moonbean"));
  const isRefused = "require('./node_modules/moonbean/dist/load.cjs').load().script.cachedDataRejected";
  assert.equal(run(folder, process.execPath, "--print", isRefused), "false\n", "V8 refused the code cache");

  assert.match(npx(folder, "transpile", "src", "--out", "out"), /^Transpiled 1 file/);
  assert.ok(existsSync(join(folder, "out", "main.lua")));
  assert.equal(npx(folder, "moonbean", "run", "src"), "hello\n");

  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  run(folder, process.execPath, tsc, "use.ts", "--strict", "--module", "nodenext", "--skipDefaultLibCheck");
  assert.equal(run(folder, process.execPath, "use.js"), "main.lua\n");
  console.log(`Installed and tried ${specifier}`);
}

/** One person installs the command and starts a game. Another, who has no Moonbean, clones the game and builds it. */
function shareGame(folder: string, packed: string) {
  const [prefix, game, clone] = ["global", "game", "clone"].map((name) => join(folder, name));
  writeTree(folder, { "game/.gitignore": "node_modules\n*.tgz\n" });
  npm(folder, "install", "--global", "--prefix", prefix, packed, ...quickly);
  run(folder, join(prefix, "bin", "moonbean"), "init", "love", "game");
  npm(game, "install", ...quickly);
  commitAll(game);
  removeFolder(prefix);

  run(folder, "git", "clone", "--quiet", game, clone);
  removeFolder(game);
  npm(clone, "install", ...quickly);
  assert.equal(run(clone, "git", "status", "--porcelain"), "");
  assert.match(npm(clone, "test"), /[1-9]\d* passed, 0 failed/);
  npm(clone, "run", "build");
  npm(clone, "run", "package");
  for (const path of ["out/main.lua", "out/conf.lua", "dist/clone.love"])
    assert.ok(existsSync(join(clone, path)), path);
  console.log("A teammate built the game");
}

const scratch = makeFolder();
try {
  const repository = join(scratch, "repository");
  copyToRepository(repository);
  // npm clones, builds and packs, which is also what it does to install from a git URL.
  const url = `git+${pathToFileURL(repository)}`;
  const listing = npm(scratch, "pack", "--allow-git=all", "--silent", url, ...quickly)
    .trim()
    .split("\n");
  const packed = join(scratch, listing.at(-1) ?? "");
  tryOut(join(scratch, "from pack é"), packed);
  shareGame(join(scratch, "team é"), packed);
} finally {
  removeFolder(scratch);
}
