// The .lua files show what the output looks like. After a change that is meant: npx vitest run golden --update
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { luaFor } from "./compiler/support.js";

test.each([
  ["Body", "portable"],
  ["Noise", "portable"],
  ["Noise", "5.4"],
  ["Noise", "luajit"],
  ["Noise", "luau"],
  ["Shapes", "luajit"],
] as const)("%s for %s", async (name, target) => {
  const java = readFileSync(new URL(`golden/${name}.java`, import.meta.url), "utf8");
  const files = luaFor({ [`${name}.java`]: java }, { target });
  await expect(files[`game/${name}.lua`]).toMatchFileSnapshot(`golden/${name}.${target}.lua`);
});
