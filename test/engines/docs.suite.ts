import luaparse from "luaparse";
import { describe, expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { asFile, snippets } from "./snippets.js";

const enginePages = ["love", "luanti", "roblox", "defold"].map((engine) => `engines/${engine}.md`);

describe.each(["interop.md", ...enginePages])("%s", (page) => {
  test.each(snippets(page, "java").map(asFile).flatMap(Object.entries))("%s compiles", (path, java) => {
    const files = Object.values(luaFor({ [path]: java }));
    expect(files).not.toEqual([]);
    for (const lua of files) luaparse.parse(lua, { luaVersion: "5.1" });
  });
});
