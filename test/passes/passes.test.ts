// Each pass has a Java file here, and beside it the IR of that file's methods just before and after the pass first
// changes them. The pass must change each method of the class `Test`, except those whose names start with `keeps`.
// Private methods are only there to be called. The factory of an exception class inside `Test` counts as a method.
// After a change that is meant: npx vitest run test/passes --update
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyze, newClassTable } from "../../src/driver/check-sources.js";
import { toIr } from "../../src/driver/compile.js";
import { isThrowable } from "../../src/ir/entities.js";
import { printFunction } from "../../src/ir/print.js";

const passes = readdirSync(new URL("../../src/optimize/passes", import.meta.url))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => name.replace(/\.ts$/, ""));

function watch(pass: string) {
  const table = newClassTable({});
  analyze(table, [{ path: "Test.java", text: readFileSync(new URL(`${pass}.java`, import.meta.url), "utf8") }]);
  expect(table.diagnostics.list()).toEqual([]);
  const methods = new Map<string, { latest: string; change?: string }>();
  toIr(
    table,
    {},
    {
      observe(one, code, stage) {
        const isException = one.role === "factory" && one.owner.name.startsWith("Test$") && isThrowable(one.owner);
        const isMethod = one.owner.name === "Test" && one.role === "method" && !one.symbol!.modifiers.has("private");
        const isListing = pass === "fixed-hash-listing" && one.symbol?.name === "hasFixedHash";
        if (!isException && !isMethod && !isListing) return;
        const name = (isException ? one.owner.symbol : one.symbol)!.name;
        const [known, latest] = [methods.get(name), printFunction(one, code)];
        const isChanged = stage === pass && known!.latest !== latest;
        const change = known?.change ?? (isChanged ? `// before\n${known!.latest}// after\n${latest}` : undefined);
        methods.set(name, { latest, change });
      },
    },
  );
  return methods;
}

test.each(passes)("%s", async (pass) => {
  const methods = watch(pass);
  const changed = [...methods].filter(([, { change }]) => change !== undefined);
  await expect(changed.map(([, { change }]) => change).join("\n")).toMatchFileSnapshot(`${pass}.ir`);
  expect(changed).not.toEqual([]);
  expect(changed.map(([name]) => name)).toEqual([...methods.keys()].filter((name) => !/^keeps/i.test(name)));
});
