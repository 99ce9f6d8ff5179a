// No test here is timed: exponential work would outlast any timeout.
import { expect, test } from "vitest";
import { check } from "./support.js";

const repeat = (count: number, part: (index: number) => string, separator = "") =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);

function codesOf(statements: string, members = "") {
  const text = `import java.util.*; import java.util.function.*;
    class T {
      static <X> X id(X x) { return x; }
      static <A, B> B apply(A a, Function<A, B> f) { return f.apply(a); }
      static int overloaded(IntUnaryOperator f) { return 1; }
      static int overloaded(BinaryOperator<String> f) { return 1; }
      int a; boolean b; ${members}
      void run() { ${statements} }
    }`;
  return check(text).map(({ code }) => code);
}

test.each([
  ["generic calls", "id(", ")"],
  ["generic calls with lambdas", "apply(1, v# -> ", ")"],
  ["overloaded calls with lambdas", "overloaded(v# -> { return ", "; })"],
  ["diamonds with bodies", "new Supplier<>() { public Object get() { return ", "; } }"],
  ["switch expressions", "switch (a) { default -> { yield ", "; } }"],
  ["conditionals", "b ? id(1) : ", ""],
])("150 nested %s check, and a fault at their centre is one error", (_, opening, closing) => {
  const around = (centre: string) =>
    `Object x = ${repeat(150, (index) => opening.replace("#", String(index)))}${centre}${closing.repeat(150)};`;
  expect(codesOf(around("1"))).toEqual([]);
  expect(codesOf(around("nope"))).toEqual(["unknown-variable"]);
});

test.each([
  ["150 nested loops", `${"while (b) { try {".repeat(150)} a++; ${"} finally { a++; } }".repeat(150)}`],
  ["5,000 terms", `a = a${" + a * a".repeat(5000)};`],
  ["5,000 arms", `${"if (b) a++; else ".repeat(5000)};`],
  ["5,000 cases", `switch (a) { ${repeat(5000, (index) => `case ${index}: a++; break;`)} }`],
  ["50,000 elements", `int[] x = { ${"-1, ".repeat(50_000)} };`],
])("%s check", (_, statements) => {
  expect(codesOf(statements)).toEqual([]);
});

test("each of 1,000 generic arguments counts", () => {
  const entries = repeat(1000, (index) => `Map.entry(${index}, "")`, ", ");
  expect(codesOf(`Map<Integer, String> x = Map.ofEntries(${entries});`)).toEqual([]);
  expect(codesOf(`Map<Integer, String> x = Map.ofEntries(${entries}, Map.entry(1, 1));`)).toHaveLength(1);
});

test("interfaces that are inherited along 2^60 paths check", () => {
  const level = (index: number) =>
    repeat(2, (side) => `interface I${index + 1}_${side} extends I${index}_0, I${index}_1 {}`);
  const members = `interface I0_0 {} interface I0_1 {} ${repeat(60, level)} class C implements I60_0 { String s; }`;
  expect(codesOf("", members)).toEqual([]);
});

test("a constant string that keeps doubling is refused", () => {
  const doubled = repeat(40, (index) => `final String s${index + 1} = s${index} + s${index};`);
  expect(codesOf(`final String s0 = "a"; ${doubled}`)).toEqual(["too-long"]);
});

test("a chain of constants that outruns the stack is refused", () => {
  const chain = repeat(20_000, (index) => `static final int K${index} = T.K${index + 1};`);
  expect(codesOf("", `${chain} static final int K20000 = 1;`)).toEqual(["nested-too-deeply"]);
});
