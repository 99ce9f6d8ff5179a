import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Saves V8's bytecode for the commands, in a new process because V8 refuses bytecode made under other flags. */
export function saveCodeCache(dist: string): void {
  const sample = fileURLToPath(new URL("WarmUp.java", import.meta.url));
  const out = mkdtempSync(join(tmpdir(), "moonbean-"));
  const call = "require(process.argv[1]).saveAfter(process.argv.slice(2)).then(process.exit)";
  const args = ["--input-type=commonjs", "--eval", call, join(dist, "load.cjs"), "transpile", sample, "--out", out];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: out, encoding: "utf8" });
  rmSync(out, { recursive: true, force: true });
  // The commands work without it, and a compiler that is being mended must still build.
  if (status !== 0) console.warn(`The code cache may be incomplete, as its sample did not compile:\n${stderr}`);
}
