import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import * as api from "../../src/index.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";
import { anyVm, luaFor, runOn } from "./support.js";

const game = {
  "game/Player.java": `package game;
    public class Player extends Actor {
        public static final int LIVES = 3;
        public static String motto = "go".repeat(2);
        public enum Mode { WALK, RUN }
        private final World world = new World();
        private int x;
        public Player(String name) { super(name); }
        public Player move(int dx, int dy) { x += dx * dy; return this; }
        Player move(int dx) { return move(dx, 1); }
        public int x() { return x; }
        public int end() { return world.size(this); }
    }`,
  "game/Actor.java": `package game;
    public abstract class Actor {
        private final String name;
        Actor(String name) { this.name = name; }
        public String name() { return name; }
        public static Actor spawn() { return new Player("spawned"); }
    }`,
  "game/World.java": `package game; class World { int size(Player player) { return player.move(1).x(); } }`,
};

describe.concurrent.each(sample(vms, 2, "modules"))("on $name", (vm) => {
  test.each([true, false])("Lua uses classes by their Java names (optimize: %s)", async (optimize) => {
    const script = `
      local Player = require("game.Player")
      local ann = Player.new("Ann"):move(2, 3):move_int(1)
      print(ann:name() .. " " .. string.format("%d %d %d", ann:x(), ann:end_(), Player.LIVES))
      print(Player.motto .. " " .. Player.Mode.values()[1]:name() .. " " .. require("game.Actor").spawn():name())`;
    const result = await runLua(vm, { ...luaFor(game, { optimize }), "main.lua": script }, { forbidGlobals: true });
    expect(result).toEqual({ stdout: "Ann 7 8 3\ngogo RUN spawned\n", stderr: "", status: 0 });
  });
});

test("every require is a literal, and none forms a cycle", () => {
  const files = luaFor(game);
  const required = (path: string) =>
    Array.from(files[path].matchAll(/require\((.*?)\)/g), ([, name]) => `${JSON.parse(name).replaceAll(".", "/")}.lua`);
  const visit = (path: string, above: string[]) => {
    expect(above).not.toContain(path);
    for (const next of required(path)) visit(next, [...above, path]);
  };
  for (const path of Object.keys(files)) visit(path, []);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["game/Actor.lua", "game/Player.lua", "game/World.lua"]));
});

test("a module needs no class that its Java does not lead to", () => {
  const files = luaFor({
    "shared/Rule.java":
      "package shared; public interface Rule { int score(); static int twice(Rule rule) { return 2 * rule.score(); } }",
    "server/Secret.java":
      "package server; public class Secret implements shared.Rule { public int score() { return 4242; } }",
  });
  const shipped = Object.keys(files).filter((path) => !path.startsWith("server/"));
  expect(shipped.map((path) => files[path]).join()).not.toMatch(/Secret|4242|8484/);
});

const hello = {
  "Main.java": `public class Main { public static void main(String[] args) { print("hi", args.length); } }`,
};

test("no two paths differ only by letter case", async () => {
  const java = { ...hello, "Others.java": "class Thing {} class THING {} class Conf {} class string {}" };
  const paths = Object.keys(luaFor(java)).map((path) => path.toLowerCase());
  expect(new Set(paths).size).toBe(paths.length);
  expect(paths).not.toContain("conf.lua");
  expect((await runOn(anyVm, java)).stdout).toBe("hi\t0\n");
});

test("a bundle is one file with no require, and holds only what is reached", () => {
  const files = luaFor({ ...hello, ...game }, { bundle: true });
  expect(Object.keys(files)).toEqual(["main.lua"]);
  expect(files["main.lua"]).not.toMatch(/require|Player/);
});

test.runIf(anyVm.name !== "fengari")("main.lua finds its modules from any folder, and takes arguments", async () => {
  const files = Object.entries(luaFor(hello)).map(([path, text]) => [posix.join("deep/out", path), text]);
  const result = await runLua(anyVm, Object.fromEntries(files), { entry: "deep/out/main.lua", args: ["a", "b"] });
  expect(result.stdout).toBe("hi\t2\n");
});

test.each([
  ["5.3", "fengari"],
  ["5.1", "fengari"],
  ["luajit", "luau"],
  ["fengari", "luau"],
] as const)("output for %s stops on %s with a clear message", async (target, name) => {
  const [vm] = vms.filter((one) => one.name === name);
  const result = await runLua(vm, luaFor(hello, { target }));
  expect(result.stderr).toContain(`built with --target ${target} and cannot run on this Lua`);
  expect(result.stdout).toBe("");
});

test("the same sources give the same bytes, in any order", () => {
  const reversed = Object.fromEntries(Object.entries(game).reverse());
  expect(luaFor(reversed)).toEqual(luaFor(game));
});

test("the API is transpile, parse and IndentingWriter", () => {
  expect(Object.keys(api).sort()).toEqual(["IndentingWriter", "parse", "transpile"]);
  expect(api.parse("package a; class B {}").classes[0].path).toBe("a.B");
  expect(() => api.parse("class {")).toThrow(SyntaxError);
  expect(api.transpile([{ path: "A.java", text: "class A { int x = true; }" }])).toMatchObject({
    files: [],
    diagnostics: [{ path: "A.java", line: 1, code: "incompatible-types" }],
  });
});

test("the bare print separates its values with tabs", async () => {
  const java = "void main() { print(1 + 4 * 2 - 3 * 2 + 6 - 3, 1 * (4 * 2 + 3) + -4 / (2 + (1.5 * 8) / 2)); }";
  expect((await runOn(anyVm, { "Main.java": java })).stdout).toBe("6\t10.5\n");
});

test("a program pays only for what it reaches", () => {
  const size = (body: string) =>
    luaFor(
      { "A.java": `import java.util.*; class A { public static void main(String[] args) { ${body} } }` },
      { bundle: true, target: "5.4" },
    )["main.lua"].length;
  expect(size('System.out.println("Hello, world");')).toBeLessThan(5000);
  expect(
    size(`List<String> words = new ArrayList<>();
      Map<String, Integer> counts = new HashMap<>();
      for (String word : "b,a,c,a".split(",")) { words.add(word); counts.put(word, counts.getOrDefault(word, 0) + 1); }
      Collections.sort(words);
      System.out.println(words + " " + counts.get("a"));`),
  ).toBeLessThan(40000);
  const formatting = (format: string) => size(`System.out.println(String.format(${format}, "score", args.length));`);
  expect(formatting('"%-8s%05d"')).toBeLessThan(formatting("args[0]") / 3);
});
