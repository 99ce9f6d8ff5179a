import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import schema from "../../moonbean.schema.json" with { type: "json" };
import { Config } from "../../src/cli/config/config.js";
import { keys } from "../../src/cli/config/keys.js";
import { readAssets } from "../../src/cli/input/assets.js";
import { renameEntry } from "../../src/cli/output/entry-file.js";
import { writeOutput } from "../../src/cli/output/write-output.js";
import { targetNames } from "../../src/lua/targets.js";
import { projectRoot } from "../support/bundle-script.js";
import { testFolder } from "../support/test-folder.js";

const load = (content: string | Uint8Array) =>
  new Config(join(testFolder({ "moonbean.json": content }), "moonbean.json"));

test("the schema and docs/cli.md have the keys that are read", () => {
  expect(Object.keys(schema.properties)).toEqual(Object.keys(keys));
  expect(schema.properties.target.enum).toEqual(targetNames);
  const docs = readFileSync(join(projectRoot, "docs", "cli.md"), "utf8");
  for (const key of Object.keys(keys)) expect(docs).toContain(`\n| \`${key}\` |`);
});

test.each([
  ['{\n  "sorces": []\n}', '2:3: unknown key "sorces"', 'did you mean "sources"?'],
  ['{"outDir": "a"}', "1:2: unknown key", '"out"'],
  ['{"constructor": 1}', "1:2: unknown key", "the keys are"],
  ['{"out": "a",\r\n"out": "b"}', '2:1: "out" is given twice', ""],
  ['{"sources": "src"}', '1:13: "sources" must be an array', '["src"]'],
  ['{"target": 5.1}', '1:12: "target" needs a string', ""],
  ['{"target": "LuaJIT"}', "1:12: unknown target", '"luajit"'],
  ['{"bundle": "true"}', '1:12: "bundle" must be true or false', ""],
  ['{"encoding": "morse"}', "1:14: unknown encoding", "UTF-8"],
  ['{"entryFile": "../a.lua"}', '1:15: "entryFile" must be', "init.lua"],
  ['{"out": "a\\tmp"}', "1:9: this path", "write paths with /"],
  ['{"out": "a\\lua"}', "1:11: this backslash", "write paths with /"],
  ['{"out": "a",\n}', "1:12: JSON allows no comma", "remove it"],
  ['{"out": "a"\n"main": "B"}', "2:1: a comma is missing", ""],
  ['{"sources": ["a", // b, c\n]}', "1:17: JSON allows no comma", "remove it"],
  ['{"out" "a"}', "1:8: expected ':', but found '\"a\"'", ""],
  ['{"out": "a"', "1:12: expected ',' or '}', but the file ends", ""],
  ['{"out": "a\tb"}', "1:11: a JSON string cannot hold a tab", ""],
  ['{"out": "c:\\users"}', "1:12: this backslash", "write paths with /"],
  ["{} {}", "1:4: expected the end of the file", ""],
  ["{\n/* note\n}", "2:1: this comment is not closed", ""],
  ["{\n# note\n}", "2:1: '#' is not JSON", "starts with //"],
  ["{“out”: 1}", "1:2: '“out”' is not JSON", "straight double quotes"],
  ['{"out": "a}', "1:9: this string is not closed", ""],
  ["", "1:1: expected a value, but the file ends", ""],
  ["[]", "1:1: expected an object", ""],
  ["[".repeat(200_000), "1:1: this is nested too deeply", ""],
  [Buffer.from('{"out": "é"}', "latin1"), "1:10: this is not UTF-8", "save it"],
])("refuses %#: $1", (text, message, hint) => {
  const expected = {
    message: expect.stringContaining(`moonbean.json:${message}`),
    ...(hint && { hint: expect.stringContaining(hint) }),
  };
  expect(() => load(text)).toThrow(expect.objectContaining(expected));
});

test("reads the file as Windows tools save it", () => {
  const text = '{\r\n\t"out": "büild\\\\lua"\r\n}';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const content of [`\ufeff${text}`, `${text}\x1a`, utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)]) {
    expect(load(content).values.out?.path).toBe("büild/lua");
  }
});

test("skips comments and any kind of space, but not inside a string", () => {
  const text = '// 5" disk\n{\n\u00a0\f/* "main": "A", */ "out":\u3000"a\u00a0//b" // last\n}';
  expect(load(text).values).toEqual({ out: { path: "a\u00a0//b", at: text.indexOf('"a') } });
});

test("a missing path is reported at its line", () => {
  expect(() => load('{"sources": [\n"src"]}').existing("sources")).toThrow(/json:2:1: .*src does not exist/);
});

test("assets may not overlap the output, or take the path of another file", () => {
  const folder = testFolder({ "a/Main.lua": "", "b/Main.lua": "" });
  const [a, b, out] = ["a", "b", "out"].map((name) => join(folder, name));
  expect(() => readAssets([folder], out, [])).toThrow("overlap");
  expect(() => readAssets([a], folder, [])).toThrow("overlap");
  expect(() => readAssets([a, b], out, [])).toThrow("would be one file");
  expect(() => readAssets([a], out, [{ path: "main.lua", text: "" }])).toThrow("the generated main.lua");
});

test("assets may not lead into the output through a link", () => {
  const folder = testFolder({ "art/a.png": "", "out/main.lua": "" });
  symlinkSync(join(folder, "out"), join(folder, "art", "built"), "junction");
  expect(() => readAssets([join(folder, "art")], join(folder, "out"), [])).toThrow("a link into the output");
});

test("an asset that changes only in bytes that look like a line end is copied again", async () => {
  const out = testFolder();
  await writeOutput(out, [{ path: "a.png", content: Buffer.from([255, 13, 10]) }]);
  await writeOutput(out, [{ path: "a.png", content: Buffer.from([255, 10]) }]);
  expect([...readFileSync(join(out, "a.png"))]).toEqual([255, 10]);
});

test("the entry file may not take a module's name", () => {
  expect(() => renameEntry([{ path: "Init.lua", text: "" }], "init.lua")).toThrow("clashes with the module Init.lua");
});
