// The bindings that the package's build generates.
import { expect, test } from "vitest";
import { engines } from "../../scripts/bindings/engines.js";
import { readLibrary } from "../../scripts/library/pack-library.js";
import { readJavaFiles, readSources } from "../../scripts/library/sources.js";
import { checkUnits } from "../../src/check/check-unit.js";
import { namesakeOf } from "../../src/syntax/outline.js";
import { jdkClassNames } from "../../src/tools/bindgen/jdk-names.js";
import { placesIn } from "../errors/support.js";

test.each(engines)("all of lua.$name checks, and takes no name from the JDK", ({ name }) => {
  const files = readJavaFiles(`java/lua/${name}`);
  const table = readLibrary([...readSources("java"), ...files]);
  checkUnits(
    table,
    table.units.filter(({ packageName }) => packageName === `lua.${name}`),
  );
  expect(table.diagnostics.list()).toEqual([]);
  expect(files.map(([path]) => namesakeOf(path)).filter((one) => jdkClassNames.includes(one))).toEqual([]);
});

test("a class of the user's wins over a binding of the same name", () => {
  const java = {
    "items/Tool.java": "package items; public class Tool { public int uses; }",
    "A.java": "import items.*; import lua.roblox.*; class A { int uses = new Tool().uses; Team team; }",
  };
  expect(placesIn(java)).toEqual([]);
});

test("a generated class cannot be declared again, and a misspelt one is an error", () => {
  expect(placesIn({ "Tool.java": "package lua.roblox; class Tool {}" })).toEqual(["Tool.java:1: reserved-class"]);
  expect(placesIn({ "A.java": "import lua.roblox.*; class A { Tol tool; }" })).toEqual(["A.java:1: unknown-class"]);
});
