import fc from "fast-check";
import { expect, test } from "vitest";
import { type Budget, everyVm } from "../../src/lua/limits/budget.js";
import { fitLimits } from "../../src/lua/limits/fit-limits.js";
import { surveyChunk } from "../../src/lua/limits/survey.js";
import { runLua, vms } from "../support/vms.js";
import { expectOutput, print, read } from "./lua-source.js";
import { harness, randomProgram } from "./random-program.js";

// With budgets this small, ordinary programs go through every rewriting.
const shares: Record<string, Partial<Budget>> = {
  locals: { locals: 16, loopLocals: 5, parameters: 3, targets: 3 },
  upvalues: { upvalues: 4 },
  nesting: { depth: 16, blockDepth: 2, expressionDepth: 5, arms: 2, links: 3 },
  size: { blockSize: 200, expressionSize: 100, chunkSize: 400, temporaries: 22, arguments: 4 },
};
const skippingNothing = { isSmall: false, isDistinct: false, fits: false, small: new Set<never>() };
const budgets = [...Object.entries(shares), ["everything", Object.assign({}, ...Object.values(shares))] as const];
const vm = vms.findLast(({ name }) => name.startsWith("lua5")) ?? vms[vms.length - 1];

test.each(budgets.map(([name, budget], index) => ({ name, budget, index })))(
  "random programs do the same when short of $name",
  async ({ budget, index }) => {
    const count = 6;
    const dialect = { hasGoto: vm.target !== "5.1" };
    const seeds = fc.sample(fc.noBias(fc.integer()), { seed: index, numRuns: count });
    const runs = seeds.map((seed) => `run(${randomProgram(seed, dialect)})`);
    const source = harness + runs.join("\n");
    const { stdout, stderr } = await runLua(vm, { "main.lua": source });
    expect(stderr).toBe("");
    expect(stdout.trim().split("\n")).toHaveLength(count);
    const fitted = print(fitLimits(read(source), { ...everyVm, ...budget }));
    expect(fitted).not.toBe(print(read(source)));
    expect(fitted).toBe(print(fitLimits(read(source), { ...everyVm, ...budget }, skippingNothing)));
    await expectOutput(fitted, stdout, [vm]);
  },
);

const limits = Object.keys(everyVm) as (keyof Budget)[];
const roomy = { ...everyVm, depth: 2 ** 20, blockSize: 2 ** 20, expressionSize: 2 ** 20, chunkSize: 2 ** 20 };

test.each(limits)("the survey skips no pass that a shortage of %s would give work to", (limit) => {
  for (const seed of fc.sample(fc.noBias(fc.integer()), { seed: limits.indexOf(limit), numRuns: 4 })) {
    const chunk = read(`run(${randomProgram(seed, { hasGoto: true })})`);
    for (const answer of ["isSmall", "fits"] as const) {
      // The tightest budget that gets the answer is where a wrong estimate would show.
      let [low, high] = [0, 2 ** 20];
      while (high - low > 1) {
        const middle = (low + high) / 2;
        if (surveyChunk(chunk, { ...roomy, [limit]: middle })[answer]) high = middle;
        else low = middle;
      }
      const budget = { ...roomy, [limit]: high };
      expect(surveyChunk(chunk, budget)[answer]).toBe(true);
      if (answer === "isSmall" && low === 0) continue;
      expect(print(fitLimits(chunk, budget))).toBe(print(fitLimits(chunk, budget, skippingNothing)));
    }
  }
});
