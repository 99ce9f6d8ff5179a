import { expect, test } from "vitest";
import { readDefinitions } from "../../src/lua/read-lua.js";
import { forEachExpression } from "../../src/lua/walk.js";
import { local, print, read } from "./lua-source.js";

test("top-level locals and free names go through resolve, and inner locals do not", () => {
  const shared = { first: { name: "one" }, second: { name: "two" } };
  const asked: string[] = [];
  const source = "local first = 1 local function second(x) local y = x return first + y + math.pi end";
  const chunk = readDefinitions(source, (name) => {
    asked.push(name);
    return name === "first" || name === "second" ? local(shared[name]) : { kind: "global", name };
  });
  expect(asked).toEqual(["first", "second", "first", "math"]);
  expect(print(chunk)).toBe(
    "local one = 1\nlocal function two(x)\n    local y = x\n    return one + y + math.pi\nend\n",
  );
});

test.each([
  ["return (f())", "return (f())"],
  ["return (f() --[[ ) ]] )", "return (f())"],
  ["return g(f() -- )\n)", "return g(f())"],
  ["return (g(f()))", "return (g(f()))"],
  ["return g((f()))", "return g((f()))"],
  ["return (f)()", "return f()"],
  ["return f 'a' {}", 'return f("a")({})'],
  ["return '\\255\\n', [[a]], 0xFF, 1.0", 'return "\\255\\n", "a", 0xFF, 1.0'],
])("reads %j", (source, expected) => {
  expect(print(read(source))).toBe(`${expected}\n`);
});

test("refuses jumps that the tree cannot hold", () => {
  expect(() => read("::again:: goto again")).toThrow("jumps backward");
  expect(() => read("goto done local x ::done::")).toThrow("jumps past a local");
});

test("forEachExpression visits every expression in the order of the text", () => {
  const names: string[] = [];
  const chunk = read("a[b] = function() repeat c() until d end if e then f { [g] = -h } else for _ = i, j do end end");
  forEachExpression(chunk, (node) => node.kind === "global" && names.push(node.name));
  expect(names.join("")).toBe("abcdefghij");
});

test("forEachExpression takes a long chain", () => {
  let count = 0;
  forEachExpression(read(`return 1${" and 1".repeat(1000)}`), () => count++);
  expect(count).toBe(2001);
});
