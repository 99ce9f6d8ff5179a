import { expect, test } from "vitest";
import type { Options } from "../../src/index.js";
import { sample } from "../support/matrix.js";
import { game, rebuilding } from "./project.js";
import { editAtRandom } from "./random-edits.js";

const modes: Options[] = [{}, { target: "luajit", bundle: true }, { target: "5.4", optimize: false }];

test.each(sample(modes, 1))(
  "gives the output of a cold build all through a random series of edits, with %j",
  (options) => {
    let seed = 1 + modes.indexOf(options);
    const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    const build = rebuilding(options);
    let sound = game;
    const outcomes = Array.from({ length: 40 }, (_, round) => {
      const files = editAtRandom(sound, below, round % 8 < 6);
      const outcome = build(files);
      if (outcome !== "errors") sound = files;
      return outcome;
    });
    expect(outcomes.filter((outcome) => outcome === "reused").length).toBeGreaterThan(10);
  },
);
