// `node measure-luau.js script size` prints what measure.lua does, for Luau.
import { readFileSync, writeSync } from "node:fs";
import process from "node:process";
import { setFlagsFromString } from "node:v8";

// Optimising the WebAssembly on other threads would count as the script's CPU time, and take longer than it does.
setFlagsFromString("--no-wasm-tier-up --no-wasm-dynamic-tiering");
const { LuauState } = await import("luau-web");

const [script, size] = process.argv.slice(2);
const state = await LuauState.createAsync();

// Setting a global would turn off Luau's fast calls of library functions, so `print` is a local.
const prologue = "local printed; local function print(text) printed = text end; local function script(...)";
const source = `${prologue} ${readFileSync(script, "utf8")}\nend script(...) return tostring(printed)`;
const run = state.loadstring(source, `@${script}`, true);

// Node compiles each WebAssembly function when it is first called, so a short run comes first.
await run("1");
const start = process.cpuUsage();
const [result] = await run(size);
const { user, system } = process.cpuUsage(start);
writeSync(1, `${result}\n${(user + system) / 1e6}\n0\n`);
process.exit(0);
