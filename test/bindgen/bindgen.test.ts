import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkSources } from "../../src/driver/check-sources.js";
import { transpile } from "../../src/index.js";
import { bindgen } from "../../src/tools/bindgen/bindgen.js";
import { bundleScript } from "../support/bundle-script.js";
import { readTree } from "../support/folders.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";

const read = (path: string) => readFileSync(join(import.meta.dirname, path), "utf8");
const annotations = Object.entries(readTree(join(import.meta.dirname, "annotations"))).map(([path, text]) => ({
  path,
  text,
  module: "unused",
}));
const farm = bindgen(annotations, "api");

test("Java reaches an engine through the bindings", async () => {
  const sources = [...farm.files, { path: "Farmer.java", text: read("Farmer.java") }];
  const { files, diagnostics } = transpile(sources, { bundle: true });
  expect(diagnostics).toEqual([]);
  const cwd = testFolder({ "main.lua": `do ${read("engine.lua")} end\n${files[0].text}` });
  expect(
    await runProcess(process.execPath, [bundleScript("test/support/hosts/fengari.ts"), "main.lua"], { cwd }),
  ).toEqual({
    stdout: "1.0 cow4 hen'2\n2.0 moo! true 8\n2.5 null\nat3:4\nLATE-AUTUMN #7 null\nPLUS/9\n7.0 5 6\n6 true 12\n",
    stderr: "",
    status: 0,
  });
});

test("what is skipped is listed and counted", () => {
  expect(farm.skipped.map(({ line, name }) => `${line} ${name}`)).toEqual([
    "27 farm.Object.secret",
    "39 farm.Animal: farm.Edible",
    "41 farm.Animal @operator band",
    "78 Spade",
    "97 @param broken fun(a:",
    "102 hidden.away",
  ]);
  expect(farm.functions).toEqual({ found: 18, bound: 17 });
});

test("the order of the files and their line ends change nothing", () => {
  const windows = annotations.toReversed().map((file) => ({ ...file, text: file.text.replaceAll("\n", "\r\n") }));
  expect(bindgen(windows, "api")).toEqual(farm);
});

test.each([
  ["a syntax error loses one statement", "function a(\n---@return integer\nfunction b() end", "native int b();"],
  [
    "an optional before a required one",
    "---@param a? number\n---@param b string\nfunction f(a, b) end",
    "f(Double a, String b)",
  ],
  [
    "two names that become one",
    "function a_b() end\nfunction aB() end",
    '@Name("aB")\n    public static native void aB_();',
  ],
  ["a class named like one of Java's", "---@class math\nmath = {}\nfunction math.f() end", "class LuaMath"],
  ["classes that differ by case", "---@class Ab\n---@class AB", "class LuaAB"],
  ["classes that extend each other", "---@class A: B\n---@class B: A", "public class A {"],
  ["aliases of each other", "---@alias A B\n---@alias B A\n---@param a A\nfunction f(a) end", "f(Object a)"],
  ["an unstated result", "function get_name(id) end", "native Object getName(Object id)"],
  ["a table that no file declares", "function a.b.c() end", '@Extern("a.b")'],
  ["a returned table", "return { go_on = function() end }", "static native void goOn();"],
  ["an enum of strings", '---@enum Dir\nlocal Dir = { up = "u" }', '@Name("u") U,'],
  [
    "a callback's several results",
    "---@class A\n---@field f (fun(): string, integer)?",
    "record FResult(String value1, int value2)",
  ],
  [
    "too many unions",
    `---@overload fun(${[..."abcde"].map((name) => `${name}: string|number`)})\nfunction f() end`,
    "double d, Object e)",
  ],
  [
    "an override with another result",
    "---@class A\n---@field f fun(self): string\n---@class B: A\n---@field f fun(self): integer",
    "native int f_();",
  ],
])("%s", (_, text, expected) => {
  const { files } = bindgen([{ path: "a.lua", text, module: "a" }], "api");
  expect(files.map((file) => file.text).join("")).toContain(expected);
  expect(checkSources(files)).toEqual([]);
});
