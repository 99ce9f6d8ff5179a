// Fengari's own `io` cannot read, makes a system call for every argument, and drops what a full pipe does not take.
import fengari, { type NativeFunction, type State } from "fengari";
import type { Console } from "./console.js";

const { lua, lauxlib, to_luastring: luaString } = fengari;
const TAB = luaString("\t");
const NEWLINE = luaString("\n");

type Sink = (bytes: Uint8Array) => void;

/** Pushes an `io` table that has the three standard streams and no files. */
export function pushIoLibrary(state: State, console: Console): void {
  const toOutput: Sink = (bytes) => console.write(bytes);
  const flush: NativeFunction = (thread) => {
    console.flush();
    return succeed(thread);
  };
  const setOutputFile = (name: string, sink: Sink): void => {
    pushFunctions(state, {
      write: (thread) => {
        writeArguments(thread, 2, sink);
        lua.lua_settop(thread, 1);
        return 1;
      },
      flush,
      setvbuf: succeed,
    });
    lua.lua_setfield(state, -2, luaString(name));
  };

  pushFunctions(state, {
    write: (thread) => {
      writeArguments(thread, 1, toOutput);
      return succeed(thread);
    },
    flush,
    read: (thread) => readFormats(thread, 1, console),
    lines: (thread) => pushLines(thread, console),
  });
  setOutputFile("stdout", toOutput);
  setOutputFile("stderr", (bytes) => console.writeError(bytes));
  pushFunctions(state, {
    read: (thread) => readFormats(thread, 2, console),
    lines: (thread) => pushLines(thread, console),
  });
  lua.lua_setfield(state, -2, luaString("stdin"));
}

export function printTo(console: Console): NativeFunction {
  return (state) => {
    const count = lua.lua_gettop(state);
    for (let index = 1; index <= count; index++) {
      if (index > 1) console.write(TAB);
      console.write(lauxlib.luaL_tolstring(state, index));
      lua.lua_pop(state, 1);
    }
    console.write(NEWLINE);
    return 0;
  };
}

function pushFunctions(state: State, functions: Record<string, NativeFunction>): void {
  lua.lua_createtable(state, 0, 0);
  for (const [name, body] of Object.entries(functions)) {
    lua.lua_pushjsfunction(state, body);
    lua.lua_setfield(state, -2, luaString(name));
  }
}

function succeed(state: State): number {
  lua.lua_pushboolean(state, true);
  return 1;
}

function writeArguments(state: State, first: number, sink: Sink): void {
  for (let index = first; index <= lua.lua_gettop(state); index++) sink(lauxlib.luaL_checkstring(state, index));
}

function pushLines(state: State, console: Console): number {
  lua.lua_pushjsfunction(state, (thread) => pushResult(thread, readLine(console, false)));
  return 1;
}

function readFormats(state: State, first: number, console: Console): number {
  const last = lua.lua_gettop(state);
  if (last < first) return pushResult(state, readLine(console, false));
  lauxlib.luaL_checkstack(state, last, null);
  for (let index = first; index <= last; index++) {
    const bytes = readFormat(state, index, console);
    pushResult(state, bytes);
    if (bytes === undefined) break;
  }
  return lua.lua_gettop(state) - last;
}

function readFormat(state: State, index: number, console: Console): Uint8Array | undefined {
  if (lua.lua_type(state, index) === lua.LUA_TNUMBER) {
    const count = Math.max(0, lauxlib.luaL_checkinteger(state, index));
    return console.hasInput() ? console.read(count) : undefined;
  }
  const format = Buffer.from(lauxlib.luaL_checkstring(state, index)).toString().replace(/^\*/, "").charAt(0);
  if (format === "a") return console.read(Infinity);
  if (format === "l" || format === "L") return readLine(console, format === "L");
  return lauxlib.luaL_argerror(state, index, luaString("invalid format"));
}

function readLine(console: Console, keepsEnd: boolean): Uint8Array | undefined {
  const line = console.readLine();
  if (line.length === 0) return undefined;
  return keepsEnd || line.at(-1) !== NEWLINE[0] ? line : line.subarray(0, -1);
}

function pushResult(state: State, bytes: Uint8Array | undefined): number {
  if (bytes === undefined) lua.lua_pushnil(state);
  else lua.lua_pushstring(state, new Uint8Array(bytes));
  return 1;
}
