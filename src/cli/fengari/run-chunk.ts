import fengari, { type NativeFunction, type State } from "fengari";
import { Console, ownStreams } from "./console.js";
import { printTo, pushIoLibrary } from "./io-library.js";

const { lua, lauxlib, lualib, to_luastring: luaString } = fengari;

/**
 * Runs a Lua script on Fengari as `lua script args` would, and returns its exit status. `os.exit` ends the process
 * or thread, since a script could catch any exception that tried to unwind it. Each of the `receivers` becomes a global
 * function that takes a string.
 */
export function runChunk(
  path: string,
  code: Uint8Array,
  args: readonly string[],
  streams = ownStreams,
  receivers: Readonly<Record<string, (text: Uint8Array) => unknown>> = {},
): number {
  const console = new Console(streams);
  const state = lauxlib.luaL_newstate();
  openLibraries(state, console);
  setArgumentTable(state, [path, ...args]);
  for (const [name, receive] of Object.entries(receivers)) {
    lua.lua_pushjsfunction(state, (thread) => {
      receive(lauxlib.luaL_checkstring(thread, 1));
      return 0;
    });
    lua.lua_setglobal(state, luaString(name));
  }

  lua.lua_pushjsfunction(state, addTraceback);
  const handler = lua.lua_gettop(state);
  let status = lauxlib.luaL_loadbuffer(state, new Uint8Array(code), code.length, luaString(`@${path}`));
  if (status === lua.LUA_OK) {
    lauxlib.luaL_checkstack(state, args.length, null);
    for (const argument of args) lua.lua_pushstring(state, luaString(argument));
    status = lua.lua_pcall(state, args.length, 0, handler);
  }
  console.flush();
  if (status === lua.LUA_OK) return 0;
  console.writeError(Buffer.concat([luaString("lua: "), lauxlib.luaL_tolstring(state, -1), luaString("\n")]));
  return 1;
}

function openLibraries(state: State, console: Console): void {
  const libraries: Record<string, NativeFunction> = {
    _G: lualib.luaopen_base,
    package: lualib.luaopen_package,
    coroutine: lualib.luaopen_coroutine,
    table: lualib.luaopen_table,
    string: lualib.luaopen_string,
    math: lualib.luaopen_math,
    utf8: lualib.luaopen_utf8,
    debug: lualib.luaopen_debug,
    os: () => {
      lualib.luaopen_os(state);
      lua.lua_pushjsfunction(state, exitAfterFlushing(console));
      lua.lua_setfield(state, -2, luaString("exit"));
      return 1;
    },
    io: () => {
      pushIoLibrary(state, console);
      return 1;
    },
  };
  for (const [name, open] of Object.entries(libraries)) {
    lauxlib.luaL_requiref(state, luaString(name), open, true);
    lua.lua_pop(state, 1);
  }
  lua.lua_pushjsfunction(state, printTo(console));
  lua.lua_setglobal(state, luaString("print"));
}

function exitAfterFlushing(console: Console): NativeFunction {
  return (state) => {
    const status = lua.lua_isboolean(state, 1)
      ? Number(!lua.lua_toboolean(state, 1))
      : lauxlib.luaL_optinteger(state, 1, 0);
    console.flush();
    return process.exit(status);
  };
}

function setArgumentTable(state: State, words: readonly string[]): void {
  lua.lua_createtable(state, words.length, 1);
  words.forEach((word, index) => {
    lua.lua_pushstring(state, luaString(word));
    lua.lua_rawseti(state, -2, index);
  });
  lua.lua_setglobal(state, luaString("arg"));
}

function addTraceback(state: State): number {
  lauxlib.luaL_traceback(state, state, lauxlib.luaL_tolstring(state, 1), 1);
  return 1;
}
