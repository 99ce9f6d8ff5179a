import { expect, test } from "vitest";
import { readLibrary } from "../../scripts/library/pack-library.js";
import { readSources } from "../../scripts/library/sources.js";
import { checkUnits } from "../../src/check/check-unit.js";
import { placesIn } from "./support.js";

test("all of runtime/java checks", () => {
  const table = readLibrary(readSources("java"));
  checkUnits(table, table.units);
  // The runtime may assign a final field, as `System.setOut` must.
  expect(table.diagnostics.list().filter(({ code }) => code !== "final-assignment")).toEqual([]);
});

test("a file on the source path may hold further top-level classes", () => {
  const sourcepath = {
    "lib/Shapes.java": "package lib; public class Shapes {} class Circle { static int sides; }",
    "lib/Wheel.java": "package lib; public class Wheel { public static final Circle rim = null; }",
  };
  expect(placesIn({ "A.java": "package lib; class A { int n = Circle.sides; }" }, sourcepath)).toEqual([]);
  expect(placesIn({ "A.java": "class A { Object rim = lib.Wheel.rim; }" }, sourcepath)).toEqual([]);
});

test("a syntax error on the source path is reported once, and only if the file is reached", () => {
  const sourcepath = { "lib/B.java": "package lib; public class B { int n }" };
  expect(placesIn({ "A.java": "import lib.*; class A {}" }, sourcepath)).toEqual([]);
  expect(placesIn({ "A.java": "import lib.B; class A { B b = new B(); }" }, sourcepath)).toEqual([
    "lib/B.java:1: expected-token",
  ]);
});
