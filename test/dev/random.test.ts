import { expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { isWide } from "../support/matrix.js";
import { runLua } from "../support/vms.js";
import { RandomGame } from "./random-game.js";
import { MAIN, Playing, reloadingVms } from "./support.js";

const [SEEDS, ROUNDS] = isWide ? [6, 8] : [1, 4];
const EDITS_PER_ROUND = 4;

const runs = Array.from({ length: reloadingVms.length && SEEDS }, (_, index) => ({
  seed: index + 1,
  vm: reloadingVms[index % reloadingVms.length],
}));

// The state is taken before the edit, so a reload that loses or damages any of it shows as well.
test.each(runs)(
  "after random edits, a game plays as an ordinary build does from the same state: $seed",
  async ({ seed, vm }) => {
    const model = new RandomGame(seed);
    const game = await Playing.start(vm, model.source());
    await game.step("play");
    for (let round = 0; round < ROUNDS; round++) {
      const state = await game.step("save");
      for (let edit = 0; edit < EDITS_PER_ROUND; edit++) model.edit();
      const source = `import java.util.*; ${model.source()}`;
      expect(await game.save({ "Game.java": source }), source).not.toContain("restart");
      const reloaded = `${await game.step("play")}\n${await game.step("save")}\n`;

      const fresh = { "Main.java": MAIN, "Game.java": `import java.util.*; ${model.source(state)}` };
      const expected = await runLua(vm, luaFor(fresh, { bundle: true }), { stdin: "restore\nplay\nsave\n" });
      expect({ stdout: reloaded, stderr: "", status: 0 }, source).toEqual(expected);
    }
  },
);
