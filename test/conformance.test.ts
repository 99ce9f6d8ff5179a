// Each Name.out is what JDK 25 printed for Name.java. To run one: npx vitest run conformance -t "core/Name "
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { projectRoot } from "./support/bundle-script.js";
import { readTree } from "./support/folders.js";
import { describeProgram } from "./support/programs.js";

const folder = join(projectRoot, "test", "conformance");

for (const [path, text] of Object.entries(readTree(folder))) {
  if (!path.endsWith(".java")) continue;
  const name = path.replace(/\.java$/, "");
  describeProgram(name, [{ path: basename(path), text }], readFileSync(join(folder, `${name}.out`)));
}
