// Turns runtime/ into a module, so that the compiler reads no files and also runs in a browser.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { writeIfChanged } from "./write-if-changed.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function embed(language: "java" | "lua"): string {
  const folder = join(root, "runtime", language);
  const entries = (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [])
    .filter((path) => path.endsWith(`.${language}`))
    .map((path) => path.replaceAll(sep, "/"))
    .sort()
    .map((path) => {
      // A checkout with Windows line ends must build the same compiler.
      const text = readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
      return `  ${JSON.stringify(path)}: ${JSON.stringify(text)},\n`;
    });
  return `export const ${language}Sources: Record<string, string> = {\n${entries.join("")}};\n`;
}

writeIfChanged(
  join(root, "src", "generated", "runtime-sources.ts"),
  ["// Generated from runtime/ by scripts/embed-runtime.ts. Do not edit.\n", embed("java"), embed("lua")].join("\n"),
);
