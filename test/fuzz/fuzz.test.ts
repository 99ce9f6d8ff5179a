import { expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { compareModes, describeSetting, FAILED, settings } from "./compare.js";
import { randomProgram } from "./random-program.js";

/** Three programs about the language, two about numbers and seven about collections. */
const SEEDS = [0, 25, 50, 1, 6, 2, 3, 4, 5, 7, 8, 9];
const TARGETS = ["portable", "5.4", "luajit"];

test("a seed always gives the same program, and another seed a different one", () => {
  expect(randomProgram(1)).toBe(randomProgram(1));
  expect(randomProgram(2).replace("p2", "p3")).not.toBe(randomProgram(3));
});

TARGETS.flatMap((name) => settings.find(({ target }) => target === name) ?? []).forEach((setting, index) => {
  test(`random programs print the same with and without optimisation: ${describeSetting(setting)}`, async () => {
    const seeds = sample(SEEDS, 4, setting.target).map((seed) => seed + index * 100);
    const programs = seeds.map((seed) => ({ seed, text: randomProgram(seed) }));
    for (const { seed, plain, optimized } of await compareModes(programs, setting)) {
      expect(plain, `seed ${seed}`).not.toContain(FAILED);
      expect(plain, `seed ${seed}`).not.toBe("");
      expect(optimized, `seed ${seed}`).toBe(plain);
    }
  });
});
