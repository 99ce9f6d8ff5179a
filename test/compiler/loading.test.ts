import { describe, expect, test } from "vitest";
import { planPreloads } from "../../src/lua/link/load-order.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";
import { anyVm, luaFor, seededRandom } from "./support.js";

const vmsWithFiles = vms.filter(({ name }) => name !== "luau");

function under(folder: string, files: Record<string, string>) {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

describe("a long chain of classes", () => {
  test("loads on every VM", async () => {
    const length = 400;
    const link = (n: number) =>
      n === length
        ? "return 0;"
        : n % 7 === 1
          ? `return n < 0 ? C${n - 1}.f(n) : C${n + 1}.f(n) + 1;`
          : `return C${n + 1}.f(n) + 1;`;
    const classes = Array.from({ length: length + 1 }, (_, n) => `class C${n} { static int f(int n) { ${link(n)} } }`);
    const java = `${classes.join("\n")} class Start { public static void main(String[] args) { print(C0.f(args.length)); } }`;
    const files = luaFor({ "Start.java": java }, { optimize: false });
    for (const vm of sample(vms, 3, "loading"))
      expect(await runLua(vm, files), vm.name).toEqual({ stdout: "400\n", stderr: "", status: 0 });
  });

  test.each([1, 2, 3])("nests few loads and needs no other module, whichever comes first (seed %i)", (seed) => {
    const { below } = seededRandom(seed);
    const modules = Array.from({ length: 5000 }, (_, n) => n);
    const dependencies = modules.map((n) => (n < 2 ? [] : seed === 1 ? [n - 1] : [n - 1 - below(2), below(n)]));
    const preloads = planPreloads(
      modules.map((n) => [n]),
      (n) => dependencies[n],
    );
    for (const first of [4999, below(5000), below(5000)]) {
      const loaded = new Set();
      const nestingOf = (n: number): number => {
        if (loaded.has(n)) return 0;
        loaded.add(n);
        return 1 + Math.max(0, ...[...(preloads.get(n) ?? []), ...dependencies[n]].map(nestingOf));
      };
      const needed = new Set([first]);
      for (const n of needed) for (const next of dependencies[n]) needed.add(next);
      expect(nestingOf(first)).toBeLessThanOrEqual(34);
      expect(loaded.size).toBe(needed.size);
    }
  });
});

describe.concurrent.each(vmsWithFiles)("two programs in one $name", (vm) => {
  const program = (name: string, main: string, collection: string) =>
    luaFor({
      "Main.java": `package ${name}; import java.util.*;
        public class ${main} {
          public static String show() { return common.Counter.next() + " " + ${collection}; }
          public static void main(String[] args) { print(show()); }
        }`,
      "Counter.java": `package common;
        public class Counter { static int count; public static String next() { return "" + ++count; } }`,
    });

  test("keep their own classes, though the names are the same", async () => {
    const files = {
      ...under("a", program("game", "Start", 'new ArrayList<>(List.of("a"))')),
      ...under("b", program("game", "Start", 'new HashMap<>(Map.of("b", 1.5))')),
      "main.lua": `dofile("a/main.lua")
        local first = require("game.Start")
        dofile("b/main.lua")
        print(first.show(), require("game.Start").show())`,
    };
    const result = await runLua(vm, files, { forbidGlobals: true });
    expect(result).toEqual({ stdout: "1 [a]\n1 {b=1.5}\n2 [a]\t2 {b=1.5}\n", stderr: "", status: 0 });
  });

  test("can both be required through package.path", async () => {
    const library = (name: string, value: string) =>
      luaFor({ "L.java": `package ${name}; public class L { public static String show() { return "" + ${value}; } }` });
    const files = {
      ...under("a", library("one", 'java.util.List.of("a")')),
      ...under("b", library("two", 'java.util.Map.of("b", 1.5)')),
      "main.lua": `package.path = "a/?.lua;b/?.lua"
        print(require("one.L").show(), require("two.L").show(), require("moonbean.runtime").class("one.L").show())`,
    };
    expect((await runLua(vm, files)).stdout).toBe("[a]\t{b=1.5}\t[a]\n");
  });
});

const hello = { "Hello.java": `public class Hello { public static void main(String[] args) { print("hi"); } }` };

test.each(["what?", "a;b", "100% my game#1"])("main.lua runs from the folder %s", async (folder) => {
  // Windows allows no question mark in a name.
  const name = process.platform === "win32" ? folder.replace("?", "") : folder;
  const result = await runLua(anyVm, under(name, luaFor(hello)), { entry: `${name}/main.lua` });
  expect(result).toEqual({ stdout: "hi\n", stderr: "", status: 0 });
});

test("a module that Lua has required before main.lua runs is the one that it uses", async () => {
  const java = `public class Game { public static int lives; public static void main(String[] args) { print(lives); } }`;
  const script = `package.path = "out/?.lua" require("Game").lives = 3 dofile("out/main.lua")`;
  const result = await runLua(anyVm, { ...under("out", luaFor({ "Game.java": java })), "main.lua": script });
  expect(result.stdout).toBe("3\n");
});
