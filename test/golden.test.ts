// The .lua files show what the output looks like. After a change that is meant: npx vitest run golden --update
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { luaFor } from "./compiler/support.js";
import { readTree } from "./support/folders.js";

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

test("a method of the dungeon example that uses a map, a queue and a list", async () => {
  const files = luaFor(readTree(fileURLToPath(new URL("../examples/dungeon/dungeon", import.meta.url))), {
    target: "5.4",
  });
  const [route] = /^function Level:route[^]*?^end\n/m.exec(files["dungeon/world/Level.lua"]) ?? [];
  await expect(route).toMatchFileSnapshot("golden/Level.route.5.4.lua");
});
