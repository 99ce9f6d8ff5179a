import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { attempt } from "../system-error.js";

/** Each template, with the command that starts what it builds. */
export const templates = {
  love: "love out",
  luanti: "link or copy out into Luanti's mods folder, as {{name}}",
  roblox: "rojo serve",
  defold: "open game.project in Defold's editor",
  plain: "npm start",
};

export type TemplateName = keyof typeof templates;

/** Texts by path, with forward slashes. */
export type Files = Map<string, string>;

/** This code runs from a file directly in `dist`. */
export const packageRoot = fileURLToPath(new URL("..", import.meta.url));

export function isTemplateName(name: string): name is TemplateName {
  return Object.hasOwn(templates, name);
}

/** The folder's name, reduced to the characters that Luanti allows in a mod's. */
export function projectName(folder: string): string {
  const words = basename(resolve(folder))
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("_") ?? "game";
}

export function fillIn(text: string, folder: string): string {
  return text.replaceAll("{{name}}", projectName(folder));
}

/** The code, the configuration and the README of a new project. */
export function starterFiles(template: TemplateName, folder: string): Files {
  const readme = read("templates/README.md")
    .replace("{{start}}", templates[template])
    .replace("{{template}}", template);
  const files = [...filesIn(`templates/${template}`), ["README.md", readme]];
  return new Map(files.map(([path, text]) => [path, fillIn(text, folder)]));
}

/** What editors and Git need. The compiler has its own copy of the package `lua`, and never reads these. */
export function toolFiles(template: TemplateName): Files {
  const files: Files = new Map([["ide/moonbean.schema.json", read("moonbean.schema.json")]]);
  // npm leaves a file named .gitignore out of a package.
  for (const [path, text] of filesIn("templates/common")) files.set(path === "gitignore" ? ".gitignore" : path, text);
  // The debugger cannot start these engines.
  if (template === "roblox" || template === "defold") files.delete(".vscode/launch.json");
  for (const [path, text] of filesIn("runtime/java/lua")) {
    if (!path.includes("/") || path.startsWith("data/") || path.startsWith(`${template}/`))
      files.set(`ide/lua/${path}`, text);
  }
  // VS Code cannot fetch JUnit's jars. These are not in `ide`, where they would hide the real classes from javac.
  for (const [path, text] of filesIn("dist/test-api")) files.set(`.vscode/test-api/${path}`, text);
  return files;
}

function filesIn(folder: string, prefix = ""): [path: string, text: string][] {
  const location = join(packageRoot, folder);
  return attempt(`read ${location}`, () => readdirSync(location, { withFileTypes: true })).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? filesIn(path, `${prefix}${entry.name}/`) : [[prefix + entry.name, read(path)]];
  });
}

/** A file of the package. */
export function read(path: string): string {
  const location = join(packageRoot, path);
  return attempt(`read ${location}`, () => readFileSync(location, "utf8"));
}
