// A library on the source path that names classes which the build lacks. Those in `withheld` are given only to javac.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import type { Options } from "../../src/driver/options.js";
import { transpile } from "../../src/index.js";
import { anyVm, runOn } from "../compiler/support.js";
import { readTree } from "../support/folders.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const sourcesOf = (files: Record<string, string>) => Object.entries(files).map(([path, text]) => ({ path, text }));
const sourcepath = sourcesOf(readTree(fileURLToPath(new URL("library", import.meta.url))));

describe.each(["Unused", "Needed"])("%s prints what the JVM does", (name) => {
  test.each([{ bundle: true }, { optimize: false }])("with %j", async (options) => {
    const outcome = await runOn(anyVm, { [`${name}.java`]: read(`${name}.java`) }, { ...options, sourcepath });
    expect(outcome).toEqual({ stdout: read(`${name}.out`), stderr: "", status: 0 });
  });
});

/** A program of these statements, with a class `Lib` of these members on the source path. */
function project(members: string, statements: string, options: Options = {}) {
  const text = `import extra.*; import java.io.*; import java.util.*; import java.util.function.*;
    class Lib { ${members} }`;
  const main = { "Main.java": `class Main { void main() { ${statements} } }` };
  const all = { ...options, bundle: true, sourcepath: [{ path: "Lib.java", text }] };
  return { build: () => transpile(sourcesOf(main), all), run: () => runOn(anyVm, main, all) };
}

describe("the warning", () => {
  const members = `static int one() { return 1; }
    static final File HOME = new File("home");
    static final Object COUNTED = List.of(one(), Plugin.DEFAULT);
    static void outer() { inner(); }
    static void inner() { "".notify(); }
    static void never() { Plugin.count(); }`;

  test("lists each place that is reached, and how", () => {
    const { diagnostics, warnings } = project(members, "Lib.outer(); print(Lib.HOME);").build();
    expect(diagnostics).toEqual([]);
    expect(warnings).toMatchObject([{ code: "missing-at-run-time", path: "Lib.java", line: 3 }]);
    expect(warnings[0].message.split("\n").slice(1)).toEqual([
      "  Lib.java:3 needs java.io.File",
      "    reached by Main.main",
      "  Lib.java:4 needs extra.Plugin, so the initialiser of COUNTED is left out, with its side effects",
      "    reached by Main.main > Lib.<clinit>",
      "  Lib.java:6 needs java.lang.Object.notify()",
      "    reached by Main.main > Lib.outer > Lib.inner",
    ]);
  });

  test("becomes errors with strict", () => {
    const { files, diagnostics } = project(members, "Lib.outer();", { strict: true }).build();
    expect(files).toEqual([]);
    expect(diagnostics).toMatchObject([
      { line: 4, code: "unknown-class", message: "cannot find class extra.Plugin" },
      { line: 6, code: "outside-subset", hint: "reached by Main.main > Lib.outer > Lib.inner" },
    ]);
  });

  test("is not given for what the program does not use", () => {
    const unused = `static final File HOME = new File("home"); static final int NEXT = Plugin.VERSION + 1;
      static int size = List.of(1).size(); static void save(File to) { to.delete(); }
      static void check() { try { size++; } catch (PluginException e) { e.printStackTrace(); } }`;
    const built = project(unused, "Lib.check();", { strict: true }).build();
    expect(built).toMatchObject({ diagnostics: [], warnings: [] });
  });
});

test("code whose meaning depends on a missing class throws, and does not guess", async () => {
  const helpers = `static class Task implements Job { public void run() {} }
    static class Named implements Box<String> {}
    static final int LIMIT = Plugin.VERSION;
    static String take(Object value) { return "object"; }
    static String take(Runnable value) { return "runnable"; }
    static String take(String value) { return "string"; }
    static String all(List<? extends Runnable> values) { return "runnables"; }
    static String all(Object values) { return "object"; }
    static String describe(java.lang.constant.Constable value) { return "constable"; }
    static String describe(Object value) { return "object"; }
    static String give(IntSupplier value) { return "int"; }
    static String give(LongSupplier value) { return "long"; }
    static String call(Job job) { return "job"; }
    static <T> T open(Box<T> box) { return null; }
    static boolean no() { return false; }`;
  const bodies = [
    "return take(new Task());",
    "return all(List.of(new Task()));",
    'return describe("text");',
    'return (Object) "text" instanceof java.lang.constant.Constable;',
    "return give(() -> Plugin.count());",
    "return call(() -> {});",
    "return take(open(new Named()));",
    'return take(no() ? Plugin.DEFAULT : "text");',
    "return no() ? Plugin.count() : 1;",
    "switch (7) { case LIMIT: return 1; default: return 2; }",
    "switch ((java.nio.file.LinkOption) null) { case NOFOLLOW_LINKS: return 1; default: return 2; }",
    "for (Object item : (Plugin) null) {} return 1;",
    "try (Plugin plugin = null) { return 1; }",
    "if (Plugin.DEFAULT instanceof Object found) return found; return 1;",
    "return ((sun.misc.Unsafe) null).pageSize();",
    "return new Job() { public void run() {} };",
    "List<? extends Runnable> jobs = new ArrayList<Job>() {}; return jobs;",
  ];
  const methods = bodies.map((body, index) => `static Object use${index}() { ${body} }`);
  const calls = bodies.map(
    (_, index) => `try { print(Lib.use${index}()); } catch (LinkageError e) { print("threw"); }`,
  );
  const { stdout } = await project(`${helpers}\n${methods.join("\n")}`, calls.join("\n")).run();
  const printed = stdout.split("\n");
  expect(bodies.filter((_, index) => printed[index] !== "threw")).toEqual([]);
});

test.each([
  ["Lib.open().delete();", "outside-subset"],
  ["print(Lib.open().toString());", "outside-subset"],
  ["java.io.File file = Lib.open();", "outside-subset"],
  ["new Lib.Adapter();", "unknown-class"],
  ["Lib.call(() -> {});", "unknown-class"],
  ["Lib.take(new Lib.Task());", "unknown-class"],
  ["new Lib.Task().rnu();", "unknown-member"],
])("in the user's own code, %s is an error", (statements, code) => {
  const members = `static File open() { return null; } static class Adapter extends Plugin {}
    static class Task implements Job { public void run() {} } static void call(Job job) {}
    static void take(Object value) {} static void take(Runnable value) {}`;
  expect(project(members, statements).build().diagnostics).toMatchObject([{ path: "Main.java", code }]);
});

test.each(['int n = "text";', '"text".lenght();', "count++;"])(
  "a library's own mistake, %s, is an error",
  (mistake) => {
    const { diagnostics } = project(`static void run(File file) { ${mistake} }`, "Lib.run(null);").build();
    expect(diagnostics).toMatchObject([{ path: "Lib.java" }]);
  },
);
