import { expect, test } from "vitest";
import { isWide } from "../support/matrix.js";
import { compareModes, describeSetting, FAILED, settings } from "./compare.js";
import { randomProgram } from "./random-program.js";

const PROGRAMS_PER_SETTING = isWide ? 5 : 2;
const TARGETS = ["portable", "5.4", "luajit"];

test("a seed always gives the same program, and another seed a different one", () => {
  expect(randomProgram(1)).toBe(randomProgram(1));
  expect(randomProgram(2).replace("p2", "p1")).not.toBe(randomProgram(1));
});

TARGETS.flatMap((name) => settings.find(({ target }) => target === name) ?? []).forEach((setting, index) => {
  test(`random programs print the same with and without optimisation: ${describeSetting(setting)}`, async () => {
    const seeds = Array.from({ length: PROGRAMS_PER_SETTING }, (_, offset) => index * PROGRAMS_PER_SETTING + offset);
    const programs = seeds.map((seed) => ({ seed, text: randomProgram(seed) }));
    for (const { seed, plain, optimized } of await compareModes(programs, setting)) {
      expect(plain, `seed ${seed}`).not.toContain(FAILED);
      expect(plain, `seed ${seed}`).not.toBe("");
      expect(optimized, `seed ${seed}`).toBe(plain);
    }
  });
});
