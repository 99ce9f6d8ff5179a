import { expect, test } from "vitest";
import { luaFor } from "./support.js";

function callsIn(main: string) {
  const java = `public class Game {
    static int total;
    static void add(int n) { total += n * n + n / 3; total ^= n; }
    static void prepare() { add(total); add(total); total *= total + 1; }
    public static void main(String[] args) { ${main} }
  }`;
  const lua = luaFor({ "Game.java": java }, { target: "5.4" })["Game.lua"];
  return lua.match(/^\s+Game\.\w+\(/gm)?.map((call) => call.trim()) ?? [];
}

test("code that runs once keeps its calls, and code in a loop does not", () => {
  expect(callsIn("prepare();")).toEqual(["Game._add(", "Game._add(", "Game.prepare("]);
  expect(callsIn("for (int i = 0; i < args.length; i++) prepare();")).toEqual([]);
});
