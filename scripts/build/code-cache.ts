import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** V8 has bytecode only for the functions that have run, so this builds a sample first. */
const SCRIPT = `
const [loader, sample, out] = process.argv.slice(1);
const { exports, script, cachePath } = require(loader).load();
exports.runCommand(["transpile", sample, "--out", out]).then((status) => {
  require("node:fs").writeFileSync(cachePath, script.createCachedData());
  process.exitCode = status;
});`;

/** Saves V8's bytecode beside the commands. It takes a process of its own, as V8 refuses bytecode made under other flags. */
export function saveCodeCache(dist: string): void {
  const sample = fileURLToPath(new URL("WarmUp.java", import.meta.url));
  const out = mkdtempSync(join(tmpdir(), "moonbean-"));
  const args = ["--input-type=commonjs", "--eval", SCRIPT, join(dist, "load.cjs"), sample, out];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: out, encoding: "utf8" });
  rmSync(out, { recursive: true, force: true });
  // The commands work without it, and a compiler that is being mended must still build.
  if (status !== 0) console.warn(`The code cache may be incomplete, as its sample did not compile:\n${stderr}`);
}
