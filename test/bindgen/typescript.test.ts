import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readBindgenInput } from "../../src/cli/input/bindgen-inputs.js";
import { openDeclarations } from "../../src/cli/input/declaration-files.js";
import { checkSources } from "../../src/driver/check-sources.js";
import { transpile } from "../../src/index.js";
import { bindgenFromTypeScript } from "../../src/tools/bindgen/typescript/read-declarations.js";
import { bundleScript } from "../support/bundle-script.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";

const read = (path: string) => readFileSync(join(import.meta.dirname, path), "utf8");
const bind = (folder: string) => bindgenFromTypeScript(openDeclarations(readBindgenInput(folder)), "api");
const mine = bind(join(import.meta.dirname, "declarations"));

/** The Java for some files, which must be valid, with each run of white space as one space. */
function javaFor(tree: Record<string, string>) {
  const { files } = bind(testFolder(tree));
  expect(checkSources(files)).toEqual([]);
  return files.map(({ text }) => text.replace(/\s+/g, " ")).join("");
}

test("Java reaches an engine through the bindings", async () => {
  const { files, diagnostics } = transpile([...mine.files, { path: "Miner.java", text: read("Miner.java") }], {
    bundle: true,
  });
  expect(diagnostics).toEqual([]);
  const cwd = testFolder({ "main.lua": `do ${read("mine.lua")} end\n${files[0].text}` });
  const lines = [
    "arrived: cart of 2",
    "6 3.0 null rumble",
    "ROCK_SALT 3",
    "hill/nil 2/rock-salt nil/north",
    "IRON #0 bc",
    "9",
    "12.0 done 3.0 dingding",
  ];
  expect(
    await runProcess(process.execPath, [bundleScript("test/support/hosts/fengari.ts"), "main.lua"], { cwd }),
  ).toEqual({
    stdout: `${lines.join("\n")}\n`,
    stderr: "",
    status: 0,
  });
});

test("what is skipped is listed and counted", () => {
  expect(mine.skipped.map(({ line, name }) => `${line} ${name}`)).toEqual(["18 Cart.and", "50 Lantern"]);
  expect(mine.functions).toEqual({ found: 14, bound: 13 });
  expect(mine.fields).toEqual({ found: 11, bound: 11 });
});

test("an optional parameter of any type may be left out", () => {
  const java = javaFor({ "a.d.ts": "/** @noSelf */ declare namespace mail { function post(note?: any): void }" });
  expect(java).toContain("void post();");
});

test("awkward declarations for TypeScriptToLua", () => {
  const java = javaFor({
    "a.d.ts": `
      declare function greet(name: string): void;
      declare namespace clock { function tick(): void }
      /** @noSelf */
      declare namespace quiet { function each(visit: (this: string, n: number) => void): void; function wait(): void }
      interface List { next?: List; items: Json }
      type Json = string | Json[] | { [key: string]: Json };
      interface Left { l(): void; m(): void } interface Right { r(): void } interface Both extends Left, Right {}
      interface Cat extends Left { c: 1 } interface Dog extends Left { d: 1 }
      declare const pet: Cat | Dog | undefined;
      interface Row { size: number; [column: number]: string }
      interface Loop extends Loop { x: number }
      interface Pile<T> { top(): T; all(): LuaMultiReturn<T[]>; onDrop: (this: void) => void }
      interface Notes extends Pile<{ text: string }> {}
      declare const broken: ;`,
    "lib/tools.d.ts": "declare function make(this: void): number; export = make;",
  });
  for (const expected of [
    "static native void greet(Object self, String name);",
    "public static Clock INSTANCE;",
    "void call(String self, double n);",
    "static native void wait_();",
    "@Plain public class LuaList { public LuaList next; public Object items; }",
    "class Both extends Left { protected Both() {} public native void r(); }",
    "public static Left pet;",
    "public OnDrop onDrop;",
    "@MultiReturn public native T[] all();",
    "class Notes extends Pile<Notes.Item>",
    '@Operator("{}") public Row() {} @Operator("[]") public native String get(double key);',
    '@Extern(module = "lib.tools") public class LibTools {',
    '@Name("") public static native double call();',
  ])
    expect(java).toContain(expected);
});

test("the conventions of roblox-ts, in the file that package.json names", () => {
  const java = javaFor({
    "package.json": '{ "types": "out/index.d.ts" }',
    "unused.d.ts": "declare const unused: number;",
    "out/index.d.ts": `
      interface Janitor {
        Add(task: Callback): LuaTuple<[boolean, string]>;
        readonly Count: () => number;
        Owners: Map<string, number>;
      }
      interface JanitorConstructor { new (name?: string): Janitor; Is: (value: unknown) => boolean }
      declare const Janitor: JanitorConstructor;
      export = Janitor;`,
  });
  for (const expected of [
    '@Extern(module = "out") public class Janitor {',
    "public LuaTable<String, Double> owners;",
    "public Janitor() {} public Janitor(String name) {}",
    '@Name("Is") public static native boolean is(Object value);',
    '@Name("Add") public native AddResult add(Runnable task);',
    '@Name("Count") @NoSelf public native double count();',
  ])
    expect(java).toContain(expected);
  expect(java).not.toMatch(/unused|Constructor/);
});
