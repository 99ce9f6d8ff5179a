// The worker that runs one script on Fengari. The page ends it, whether or not the script has finished.
import fengari, { type State } from "fengari";
import type { RunReply } from "../messages.js";
import { OutputStream } from "./output-stream.js";

const { lua, lauxlib, lualib, to_luastring: luaString } = fengari;

const stdout = new OutputStream("stdout", reply);
const stderr = new OutputStream("stderr", reply);

/** `package` is left out, since Fengari's can load JavaScript. `sandbox.lua` trims the rest. */
const libraries = {
  _G: lualib.luaopen_base,
  coroutine: lualib.luaopen_coroutine,
  table: lualib.luaopen_table,
  string: lualib.luaopen_string,
  math: lualib.luaopen_math,
  utf8: lualib.luaopen_utf8,
  debug: lualib.luaopen_debug,
  os: lualib.luaopen_os,
};

self.onmessage = (event: MessageEvent<string>): void => {
  const state = lauxlib.luaL_newstate();
  for (const [name, open] of Object.entries(libraries)) {
    lauxlib.luaL_requiref(state, luaString(name), open, true);
    lua.lua_pop(state, 1);
  }
  const sandbox = luaString(SANDBOX_LUA);
  lauxlib.luaL_loadbuffer(state, sandbox, sandbox.length, luaString("=sandbox"));
  lua.lua_pushstring(state, luaString(event.data));
  lua.lua_pushjsfunction(state, (thread) => write(thread, stdout));
  lua.lua_pushjsfunction(state, (thread) => write(thread, stderr));
  lua.lua_pushjsfunction(state, (thread) => exit(lauxlib.luaL_checkinteger(thread, 1)));
  const succeeded = lua.lua_pcall(state, 4, 0, 0) === lua.LUA_OK;
  if (!succeeded) stderr.write(lauxlib.luaL_tolstring(state, -1));
  exit(succeeded ? 0 : 1);
};

function reply(message: RunReply): void {
  self.postMessage(message);
}

function write(state: State, stream: OutputStream): number {
  stream.write(lauxlib.luaL_checkstring(state, 1));
  return 0;
}

/** The page heeds nothing after this, so a script cannot carry on by catching an error. */
function exit(status: number): number {
  reply({ kind: "exit", status });
  return 0;
}
