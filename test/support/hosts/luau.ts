// `node luau.js host.lua forbidGlobals script args`: Luau as a command.
import { existsSync, readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { STDERR, writeAll } from "../../../src/cli/stdio.js";

// Optimising the WebAssembly takes several times as long as running a test's program.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
const { LuauState } = await import("luau-web");

const [host, forbidGlobals, script, ...args] = process.argv.slice(2);
const state = await LuauState.createAsync();

/** A function, or the reason why there is none. */
function compile(path: string) {
  return existsSync(path) ? state.loadstring(readFileSync(path, "utf8"), `@${path}`) : `no file '${path}'`;
}

function writeHex(descriptor: number, hex: string) {
  writeAll(descriptor, Buffer.from(hex, "hex"));
}

try {
  const run = state.loadstring(readFileSync(host, "utf8"), "=host", true);
  const [status] = await run(compile, writeHex, forbidGlobals === "true", script, ...args);
  process.exit(status);
} catch (error) {
  writeAll(STDERR, `luau aborted (out of memory, or past a compiler limit): ${String(error)}\n`);
  process.exit(134);
}
