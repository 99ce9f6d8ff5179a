import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./support/bundle-script.js";
import { readTree } from "./support/folders.js";
import { describeProgram } from "./support/programs.js";

const examples = join(projectRoot, "examples");

for (const entry of readdirSync(examples, { withFileTypes: true })) {
  const folder = join(examples, entry.name);
  // A project needs its engine, so test/engines runs it.
  if (!entry.isDirectory() || existsSync(join(folder, "moonbean.json"))) continue;
  const sources = Object.entries(readTree(folder))
    .filter(([path]) => path.endsWith(".java"))
    .map(([path, text]) => ({ path, text }));
  describeProgram(entry.name, sources, readFileSync(join(folder, "expected.txt")));
}
