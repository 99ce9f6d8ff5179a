// What is expected follows from the rules in docs/interop.md, as no JVM can call Lua.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { anyVm, luaFor, runOn } from "../compiler/support.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";

const java = readFileSync(new URL("Faults.java", import.meta.url), "utf8");

const faulty = `local host = {}
function host.raise(text) error(text) end
function host.indexNil() return host.nothing.x end
function host.addTables() return host + host end
function host.recurse() return 1 + host.recurse() end
function host.callThroughC(code)
    local result
    string.gsub("x", "x", function() result = code() end)
    return result
end
function host.callThroughMetamethod(code)
    return setmetatable({}, { __index = function() return code() + 0 end }).x
end
return host`;

const expected = [
  ...Array(6).fill("lua.LuaException"),
  "java.lang.StackOverflowError",
  ...Array(3).fill("null: null"),
  "5000",
  "5000",
  "721 pauses, 10002 unwound",
  "6000",
  "6000",
  "",
].join("\n");

describe.concurrent.each(sample(vms, 2, "faults"))("on $name", (vm) => {
  const turn = vms.indexOf(vm);
  test.each([
    { target: vm.target, bundle: turn % 2 === 0 },
    { target: "portable" as const, bundle: turn % 2 === 1, optimize: turn % 3 === 0 },
  ])("errors keep their kind, and deep recursions yield, with %o", async (options) => {
    const result = await runLua(vm, { ...luaFor({ "Faults.java": java }, options), "faulty.lua": faulty });
    expect(result).toEqual({ stdout: expected, stderr: "", status: 0 });
  });
});

// On Luau the tests run in a coroutine, as a Roblox script does.
test.each(
  sample(
    vms.filter(({ name }) => name !== "luau"),
    2,
  ),
)("a yield needs a coroutine on $name", async (vm) => {
  const program = `static int depth;
    static void descend(int n) { try { if (n == 0) lua.Coroutine.yield(); else descend(n - 1); } finally { depth++; } }
    void main() {
      for (int n : new int[] {0, 999}) {
        try { descend(n); } catch (IllegalStateException e) { print(e.getMessage(), depth); }
      }
    }`;
  const { stdout } = await runOn(vm, { "Pause.java": program });
  expect(stdout).toBe("there is no coroutine to pause\t1\nthere is no coroutine to pause\t1001\n");
});

test("a missing global or function of the host is named", async () => {
  const program = `@lua.Extern("engine") static class Engine { static native void draw(); }
    @lua.Extern("math") static class Numbers { static native void cube(); }
    void main() {
      try { Engine.draw(); } catch (NullPointerException e) { print(e.getMessage()); }
      try { Numbers.cube(); } catch (NullPointerException e) { print(e.getMessage()); }
    }`;
  expect((await runOn(anyVm, { "Missing.java": program })).stdout).toMatch(/^.*'engine'.*\n.*'cube'.*\n$/);
});

test("only a try that may nest deeply counts its depth", () => {
  const lua = (callee: string) =>
    luaFor({
      "A.java": `class A { static int n; static void g() { n /= n; } static void f() { try { ${callee}(); } finally { n++; } } }`,
    })["A.lua"];
  expect(lua("f")).toContain("deepTry(");
  expect(lua("g")).not.toContain("deepTry");
});

test("a long chain of methods, each with a try, runs", async () => {
  const methods = Array.from({ length: 300 }, (_, n) => `void f${n}() { try { f${n + 1}(); } finally { n++; } }`);
  const program = `int n; ${methods.join("\n")} void f300() { print(n); } void main() { f0(); print(n); }`;
  expect((await runOn(anyVm, { "Chain.java": program })).stdout).toBe("0\n300\n");
});
