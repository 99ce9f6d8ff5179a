import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze, newClassTable } from "../../src/driver/check-sources.js";
import { compile } from "../../src/driver/compile.js";
import { declare, int, leave, local, returning, sequence } from "../../src/ir/build.js";
import { verify } from "../../src/ir/verify.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree } from "../support/folders.js";
import { sample } from "../support/matrix.js";
import { verifier } from "../support/verifier.js";

const programs = Object.entries(readTree(join(projectRoot, "test", "conformance"))).filter(
  ([path]) => path.endsWith(".java") && !path.startsWith("library"),
);

test.each(sample(programs, 20))("the IR of %s is valid after each pass", (path, text) => {
  const table = newClassTable({});
  analyze(table, [{ path, text }]);
  expect(compile(table, { bundle: true, target: "5.4" }, verifier)).toHaveLength(1);
});

const x = { name: "x", type: "int" } as const;

test.each([
  ["x is not in scope", [returning(local(x), undefined)]],
  ["x is declared twice", [declare(x, int(1), undefined), declare(x, int(2), undefined)]],
  ["no done encloses a break", [leave({ name: "done" }, undefined)]],
  ["a sequence is left", [returning(sequence([declare(x, int(1), undefined)], int(1)), undefined)]],
])("the verifier finds that %s", (problem, body) => {
  expect(() => verify({ parameters: [], body }, "test")).toThrow(problem);
});
