import { expect, test } from "vitest";
import { type CsvFormat, parseCsv } from "../../src/tools/junit/csv.js";

const format: CsvFormat = {
  delimiter: ",",
  quote: "'",
  emptyValue: "",
  nullValues: [],
  trims: true,
  hasComments: false,
};

// The expected rows are those that JUnit 5.9.2 gives.
test.each([
  ["a, b ,,'',' c ', ", ["a", "b", null, "", " c ", null]],
  ["'a''b', a'b, a''b", ["a'b", "a'b", "a''b"]],
  ["'a'b, 'c' d, e", ["'a'b", "'c' d", "e"]],
  ["'a' , 'b'\t", ["a", "b"]],
  ["'''', ''''''", ["'", "''"]],
  ["'it's, x', y", ["'it's", "x'", "y"]],
  ["'a\nb',c", ["a\nb", "c"]],
  ["'a, b", ["a, b\n"]],
  ["#x,a\u00a0", ["#x", "a\u00a0"]],
  [",", [null, null]],
])("%j", (text, row) => {
  expect(parseCsv(text, format)).toEqual([row]);
});

test("white space can be kept, and a null value may be quoted", () => {
  const rows = parseCsv(" a , 'b' ,N,'N',' c' , ", { ...format, trims: false, nullValues: ["N"] });
  expect(rows).toEqual([[" a ", " 'b' ", null, null, " c", " "]]);
});

test("a text block has comments and blank lines", () => {
  const rows = parseCsv("a->b\n# c\n\n  \n # d -> e\n", { ...format, delimiter: "->", hasComments: true });
  expect(rows).toEqual([
    ["a", "b"],
    ["# d", "e"],
  ]);
});
