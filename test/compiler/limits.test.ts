import { describe, expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";
import { luaFor } from "./support.js";

const many = (count: number, spell: (index: number) => string, separator = "\n") =>
  Array.from({ length: count }, (_, index) => spell(index)).join(separator);
const nested = (open: (depth: number) => string, middle: string, close: string) =>
  `${many(145, open, " ")} ${middle} ${close.repeat(145)}`;

// Each method takes 3, and what it returns follows from its text.
const cases: [name: string, body: string, result: number][] = [
  ["terms", `return ${many(5000, () => "n", " + ")};`, 15000],
  ["calls", `return ${many(5000, () => "id(n)", " + ")};`, 15000],
  ["conditions", `return ${many(5000, (index) => `n != ${index + 4}`, " && ")} ? 1 : 0;`, 1],
  ["texts", `return (${many(5000, () => '"a" + n', " + ")}).length();`, 10000],
  [
    "else if arms",
    `${many(5000, (index) => `if (n * 1500 == ${index}) return ${index + 1};`, " else ")} return 0;`,
    4501,
  ],
  ["cases", `switch (n * 1500) { ${many(5000, (index) => `case ${index}: return ${index + 1};`)} } return 0;`, 4501],
  [
    "falling cases",
    `int sum = 0; switch (n * 1500) { ${many(5000, (index) => `case ${index}: sum++;`)} } return sum;`,
    500,
  ],
  [
    "string cases",
    `return switch ("k" + n * 1500) { ${many(5000, (index) => `case "k${index}" -> ${index};`)} default -> 0; };`,
    4500,
  ],
  [
    "elements",
    `int[] all = { ${many(50000, (index) => `${index}`, ",")} }; return all[n * 15000] + all.length;`,
    95000,
  ],
  [
    "nested ifs",
    `${nested((depth) => `if (n != ${depth + 4}) { int v${depth} = id(n);`, "return v0 + v144;", "}")} return 0;`,
    6,
  ],
  [
    "nested loops",
    `${nested((depth) => `for (int i${depth} = 0; i${depth} < n - 2; i${depth}++)`, "total++;", "")} return total;`,
    1,
  ],
  ["nested calls", `return ${nested(() => "id(1 +", "n", ")")};`, 148],
  ["nested choices", `return ${nested((depth) => `(n == ${depth + 4} ? id(${depth}) :`, "7", ")")};`, 7],
  ["nested lambdas", `return ${nested(() => "get(() ->", "n", ")")};`, 3],
  ["nested tries", `${nested(() => "try {", "return n;", "} finally { total++; }")}`, 3],
];

describe.each(cases)("a method with many %s", (_, body, result) => {
  test("loads and runs on every VM", async () => {
    const java = `public class Big {
      static int total;
      static int id(int n) { return n; }
      static int get(java.util.function.IntSupplier code) { return code.getAsInt(); }
      static int run(int n) { ${body} }
      public static void main(String[] args) { print(run(args.length + 3)); }
    }`;
    const files = luaFor({ "Big.java": java });
    const used = sample(vms, 3, body);
    const results = await Promise.all(used.map(async (vm) => ({ vm: vm.name, ...(await runLua(vm, files)) })));
    expect(results).toEqual(used.map(({ name }) => ({ vm: name, stdout: `${result}\n`, stderr: "", status: 0 })));
  });
});
