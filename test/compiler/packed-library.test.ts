import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readLibrary } from "../../scripts/library/pack-library.js";
import { readSources } from "../../scripts/library/sources.js";
import { analyze, newClassTable } from "../../src/driver/check-sources.js";
import { compile } from "../../src/driver/compile.js";

const programs = ["library/RandomCollections", "library/RegexEngine", "library/ConstantFormats", "core/FloatRounding"];

test.each(programs)("%s gives the same Lua with the packed JDK subset as with its source", (name) => {
  const text = readFileSync(new URL(`../conformance/${name}.java`, import.meta.url), "utf8");
  const [fromPacked, fromSource] = [newClassTable({}), readLibrary(readSources("java"))].map((table) => {
    analyze(table, [{ path: `${name}.java`, text }]);
    return compile(table, { bundle: true })[0].text;
  });
  expect(fromPacked).toBe(fromSource);
});
