// What is expected follows from the rules in docs/interop.md, as no JVM can call Lua.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkSources } from "../../src/driver/check-sources.js";
import { transpile } from "../../src/index.js";
import { anyVm, luaFor } from "../compiler/support.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

/** Each is a Java program, the Lua that loads it, and what the two print. */
const programs = [
  ["Interop.java", "host.lua", "expected.txt"],
  ["Fields.java", "fields.lua", "fields.txt"],
  ["Stored.java", "stored.lua", "stored.txt"],
  ["Calls.java", "calls.lua", "calls.txt"],
  ["Pauses.java", "pauses.lua", "pauses.txt"],
];

describe.concurrent.each(sample(vms, 3, "interop"))("on $name", (vm) => {
  const turn = vms.indexOf(vm);
  const builds = [
    { target: vm.target, bundle: turn % 2 === 0, optimize: true },
    { target: "portable" as const, bundle: turn % 2 === 1, optimize: turn % 3 === 0 },
  ];
  describe.each(programs)("%s", (java, host, expected) => {
    // The first program gets both builds on each VM, and the others take them in turn.
    const chosen = java === programs[0][0] ? builds : [builds[(turn + java.length) % 2]];
    test.each(chosen)("and Lua call each other with %o", async (options) => {
      const { "main.lua": program, ...modules } = luaFor({ [java]: read(java) }, options);
      const lua = { ...modules, "program.lua": program, "describe.lua": read("describe.lua"), "main.lua": read(host) };
      expect(await runLua(vm, lua)).toEqual({ stdout: read(expected), stderr: "", status: 0 });
    });
  });
});

const socket = `import lua.*;
  @Extern(module = "net.socket") class Socket { static native double sleep(double seconds); }
  public class Game { @Export("update") public static void update(double dt) { print(Socket.sleep(dt)); } }`;

test("a call compiles to the direct Lua call, and exports alone make an entry point", async () => {
  const files = luaFor({ "Game.java": socket }, { bundle: true, target: "luajit" });
  expect(files["main.lua"]).toContain('local socket = require("net.socket")');
  expect(files["main.lua"]).toContain("socket.sleep(dt");
  const { "main.lua": program } = luaFor({ "Game.java": socket }, { bundle: true });
  const lua = {
    "program.lua": program,
    "net/socket.lua": "return { sleep = math.abs }",
    "main.lua": 'require("program") update(-2)',
  };
  expect((await runLua(anyVm, lua)).stdout).toBe("2.0\n");
});

test("a @MultiReturn method gives all the results, however many", async () => {
  const java = `import lua.*;
    @Extern("string") class Strings { @Name("byte") @MultiReturn static native int[] bytes(String s, int i, int j); }
    public class A {
      public static void main(String[] args) {
        for (int end = 0; end < 3; end++) System.out.println(java.util.Arrays.toString(Strings.bytes("ab", 1, end)));
      }
    }`;
  expect((await runLua(anyVm, luaFor({ "A.java": java }))).stdout).toBe("[]\n[97]\n[97, 98]\n");
});

test("without @Export, Lua's numbers get Java's types, and a library's lists have their methods", async () => {
  const java = `public class Numbers {
    public static double square(double x) { return x * x; }
    public static String count(int n) { return n > 9 ? count(n / 10) + "0" : "" + n; }
    public static java.util.List<String> items() { return java.util.List.of("a"); }
  }`;
  const main = `local Numbers = require("Numbers")
    print(Numbers.square(4000000000) == 1.6e19, Numbers.count(50 / 2), Numbers.items():size(), Numbers.items():get(0))`;
  const modules = luaFor({ "Numbers.java": java }, { target: anyVm.target });
  expect((await runLua(anyVm, { ...modules, "main.lua": main })).stdout).toBe("true\t20\t1\ta\n");
  // Java's own call goes past the conversion.
  expect(modules["Numbers.lua"].match(/intArgument\(/g)).toHaveLength(1);
  expect(modules["Numbers.lua"]).not.toMatch(/(?<!function )Numbers\.count\(/);
});

test("only a class whose initialiser calls the host is tested for before its uses", () => {
  const lua = (value: string) =>
    luaFor({
      "A.java": `@lua.Extern("os") class Os { static native double clock(); }
        class B { static double start = ${value}; }
        class A { static double f() { return Os.clock() - B.start; } }`,
    })["A.lua"];
  expect(lua("Os.clock()")).toContain("B.__pending");
  expect(lua("Math.random()")).not.toContain("__pending");
});

test("the constants of a large enum are looked up by name", async () => {
  const java = `import lua.*;
    enum Key { @Name("é") A, B, C, D, E, F, G, H, @Name("end") I, @Name("end") J }
    @Extern class Host { @Name("tostring") static native Key same(Key key);
      @Name("tostring") static native Key of(int n); }
    public class A {
      public static void main(String[] args) {
        for (Key key : Key.values()) System.out.print(Host.same(key));
        try { Host.of(1); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
      }
    }`;
  expect((await runLua(anyVm, luaFor({ "A.java": java }))).stdout).toBe("ABCDEFGHIINo enum constant Key.1\n");
});

test("an initialiser may call a host that has no coroutines", async () => {
  const java = `@lua.Extern("math") static class Numbers { static native double abs(double x); }
    static final double SIZE = Numbers.abs(-2);
    void main() { print(SIZE); }`;
  const { "main.lua": program } = luaFor({ "Sizes.java": java }, { bundle: true });
  const lua = { "program.lua": program, "main.lua": 'coroutine = nil require("program")' };
  expect((await runLua(anyVm, lua)).stdout).toBe("2.0\n");
});

test("modules name each other in the host's way", () => {
  const sources = {
    "a/A.java": "package a; public class A { public int f() { return b.B.count++; } }",
    "b/B.java": "package b; public class B { public static int count; }",
  };
  expect(luaFor(sources, { modulePrefix: "out." })["a/A.lua"]).toContain('require("out.b.B")');
  expect(luaFor(sources, { requireStyle: "roblox" })["a/A.lua"]).toContain(
    'require(script.Parent.Parent:WaitForChild("b"):WaitForChild("B"))',
  );
});

test("`native` marks every file, and stack traces still name the right lines", async () => {
  const java = {
    "A.java": `public class A {
      public static void main(String[] args) {
        System.out.println(args.length);
        throw new IllegalStateException();
      }
    }`,
  };
  const lua = luaFor(java, { native: true });
  expect(new Set(Object.values(lua).map((text) => text.split("\n")[0]))).toEqual(new Set(["--!native"]));
  expect((await runLua(anyVm, lua)).stderr).toContain("A.main(A.java:4)");
  expect(Object.values(luaFor(java)).join()).not.toContain("--!native");
});

test("modules carry annotations for the Lua language server", () => {
  const lua = luaFor({
    "A.java":
      "package a; public class A { public String name; public A(int n) {} public double f(A other) { return 0; } }",
  })["a/A.lua"];
  for (const line of [
    "---@class a.A",
    "---@field name string",
    "---@param n integer\n---@return a.A",
    "---@param other a.A\n---@return number",
  ]) {
    expect(lua).toContain(line);
  }
});

test.each([
  ["mixed-hierarchy", "@Extern class A {} class B extends A {}"],
  ["mixed-hierarchy", "@Extern class A implements Runnable { public native void run(); }"],
  ["mixed-hierarchy", "@Extern interface A { void f(); } class B { A a = () -> {}; }"],
  ["host-type-test", "@Extern class A { boolean f(Object o) { return o instanceof A; } }"],
  ["host-type-test", "@Plain class A { Object c = A.class; }"],
  ["bad-lua-annotation", '@Extern("a b") class A {}'],
  ["bad-lua-annotation", '@Extern class A { @Operator("+") native A plus(); }'],
  ["bad-lua-annotation", "@Extern class A { A() { print(1); } }"],
  ["bad-lua-annotation", "@Extern class A { int x = 1; }"],
  ["bad-lua-annotation", "@Extern class A { void f() {} } @Extern class B extends A { void f() {} }"],
  ["bad-lua-annotation", 'class A { @Export("x") void f() {} }'],
  ["bad-lua-annotation", "@MultiReturn class A {}"],
  ["bad-lua-annotation", 'class A { @Name("x") void f() {} @Name("x") void f(int n) {} }'],
  ["bad-lua-annotation", "@Extern class A { @MultiReturn native int f(); }"],
])("%s: %s", (code, text) => {
  expect(checkSources([{ path: "A.java", text: `import lua.*; ${text}` }])).toMatchObject([{ code }]);
});

test("two exports cannot share a path", () => {
  const text = 'class A { @lua.Export("x") static void f() {} @lua.Export("x") static void g() {} }';
  expect(transpile([{ path: "A.java", text }]).diagnostics).toMatchObject([{ code: "duplicate-export" }]);
});

test("Luau's own vectors, and userdata that compare by value, are keys by value", async () => {
  const java = `import java.util.*;
    @lua.Extern("engine") static class Engine {
      static native Object vector(double x);
      static native Object color(double red);
    }
    void main() {
      var keys = new HashSet<Object>();
      for (double x : new double[] {0.0, -0.0, 0.5, -0.5, 0.5}) keys.addAll(List.of(Engine.vector(x), Engine.color(x)));
      print(keys.size());
    }`;
  const main = `engine = { vector = function(x) return vector.create(x, 1, 2) end }
    function engine.color(red)
      local color = newproxy(true)
      local meta = getmetatable(color)
      meta.__index, meta.__metatable = { red = red }, "locked"
      meta.__eq, meta.__tostring = engine.equal, engine.show
      return color
    end
    function engine.equal(a, b) return a.red == b.red end
    function engine.show(color) return tostring(color.red) .. ", 0, 0" end
    require("program")`;
  const { "main.lua": program } = luaFor({ "Keys.java": java }, { bundle: true, target: "luau" });
  const luau = vms.find(({ name }) => name === "luau")!;
  expect(await runLua(luau, { "program.lua": program, "main.lua": main })).toMatchObject({ stdout: "6\n" });
});
