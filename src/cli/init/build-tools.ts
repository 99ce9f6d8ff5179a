// Fits a template to the folders of Maven and Gradle, and writes a build for either.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_NAME } from "../config/config.js";
import { isJava, listFiles } from "../input/java-files.js";
import { type Files, fillIn, read } from "./templates.js";

export const buildTools = {
  maven: { command: "mvn package", files: ["pom.xml"] },
  gradle: { command: "gradle build", files: ["build.gradle", "settings.gradle"] },
};

export type BuildTool = keyof typeof buildTools;

const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts"];
const [SOURCES, TESTS, RESOURCES] = ["src/main/java", "src/test/java", "src/main/resources"];

/** The generated builds unpack the sources jars of the dependencies here. */
const DEPENDENCIES = "dependency-sources";

/** The name of the Maven or Gradle build that the folder has already. */
export function buildFileIn(folder: string): string | undefined {
  return BUILD_FILES.find((name) => existsSync(join(folder, name)));
}

/** Editors import a build by themselves, and would be misled by settings for the other layout. */
export function withoutEditorSettings(files: Files): Files {
  return new Map([...files].filter(([path]) => !/^(\.vscode\/(?!launch\.json)|\.idea\/|project\.iml$)/.test(path)));
}

/** A template's files in the standard layout. A project that has Java of its own gets no example code. */
export function inStandardLayout(starter: Files, folder: string, tool: BuildTool | undefined): Files {
  const exists = (path: string): boolean => existsSync(join(folder, path));
  const hasCode = exists(SOURCES) && listFiles(join(folder, SOURCES), isJava).length > 0;
  const files: Files = new Map();
  for (const [path, text] of starter) {
    const moved = path.replace(/^src\//, `${SOURCES}/`).replace(/^test\//, `${TESTS}/`);
    if (moved === path || !hasCode) files.set(moved, text);
  }
  const config = JSON.parse(starter.get(CONFIG_NAME) ?? "") as { assets?: string[] };
  const assets = [...(config.assets ?? []), ...(exists(RESOURCES) ? [RESOURCES] : [])];
  const paths = {
    sources: [SOURCES],
    tests: !hasCode || exists(TESTS) ? [TESTS] : [],
    ...(assets.length > 0 && { assets }),
    ...(tool && { sourcepath: [DEPENDENCIES] }),
  };
  files.set(CONFIG_NAME, `${JSON.stringify({ ...config, ...paths }, undefined, 2)}\n`);
  const readme = (starter.get("README.md") ?? "").replace("`src`", `\`${SOURCES}\``).replace("in test", `in ${TESTS}`);
  files.set("README.md", tool ? `${readme}\n${noteOn(tool)}` : readme);
  if (!tool) return files;
  for (const name of buildTools[tool].files) files.set(name, fillIn(read(`templates/build/${name}`), folder));
  return files.set(`${DEPENDENCIES}/.gitignore`, "*\n!.gitignore\n");
}

function noteOn(tool: BuildTool): string {
  const { command } = buildTools[tool];
  return `With a JDK, \`${command}\` runs the tests on the JVM, fetches the sources of the dependencies
and writes the Lua. If the project has dependencies, run it before the npm commands.
`;
}
