// Each Name.out is what JDK 25 printed for Name.java. To run one on every VM:
// MOONBEAN_TEST_ALL=1 npx vitest run conformance -t "core/Name "
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { projectRoot } from "./support/bundle-script.js";
import { readTree } from "./support/folders.js";
import { describeProgram } from "./support/programs.js";
import { verifier } from "./support/verifier.js";

const folder = join(projectRoot, "test", "conformance");

for (const [path, text] of Object.entries(readTree(folder))) {
  if (!path.endsWith(".java")) continue;
  const name = path.replace(/\.java$/, "");
  // The programs about the library reach so much code that verifying it after each pass would take too long.
  const observer = name.startsWith("library") ? undefined : verifier;
  describeProgram(name, [{ path: basename(path), text }], readFileSync(join(folder, `${name}.out`)), observer);
}
