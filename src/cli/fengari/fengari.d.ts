// Fengari ships no types. This is the part of its C-like API that the host uses.
declare module "fengari" {
  export interface State {
    readonly brand: unique symbol;
  }
  export type NativeFunction = (state: State) => number;

  const fengari: {
    to_luastring(text: string): Uint8Array;
    lua: {
      LUA_OK: number;
      LUA_TNUMBER: number;
      lua_createtable(state: State, items: number, fields: number): void;
      lua_gettop(state: State): number;
      lua_isboolean(state: State, index: number): boolean;
      lua_pcall(state: State, args: number, results: number, handler: number): number;
      lua_pop(state: State, count: number): void;
      lua_pushboolean(state: State, value: boolean): void;
      lua_pushjsfunction(state: State, body: NativeFunction): void;
      lua_pushnil(state: State): void;
      lua_pushstring(state: State, text: Uint8Array): void;
      lua_rawseti(state: State, table: number, key: number): void;
      lua_setfield(state: State, table: number, key: Uint8Array): void;
      lua_setglobal(state: State, name: Uint8Array): void;
      lua_settop(state: State, index: number): void;
      lua_toboolean(state: State, index: number): boolean;
      lua_type(state: State, index: number): number;
    };
    lauxlib: {
      luaL_argerror(state: State, index: number, message: Uint8Array): never;
      luaL_checkinteger(state: State, index: number): number;
      luaL_checkstack(state: State, room: number, message: Uint8Array | null): void;
      luaL_checkstring(state: State, index: number): Uint8Array;
      luaL_loadbuffer(state: State, code: Uint8Array, size: number, name: Uint8Array): number;
      luaL_newstate(): State;
      luaL_optinteger(state: State, index: number, otherwise: number): number;
      luaL_requiref(state: State, name: Uint8Array, open: NativeFunction, global: boolean): void;
      luaL_tolstring(state: State, index: number): Uint8Array;
      luaL_traceback(state: State, of: State, message: Uint8Array, level: number): void;
    };
    lualib: Record<
      `luaopen_${"base" | "package" | "coroutine" | "table" | "os" | "string" | "math" | "utf8" | "debug"}`,
      NativeFunction
    >;
  };
  export default fengari;
}
