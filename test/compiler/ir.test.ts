// The verifier itself. test/support/programs.ts runs it after each pass on the conformance programs.
import { expect, test } from "vitest";
import { declare, int, leave, local, returning, sequence } from "../../src/ir/build.js";
import { verify } from "../../src/ir/verify.js";

const x = { name: "x", type: "int" } as const;

test.each([
  ["x is not in scope", [returning(local(x), undefined)]],
  ["x is declared twice", [declare(x, int(1), undefined), declare(x, int(2), undefined)]],
  ["no done encloses a break", [leave({ name: "done" }, undefined)]],
  ["a sequence is left", [returning(sequence([declare(x, int(1), undefined)], int(1)), undefined)]],
])("the verifier finds that %s", (problem, body) => {
  expect(() => verify({ parameters: [], body }, "test")).toThrow(problem);
});
