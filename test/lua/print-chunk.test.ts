import { decode } from "@jridgewell/sourcemap-codec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import type { BinaryOperator, Block, Expression, Statement, UnaryOperator } from "../../src/lua/ast.js";
import { printChunk } from "../../src/lua/text/print-chunk.js";
import { sourceMap } from "../../src/lua/text/source-map.js";
import { callGlobal, expectOutput, number, originAt, portable, print, read, string } from "./lua-source.js";

describe("layout", () => {
  test("prints every kind of statement as a person would", () => {
    const source = `local Body = class("game.Body")
function Body.new(x, ...)
    return setmetatable({ x = x, ["end"] = 1, [0] = 2, ... }, Body)
end
function Body:step(dt)
    self.x = self.x + self["goto"] * dt
end
local function nothing() end
local a, b
for i = 1, 10, 2 do
    if a then
        goto next
    elseif b then
        break
    else
        a, b = b:get(i), {}
    end
    ::next::
end
for key, value in pairs(a) do
    while not key do
        repeat
            local done = value(function()
                return
            end)
        until done
    end
end
`;
    expect(print(read(source))).toBe(source);
  });

  test.each([
    ["(a + b) * c - (d - e)", "(a + b) * c - (d - e)"],
    ["(a * b) + (c * d)", "a * b + c * d"],
    ["(a .. b) .. (c .. d)", "(a .. b) .. c .. d"],
    ["(-a) ^ (-b)", "(-a) ^ -b"],
    ["-(a ^ b)", "-a ^ b"],
    ["-(-a)", "- -a"],
    ["(not a) == (not (b == c))", "not a == not (b == c)"],
    ["a and (b and c)", "a and b and c"],
    ['("a"):rep((f()), (g()))', '("a"):rep(f(), (g()))'],
    ["{ (f()), (...) }", "{ f(), (...) }"],
  ])("%s keeps only the parentheses that it needs", (source, expected) => {
    expect(print(read(`return ${source}`))).toBe(`return ${expected}\n`);
  });

  test("a negative numeral binds like a negation", () => {
    const power: Expression = { kind: "binary", operator: "^", left: number(-2), right: number(-2) };
    const negation: Expression = { kind: "unary", operator: "-", operand: number(-2) };
    expect(print([{ kind: "return", values: [power, negation] }])).toBe("return (-2) ^ -2, - -2\n");
  });

  test("any operator tree reads back as itself", () => {
    const operators = "or and < <= > >= == ~= | ~ & << >> .. + - * / // % ^".split(" ") as BinaryOperator[];
    const { tree } = fc.letrec<{ tree: Expression }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5, depthSize: "xlarge" },
        fc.constantFrom(number(1), string("s"), { kind: "global", name: "g" } as const),
        fc
          .tuple(fc.constantFrom<UnaryOperator>("not", "-", "#", "~"), tie("tree"))
          .map(([operator, operand]) => ({ kind: "unary", operator, operand }) as const),
        fc.tuple(tie("tree"), tie("tree")).map(([table, key]) => ({ kind: "index", table, key }) as const),
        {
          weight: 5,
          arbitrary: fc
            .tuple(fc.constantFrom(...operators), tie("tree"), tie("tree"))
            .filter(
              ([operator, , right]) =>
                !/and|or/.test(operator) || (right as { operator?: string }).operator !== operator,
            )
            .map(([operator, left, right]) => ({ kind: "binary", operator, left, right }) as const),
        },
      ),
    }));
    const readsBack = fc.property(tree, (value) => {
      const chunk: Block = [{ kind: "return", values: [value] }];
      expect(read(print(chunk))).toEqual(chunk);
    });
    fc.assert(readsBack, { seed: 1, numRuns: 1000 });
  });

  test("fences off statements that some VM would misread", async () => {
    const stop: Statement = { kind: "break" };
    const chunk: Block = [
      ...read(`local f = print; (f or f)("called"); ({}).x = 1`),
      { kind: "while", condition: { kind: "boolean", value: true }, body: [stop, callGlobal("error")] },
      { kind: "return", values: [] },
      callGlobal("error"),
    ];
    await expectOutput(print(chunk), "called\n");
  });
});

describe("origins", () => {
  const first = new SourceFile("A.java", "one\n  two\nthree");
  const second = new SourceFile("B.java", "four");
  const [one, two, four] = [originAt(first, 0, ""), originAt(first, 6, ""), originAt(second, 0, "")];
  const arms = [
    { condition: number(1), body: [callGlobal("f")] },
    { condition: number(2), body: [{ ...callGlobal("g"), origin: four }], origin: two },
  ];
  const { origins } = printChunk(
    [
      { kind: "comment", text: "a\nb" },
      { kind: "if", arms, origin: one },
    ],
    portable,
  );

  test("each line has that of the innermost statement or arm with one", () => {
    expect(origins).toEqual([undefined, undefined, one, one, two, four, one]);
  });

  test("make a version 3 source map", () => {
    const map = JSON.parse(sourceMap("game/A.lua", origins, (file) => `../${file.path}`));
    expect(map).toMatchObject({ version: 3, file: "A.lua", sources: ["../A.java", "../B.java"], names: [] });
    const start = [[0, 0, 0, 0]];
    expect(decode(map.mappings)).toEqual([[], [], start, start, [[0, 0, 1, 2]], [[0, 1, 0, 0]], start]);
  });
});
