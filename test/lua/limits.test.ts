import { describe, expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import type { BinaryOperator, Block, Expression, Statement } from "../../src/lua/ast.js";
import { fitLimits } from "../../src/lua/limits/fit-limits.js";
import { LuaLimitError } from "../../src/lua/limits/limit-error.js";
import { printChunk } from "../../src/lua/text/print-chunk.js";
import { vms } from "../support/vms.js";
import { callGlobal, expectOutput, number, originAt, portable, print, read, string } from "./lua-source.js";

const each = (count: number, make: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => make(index + 1)).join(separator);
const names = (count: number) => each(count, (i) => `v${i}`, ", ");
const locals = (count: number) => each(count, (i) => `local v${i} = tonumber("${i}")`);
const addAll = (count: number) => `local sum = 0 ${each(count, (i) => `sum = sum + v${i}`)}`;
const upTo = (count: number) => (count * (count + 1)) / 2;
const nest = (count: number, open: (index: number) => string, middle: string, close: (index: number) => string) =>
  `${each(count, open)}\n${middle}\n${each(count, (i) => close(count + 1 - i))}`;

/** Runs each case in a function of its own, so that one launch of each VM serves them all. */
async function expectLines(cases: readonly [source: string | Block, line: string | number][], on = vms) {
  const chunk = cases.map(([source]) => {
    const body = typeof source === "string" ? read(source) : source;
    return callGlobal("assert", callOf("pcall", { kind: "function", parameters: [], body }));
  });
  await expectOutput(print(chunk), cases.map(([, line]) => `${line}\n`).join(""), on);
}

function callOf(name: string, ...values: Expression[]): Expression {
  return { kind: "call", callee: { kind: "global", name }, arguments: values };
}

function inIfs(count: number, body: Block): Block {
  const wrap = (inner: Block): Block => [{ kind: "if", arms: [{ condition: number(1), body: inner }] }];
  return Array.from({ length: count }).reduce(wrap, body);
}

describe("ordinary code", () => {
  test("is left as it is", () => {
    const chunk = read(`
      ${locals(120)}
      local rows = { ${each(60, () => `{ ${each(60, String, ", ")} }`, ", ")} }
      local function f(${each(20, (i) => `p${i}`, ", ")})
        ${nest(
          10,
          (i) => `for i${i} = 1, 2 do if i${i} then`,
          addAll(55),
          () => "end end",
        )}
        if ${each(80, (i) => `p1 == ${i} then return ${i}`, " elseif ")} end
        return ${each(40, () => "p2", " .. ")}
      end`);
    expect(fitLimits(chunk)).toEqual(chunk);
  });

  test("may use one statement in several places", async () => {
    const shared = read("local x = 1 print(x)");
    await expectOutput(print([...shared, { kind: "do", body: shared }, ...shared]), "1\n1\n1\n", vms.slice(0, 1));
  });
});

describe("locals and upvalues", () => {
  test("a bundle keeps its busiest definitions as locals", async () => {
    const text = print(
      read(`
        local function v1() return 1 end
        ${each(2999, (i) => `local function v${i + 1}() return v${Math.ceil(i / 2)}() + 1 end`)}
        local function busy() return 1 end
        local function main() local sum = 0 for i = 1, 3 do sum = sum + busy() end return sum end
        print(main(), v3000())`),
    );
    expect(text).toContain("local function busy()");
    expect(text).toContain("function locals.v3000()");
    await expectOutput(text, "3\t12\n");
  });

  test("load in any number", async () => {
    await expectLines([
      [`${locals(1000)} ${addAll(1000)} print(sum)`, upTo(1000)],
      [`${locals(150)} local function f() ${addAll(150)} return sum end print(f())`, upTo(150)],
      [
        `${locals(300)} ;(function() ${each(300, (i) => `v${i} = v${i} + 1`)} end)() ${addAll(300)} print(sum)`,
        upTo(301) - 1,
      ],
      [
        `local fs = {}
         for i = 1, 2 do ${each(300, (i) => `local v${i} = i`)} fs[i] = function() v300 = v300 + 1 ${addAll(300)} return sum end end
         print(fs[1](), fs[2](), fs[1]())`,
        "301\t601\t302",
      ],
      [`for i = 1, 2 do local ${names(300)} assert(not v300) ${each(300, (i) => `v${i} = i`)} end print(0)`, 0],
      [`${locals(190)} print(${"math.max(v1, ".repeat(38)}v190${")".repeat(38)})`, 190],
    ]);
  });
});

test("wide lists load", async () => {
  const numbers = each(255, String, ", ");
  const row = (inner: string) => `{ ${each(49, () => "0", ", ")}, ${inner} }`;
  await expectLines([
    [`local function f(${names(255)}) ${addAll(255)} return sum end print(f(${numbers}))`, upTo(255)],
    [
      `local o = {} function o:f(${names(254)}) return self == o, v1, v254 end print(o:f(nil, ${numbers}))`,
      "true\tnil\t253",
    ],
    [`print(select("#", ${numbers}, nil, string.byte("ab", 1, 2)))`, 258],
    [`local function f() return ${numbers} end local ${names(255)} = f() print(v255)`, 255],
    [`local t, ${names(254)} = {} t.x, ${names(254)} = ${numbers} print(t.x, v254)`, "1\t255"],
    [`print(${`math.max(${each(55, String, ", ")}, `.repeat(8)}99${")".repeat(8)})`, 99],
    [`local t = ${Array.from({ length: 8 }).reduce<string>(row, "7")} print(t${"[50]".repeat(8)})`, 7],
  ]);
});

describe("150 levels of nesting", () => {
  const total = `${addAll(150)} result = sum`;

  test("load as blocks, loops and closures", async () => {
    const cases = [
      nest(
        150,
        (i) => `do local v${i} = ${i} while true do repeat`,
        total,
        () => "break until true break end end",
      ),
      nest(
        150,
        (i) => `for v${i} = ${i}, ${i} do repeat`,
        total,
        () => "until true end",
      ),
      nest(
        150,
        (i) => `for _, v${i} in ipairs({ ${i} }) do`,
        total,
        () => "end",
      ),
      nest(
        150,
        (i) => `local f = { apply = function(v${i})`,
        total,
        (i) => `end } f.apply(${i})`,
      ),
      nest(
        150,
        (i) => `do local v${i} local ok, e = pcall(function() v${i} = ${i}`,
        total,
        () => "end) assert(ok, e) end",
      ),
    ];
    await expectLines([
      ...cases.map((source): [string, number] => [`local result ${source} print(result)`, upTo(150)]),
      [
        `local function f(...) ${nest(
          300,
          () => "if f then",
          "return ...",
          () => "end",
        )} end print(f(1, nil, 3))`,
        "1\tnil\t3",
      ],
      [
        nest(
          150,
          () => `if ${each(20, () => "_G == 1 then", " elseif ")} else`,
          "print(1)",
          () => "end",
        ),
        1,
      ],
    ]);
  });

  test("let a goto out", async () => {
    const source = nest(
      150,
      (i) => `for v${i} = 1, 2 do`,
      "goto out3",
      (i) => `error() end ::out${i}:: do print(${i}) return end`,
    );
    await expectLines(
      [[source, 3]],
      vms.filter(({ target }) => target !== "5.1" && target !== "luau"),
    );
  });

  test("let a continue out", async () => {
    const [loop] = read("for i = 1, 3 do print(i) error() end") as [Extract<Statement, { kind: "numericFor" }>];
    const chunk: Block = [{ ...loop, body: [...inIfs(150, [loop.body[0], { kind: "continue" }]), loop.body[1]] }];
    await expectLines(
      [[chunk, "1\n2\n3"]],
      vms.filter(({ target }) => target === "luau"),
    );
  });

  test("keep the origin of each line", () => {
    const origin = originAt(new SourceFile("A.java", ""), 0, "A.main");
    const body = read(
      nest(
        150,
        () => "f(function()",
        "deepest()",
        () => "end)",
      ),
    );
    const { text, origins } = printChunk([{ kind: "do", body, origin }], portable);
    expect(origins[text.split("\n").findIndex((line) => line.includes("deepest"))]).toBe(origin);
  });
});

describe("chains of 5,000 terms", () => {
  const one = callOf("tonumber", string("1"));
  const join = (operator: BinaryOperator, left: Expression, right: Expression): Expression => ({
    kind: "binary",
    operator,
    left,
    right,
  });
  const chain = (start: Expression, link: (rest: Expression) => Expression) =>
    Array.from({ length: 5000 }).reduce(link, start);
  const printed = (value: Expression): Block => [callGlobal("print", value)];
  const length = (operand: Expression): Expression => ({ kind: "unary", operator: "#", operand });

  test("load as arithmetic and calls", async () => {
    await expectLines([
      [printed(chain(one, (rest) => join("+", rest, one))), 5001],
      [printed(chain(one, (rest) => join("%", join("+", rest, number(1)), number(1000)))), 1],
      [printed(chain(one, (rest) => callOf("tonumber", join("+", rest, number(1))))), 5001],
      [printed(chain(callOf("select", number(1), one, one), (rest) => callOf("assert", rest))), "1\t1"],
      [printed(chain(string("a"), (callee) => ({ kind: "call", callee, method: "upper", arguments: [] }))), "A"],
    ]);
  });

  test("load as concatenations and conditions", async () => {
    await expectLines([
      [printed(length(chain(one, (rest) => join("..", rest, string("ab"))))), 10001],
      [printed(length(chain(one, (rest) => join("..", string("ab"), rest)))), 10001],
      [printed(chain(one, (rest) => join("and", rest, join("==", one, number(1))))), "true"],
      [
        printed(
          join(
            "or",
            one,
            chain(one, (rest) => join("or", callOf("error"), rest)),
          ),
        ),
        1,
      ],
    ]);
  });
});

describe("long functions", () => {
  test("load with 5,000 arms", async () => {
    const arms = each(5000, (i) => `x == ${i} then ${i % 2 ? `return ${-i}` : "break"}`, " elseif ");
    const source = `local function f(x) while true do if ${arms} else return "none" end end return "even" end`;
    await expectLines([[`${source} print(f(1), f(4999), f(5000), f(0))`, "-1\t-4999\teven\tnone"]]);
  });

  test("load with 50,000 elements", async () => {
    const numbers = each(49999, (i) => String(i * 7), ", ");
    await expectLines([
      [`local t = { [0] = 5, ${numbers}, length = 3 } print(t[0], t[1], t[49999], t.length)`, "5\t7\t349993\t3"],
    ]);
  });

  // The Luau that the tests have runs out of memory on these.
  const roomy = vms.filter(({ name }) => name !== "luau");

  test("load past LuaJIT's jumps and constants", async () => {
    const closure = `f = function() return { ${names(180)} } end`;
    const calls = each(12000, (i) => `sum = sum + tonumber("${i}")`);
    await expectLines(
      [
        [`${locals(180)} local f for i = 1, 2 do ${each(200, () => closure)} end print(#f())`, 180],
        [`local sum = 0 for i = 1, 3 do ${calls} if i == 2 then break end end print(sum)`, 2 * upTo(12000)],
        [
          `local f = tostring local t = { ${each(35000, (i) => `f("a${i}", "b${i}")`, ", ")} } print(#t, t[35000])`,
          "35000\ta35000",
        ],
      ],
      roomy,
    );
  });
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

describe("what cannot fit is refused with its origin", () => {
  const origin = originAt(new SourceFile("A.java", ""), 0, "A.main");

  function expectRefusal(body: Block, reason: string) {
    const fit = () => print([{ kind: "do", body, origin }]);
    expect(fit).toThrow(LuaLimitError);
    expect(fit).toThrow(expect.objectContaining({ origin, message: expect.stringContaining(reason) }));
  }

  test("too many loop variables", () => {
    expectRefusal(read(`for ${names(250)} in f do end`), "loop variables");
  });

  test("more nesting than the stack holds", () => {
    expectRefusal(inIfs(50000, []), "nested too deeply");
  });
});
