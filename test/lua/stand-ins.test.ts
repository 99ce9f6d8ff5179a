import fc from "fast-check";
import { expect, test } from "vitest";
import type { Block } from "../../src/lua/ast.js";
import { fitLimits } from "../../src/lua/limits/fit-limits.js";
import { withStandIns } from "../../src/lua/limits/stand-ins.js";
import { chooseNames } from "../../src/lua/text/choose-names.js";
import { ChunkPrinter } from "../../src/lua/text/chunk-printer.js";
import { FunctionTexts } from "../../src/lua/text/function-texts.js";
import { IndentingWriter } from "../../src/lua/text/indenting-writer.js";
import { printChunk } from "../../src/lua/text/print-chunk.js";
import { quote } from "../../src/lua/text/strings.js";
import { callGlobal, expectOutput, local, portable, print, read, string } from "./lua-source.js";
import { harness, randomProgram } from "./random-program.js";

const each = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index + 1)).join("\n");

const countStandIns = (chunk: Block) =>
  JSON.stringify(withStandIns(chunk, new WeakMap())).split("standsFor").length - 1;

test("a chunk that fits is printed alike with stand-ins, and again from what they have kept", () => {
  for (const seed of fc.sample(fc.noBias(fc.integer()), { seed: 1, numRuns: 10 })) {
    const chunk = read(`${harness} program = ${randomProgram(seed, { hasGoto: true })}`);
    const texts = new FunctionTexts();
    const direct = printChunk(chunk, portable);
    expect(countStandIns(chunk)).toBeGreaterThan(1);
    expect([printChunk(chunk, portable, { texts }), printChunk(chunk, portable, { texts })]).toEqual([direct, direct]);
  }
});

test("the same variables move to a table as without them, and a parameter does not hide it", () => {
  const body = (i: number) => `for i = 1, v${i} do locals = locals + v${i + 100} end return locals + v${i + 200}`;
  const chunk = read(`
    ${each(300, (i) => `local v${i} = ${i}`)}
    ${each(100, (i) => `function f${i}(locals) ${body(i)} end`)}`);
  const fitted = fitLimits(chunk);
  const printer = new ChunkPrinter(new IndentingWriter(), chooseNames(fitted), quote, () => expect.unreachable());
  printer.print(fitted);
  expect(countStandIns(chunk)).toBe(100);
  expect(print(chunk)).toContain("return locals2 + locals.v300");
  expect(print(chunk)).toBe(printer.out.toString());
});

test("a function reaches its upvalues in a chunk that has to be cut up", async () => {
  const count = 9000;
  const chunk = read(`
    local all, sum = {}, 0
    ${each(300, (i) => `local v${i} = ${i}`)}
    ${each(count, (i) => `all.f${i} = function(captured, locals) return v${1 + (i % 300)} + captured + locals end`)}
    v1 = 1001
    for _, f in pairs(all) do sum = sum + f(1, 2) end
    print(sum)`);
  const text = print(chunk);
  expect(text).toContain("(function()");
  await expectOutput(text, `${(count / 300) * ((300 * 301) / 2 + 1000) + 3 * count}\n`);
});

test("a kept function is printed again when its chunk spells a name or a string otherwise", () => {
  const [outer, own] = [{ name: "size" }, { name: "get" }];
  const body = [callGlobal("print", local(outer), string("\x04\x00"))];
  const chunk: Block = [
    { kind: "declare", variables: [outer], values: [] },
    { kind: "localFunction", variable: own, value: { kind: "function", parameters: [], body } },
  ];
  const texts = new FunctionTexts();
  const chunks = [chunk, [...read("local size"), ...chunk], chunk, [...chunk, ...read('print("@")')], chunk];
  const printed = chunks.map((one) => printChunk(one, portable, { texts }).text);
  expect(printed).toEqual(chunks.map((one) => print(one)));
  expect(printed[1]).toContain("print(size2,");
  expect(printed[3]).toContain(":sub(1, 2)");
});
