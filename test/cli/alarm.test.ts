import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Alarm } from "../../src/cli/watch/alarm.js";
import { writeTree } from "../support/folders.js";
import { testFolder } from "../support/test-folder.js";

const HOUR = 3_600_000;

test.each(["src", "src/game/Hero.java"])("ends a pause when a Java file is saved under %s", async (path) => {
  const folder = testFolder({ "src/game/Hero.java": "" });
  const alarm = new Alarm([join(folder, "missing"), join(folder, path)]);
  onTestFinished(() => alarm.close());
  const pause = alarm.pause(HOUR);
  writeTree(folder, { "src/game/Hero.java": "class Hero {}" });
  await expect(pause).resolves.toBeUndefined();
});
