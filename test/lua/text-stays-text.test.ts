import fc from "fast-check";
import { expect, test } from "vitest";
import type { Block, Expression, Statement } from "../../src/lua/ast.js";
import { targetNamed } from "../../src/lua/targets.js";
import { isLuaName, legalName } from "../../src/lua/text/names.js";
import { callGlobal, expectOutput, local, number, print, read, string } from "./lua-source.js";

const traps = ["]]", "[[", "[=[", "--", "-", '"', "'", "\\", "\0", "\n", "\r", "\x1a", "\x1b", "1", "x41", "!", "`{"];
const words = ["end", "goto", "global", "continue", "arg", "self", "print", "_ENV", "_G", "type", "x", "x2", "é"];
const anyCharacter = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const text = fc.string({ unit: fc.oneof(fc.constantFrom(...traps, ...words, "\u2028", "😀"), anyCharacter) });

const byteBelow = (end: number) => fc.nat(end - 1).map((code) => String.fromCharCode(code));
const bytes = fc.oneof(
  fc.string({ unit: fc.oneof(fc.constantFrom(...traps), byteBelow(256)) }),
  fc.string({ unit: fc.constantFrom("\0", "\x01", "\x06", "\x10", "\x11", "\x16", "a", "f"), maxLength: 3 }),
  text.map((value) => Buffer.from(value).toString("latin1")),
);

const codes = (value: string) => Array.from(value, (byte) => byte.charCodeAt(0)).join("\t");

function printCodes(value: string): Statement {
  return callGlobal("print", { kind: "call", callee: string(value), method: "byte", arguments: [1, -1].map(number) });
}

test("a string holds its bytes on every VM", async () => {
  const samples = [...fc.sample(bytes, { seed: 1, numRuns: 900 }), "\x01\x11", "\x11\x01", "\x06\x02\x79te"];
  await expectOutput(print(samples.map(printCodes)), samples.map((value) => `${codes(value)}\n`).join(""));
});

test("only literals that Fengari would confuse are spelled in a roundabout way", () => {
  const chunk: Block = [{ kind: "return", values: ["\x01\x11", "\x11\x01", "a\n", "\xc3\xa9"].map(string) }];
  expect(print(chunk)).toBe(String.raw`return "\1\17", ("\17\1~1"):sub(1, 2), "a\n", "é"` + "\n");
  expect(print(chunk, targetNamed("5.4"))).toBe(String.raw`return "\1\17", "\17\1", "a\n", "é"` + "\n");
});

test("a comment does nothing on any VM", async () => {
  const samples = ["!strict", "[[", ...fc.sample(text, { seed: 2, numRuns: 500 })];
  const chunk = samples.flatMap((sample, index): Block => [
    { kind: "comment", text: sample, isDoc: index % 2 === 1 },
    ...read("print(debug.getinfo and debug.getinfo(1).currentline or debug.info(1, 'l'))"),
  ]);
  const printed = print(chunk);
  const lines = printed.split("\n").flatMap((line, index) => (line.startsWith("print") ? [`${index + 1}\n`] : []));
  expect(lines).toHaveLength(samples.length);
  await expectOutput(printed, lines.join(""));
});

test("variables keep apart whatever names they wish for", async () => {
  const wishes = fc.array(fc.oneof(text, fc.constantFrom(...words)), { minLength: 12, maxLength: 12 });
  const chunk = fc.sample(wishes, { seed: 3, numRuns: 100 }).map((names): Statement => {
    const variables = names.map((name) => ({ name }));
    const body = variables.reduceRight<Block>(
      (inner, variable, index) => {
        const callee: Expression = { kind: "function", parameters: [variable], isVararg: index === 8, body: inner };
        return index % 4 === 0
          ? [{ kind: "callStatement", call: { kind: "call", callee, arguments: [number(index)] } }]
          : [{ kind: "declare", variables: [variable], values: [number(index)] }, ...inner];
      },
      [callGlobal("print", ...variables.map(local))],
    );
    return { kind: "do", body };
  });
  await expectOutput(print(chunk), "0\t1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\n".repeat(100));
});

test("a name changes only where it would clash", () => {
  const source = "local x = 1\nlocal function f(x)\n    return x\nend\n";
  expect(print(read(source))).toBe(source);
  expect(print(read("local x; local x = x"))).toBe("local x\nlocal x2 = x\n");
});

test("legalName gives a name that every VM takes", () => {
  fc.assert(
    fc.property(text, (wish) => isLuaName(legalName(wish))),
    { seed: 4 },
  );
  const spellings = ["speed", "end", "global", "arg", "a$b", "café", "1st", "", "名"].map(legalName);
  expect(spellings).toEqual(["speed", "end_", "global_", "arg_", "a_b", "cafe", "_1st", "_", "u540D"]);
});

test("what a string holds moves no line", () => {
  const lineCount = (values: string[]) => {
    const entries = values.map((value, index) => ({
      key: index % 7 ? undefined : string(value),
      value: string(value),
    }));
    const target = { kind: "index", table: { kind: "global", name: "t" }, key: string(values[0]) } as const;
    const body: Block = [{ kind: "return", values: [{ kind: "table", entries }] }];
    const chunk: Block = [{ kind: "assign", targets: [target], values: [{ kind: "function", parameters: [], body }] }];
    return print(chunk).split("\n").length;
  };
  const movesNoLine = fc.property(fc.array(bytes, { minLength: 1, maxLength: 30 }), (values) => {
    expect(lineCount(values)).toBe(lineCount(values.map(() => "a")));
  });
  fc.assert(movesNoLine, { seed: 5 });
});
