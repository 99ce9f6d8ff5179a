import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { type Vm, vms } from "../support/vms.js";
import { runWithCore } from "./strings/core.js";

// JavaScript's strings are UTF-16 too, so they serve as the model.

const atoms = [..."abB \t\n\0\x01\x11\x7fé\u07ff\u0800剣\ud7ff\ue000\uffff😀\u{10ffff}", "\ud83d", "x\ude00", "\ude00"];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom("a", "b", "\x01", "\x11"), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom("a", "\ud83d", "\ude00", "😀"), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...atoms), maxLength: 8 }),
);
const cases = fc.sample(fc.tuple(text, text, fc.nat(8), fc.nat(8)), { seed: 1, numRuns: 400 });

const unitsOf = (s: string) => Array.from({ length: s.length }, (_, index) => s.charCodeAt(index));
const hashOf = (s: string) => unitsOf(s).reduce((hash, unit) => (Math.imul(hash, 31) + unit) | 0, 0);
const isLone = (character: string) => /^[\ud800-\udfff]$/u.test(character);

function bytesOf(s: string) {
  const encode = (unit: number) => [0xed, 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)];
  return [...s].flatMap((character) =>
    isLone(character) ? encode(character.charCodeAt(0)) : [...Buffer.from(character)],
  );
}

function compare(a: string, b: string) {
  const index = unitsOf(a).findIndex((unit, at) => at < b.length && unit !== b.charCodeAt(at));
  return index < 0 ? a.length - b.length : a.charCodeAt(index) - b.charCodeAt(index);
}

/** Built at run time, because Fengari confuses literals that hold control bytes. */
function luaString(s: string) {
  const bytes = `string.char(${bytesOf(s)})`;
  return [...s].some(isLone) ? `loneSurrogates(${bytes})` : bytes;
}

/** Each check is a Lua expression and its value. */
async function expectValues(vm: Vm, checks: [string, string | number | boolean][], setUp = "") {
  const lines = checks.map(([expression]) => `show(${expression})`);
  const { stdout, stderr } = await runWithCore(vm, [setUp, ...lines].join("\n"));
  expect(stderr).toBe("");
  const shown = stdout.split("\n");
  expect(checks.map(([expression], index) => `${expression} = ${shown[index]}`)).toEqual(
    checks.map(([expression, value]) => `${expression} = ${typeof value === "string" ? bytesOf(value) : value}`),
  );
}

function checksFor(a: string, b: string, i: number, j: number) {
  const [luaA, luaB] = [a, b].map(luaString);
  const [from, to] = [Math.min(i, j, a.length), Math.min(Math.max(i, j), a.length)];
  const part = a.slice(from, to);
  const checks: [string, string | number | boolean][] = [
    [`stringLength(${luaA})`, a.length],
    [`countUnits(${luaA})`, a.length],
    [`stringHash(${luaA})`, hashOf(a)],
    [`stringCompare(${luaA}, ${luaB})`, compare(a, b)],
    [`stringSlice(${luaA}, ${from}, ${to})`, part],
    [`stringRest(${luaA}, ${from})`, a.slice(from)],
    [`unitsToString({ [0] = 0, ${unitsOf(a)} }, 1, ${a.length + 1})`, a],
    [`mend(${luaA} .. ${luaB})`, a + b],
    [`stringIndexOf(${luaA}, ${luaB}, ${from})`, a.indexOf(b, from)],
    [`stringIndexOf(${luaA}, ${luaString(part)}, 0)`, a.indexOf(part)],
    [`stringContains(${luaA}, ${luaB})`, a.includes(b)],
    [`stringTrim(${luaA})`, a.replace(/^[\0- ]+|[\0- ]+$/g, "")],
  ];
  if (from < a.length) checks.push([`stringCharAt(${luaA}, ${from})`, a.charCodeAt(from)]);
  if (part !== "" && ![...part].some(isLone)) {
    checks.push([`replaceBytes(${luaA}, ${luaString(part)}, ${luaB})`, a.split(part).join(b)]);
  }
  return checks;
}

describe.each(sample(vms, 3, "strings"))("strings on $name", (vm) => {
  test("agree with UTF-16", () =>
    expectValues(
      vm,
      cases.flatMap((operands) => checksFor(...operands)),
    ));

  test("report an index or a range that is out of bounds", () =>
    expectValues(vm, [
      [`fault(stringCharAt, "abc", -1)`, "index -1 3"],
      [`fault(stringCharAt, "abc", -2)`, "index -2 3"],
      [`fault(stringCharAt, "abc", 2147483647)`, "index 2147483647 3"],
      [`fault(stringCharAt, ${luaString("é😀")}, 3)`, "index 3 3"],
      [`fault(stringSlice, "abc", 2, 1)`, "range 2 1 3"],
      [`fault(stringSlice, ${luaString("éé")}, 0, 3)`, "range 0 3 2"],
    ]));

  test("mend nothing until half of a pair exists", () =>
    expectValues(vm, [
      [`stringSlice(${luaString("a😀b")}, 1, 3)`, "😀"],
      ["surrogates.join == nil", true],
      ["mend(charToString(0xD83D) .. charToString(0xDE00))", "😀"],
    ]));

  test("keep pairs whole in a long conversion", () =>
    expectValues(
      vm,
      [
        ["stringSlice(long, 0, 6001) == long", true],
        ["stringSlice(long, 1, 6001) == string.sub(long, 2)", true],
        ["surrogates.join == nil", true],
      ],
      `local long = "a" .. string.rep(${luaString("😀")}, 3000)`,
    ));

  test("take a host's stray bytes for U+FFFD", () =>
    expectValues(vm, [
      ...[..."a\ufffd\ufffdb\ufffd"].map((unit, index): [string, number] => [
        `stringCharAt(string.char(97, 255, 128, 98, 195), ${index})`,
        unit.charCodeAt(0),
      ]),
      ["stringSlice(string.char(97, 255, 128, 98, 195), 1, 4) == string.char(255, 128, 98)", true],
      ["stringLength(string.char(229, 137))", 2],
    ]));

  test("make room for all the long strings that are used in turn", () =>
    expectValues(
      vm,
      [["scans < 300", true]],
      `local texts, scans, scan = {}, 0, sizeIfAscii
       for index = 1, 40 do
           texts[index] = string.rep("x", 20000) .. ${luaString("é")} .. index
       end
       sizeIfAscii = function(s)
           scans = scans + (#s < 20000 and 0 or 1)
           return #s < 20000 and scan(s)
       end
       for index = 1, 50 do
           for _, text in ipairs(texts) do
               stringCharAt(text, index)
           end
       end`,
    ));

  test("soon stop scanning the strings in use, and remember a bounded number of others", () =>
    expectValues(
      vm,
      [
        ["longScans < 20", true],
        ["memoize < 4500", true],
      ],
      `local ascii, wide = string.rep("a", 5000), string.rep(${luaString("é")}, 5000)
       local longScans, memoize, scan, padding = 0, 0, sizeIfAscii, string.rep("x", 2000)
       sizeIfAscii = function(s)
           longScans = longScans + (#s >= 5000 and 1 or 0)
           return #s < 5000 and #s or scan(s)
       end
       for index = 0, 1999 do
           stringCharAt(ascii, index)
           stringCharAt(wide, index)
           for other = 1, 6 do
               stringLength(padding .. index .. " " .. other)
           end
           stringLength("short " .. index)
       end
       for _, generation in ipairs({ textCache.young, textCache.old, shortAscii }) do
           for _ in pairs(generation) do
               memoize = memoize + 1
           end
       end`,
    ));
});
