import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { Rebuilder } from "../../src/driver/rebuild/rebuilder.js";
import { transpile } from "../../src/index.js";
import { makeFolder, removeFolder } from "../support/folders.js";
import { isWide, sample } from "../support/matrix.js";
import { describeProgram } from "../support/programs.js";
import { runLua, vms } from "../support/vms.js";

const folder = import.meta.dirname;
const read = (path: string) => readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n");
const source = (path: string) => ({ path, text: read(path) });
const textsOf = ({ files }: ReturnType<typeof transpile>) =>
  Object.fromEntries(files.map(({ path, text }) => [path, text]));

for (const name of ["Rules", "RoundTrips"]) describeProgram(name, [source(`${name}.java`)], Buffer.from("done\n"));

describe("the released format", () => {
  const json = read("saves/game-1.json").trimEnd();
  const fixtures = `
    local function areEqual(a, b)
      if type(a) ~= "table" or type(b) ~= "table" then return a == b end
      for key, value in pairs(a) do if not areEqual(value, b[key]) then return false end end
      for key in pairs(b) do if a[key] == nil then return false end end
      return getmetatable(b) == nil
    end
    return { json = [==[${json}]==], table = require("saved"), areEqual = areEqual }`;

  test("is read and written, in modules", async () => {
    const files = textsOf(transpile([source("Game.java"), source("Released.java")]));
    for (const vm of sample(vms, 2)) {
      const result = await runLua(vm, { ...files, "fixtures.lua": fixtures, "saved.lua": read("saves/game-1.lua") });
      expect(result, vm.name).toEqual({ stdout: `true\ntrue\ntrue\n${json}\n`, stderr: "", status: 0 });
    }
  });

  // Debian's libgoogle-gson-java.
  const gson = "/usr/share/java/gson.jar";
  test.runIf(isWide && existsSync(gson) && spawnSync("javac", ["-version"]).status === 0)("is read by Gson", () => {
    const classes = makeFolder({});
    const files = ["Game.java", "ReadWithGson.java"].map((name) => join(folder, name));
    spawnSync("javac", ["-encoding", "UTF-8", "-cp", gson, "-d", classes, ...files]);
    const words = ["-cp", classes + delimiter + gson, "ReadWithGson", join(folder, "saves/game-1.json")];
    const { stdout, stderr } = spawnSync("java", words, { encoding: "utf8" });
    removeFolder(classes);
    expect(stdout + stderr).toBe("equal\n");
  });
});

const program = (declarations: string, code: string) => [
  {
    path: "Test.java",
    text: `import java.util.*; import lua.*; import lua.data.*;
      public class Test { ${declarations} public static void main(String[] args) { ${code} } }`,
  },
];

test.each([
  ["record A(List<Map<String, Random>> x) {}", "A.x: java.util.Random has no saved form"],
  ["record A(LuaTable<String, String> x) {}", "A.x: LuaTable stands for Lua values"],
  ["record A(List x) {}", "A.x: List lacks its type arguments"],
  ["record A(B<Runnable> x) {} record B<T>(T y) {}", "A.x.y: java.lang.Runnable has no saved form"],
  ["record A<T>(T x) {}", "A: A lacks its type arguments"],
  ["class A {}", "A: A is an inner class, and should be static"],
  ["static class A extends ArrayList<String> {}", "A: A extends java.util.ArrayList"],
  ["static class B { int x; } static class A extends B { int x; }", 'A: A has two members that are saved as "x"'],
  ["interface A { void run(); }", "A: no named class extends or implements A"],
  ["sealed interface A {} record B(Runnable y) implements A {}", "A, as B.y: java.lang.Runnable has no saved form"],
  [
    'interface A {} record B() implements A {} @SavedAs("B") record C() implements A {}',
    'A: two kinds of A are saved as "B"',
  ],
])("%s cannot be saved", (declarations, message) => {
  const { diagnostics } = transpile(program(declarations, 'Json.read("", A.class);'));
  expect(diagnostics.map((one) => one.message)).toEqual([`cannot save or read ${message}`]);
});

const wrapped = `record A(int x) {} record B(int y) {} record Unused(int z) {}
  static <T> T load(Class<T> type) { return Json.read("{}", type); }
  static String save(Object state) { return Json.write(state); }`;

test("only the types that reach a call are described, also through a wrapper", async () => {
  const code = 'System.out.println(load(A.class) + " " + save(new B(2)) + " " + new Unused(3));';
  const files = textsOf(transpile(program(wrapped, code)));
  expect(files["Test.lua"].match(/\w+(?=\.__fields)/g)).toEqual(["Test_A", "Test_B"]);
  expect((await runLua(vms[0], files)).stdout).toBe('A[x=0] {"y":2} Unused[z=3]\n');
});

test("a rebuild follows the types that a body saves", () => {
  const rebuilder = new Rebuilder();
  for (const code of ["save(new A(1));", "load(B.class); save(new A(1));", "new A(1);"]) {
    expect(rebuilder.build(program(wrapped, code), {})).toEqual(transpile(program(wrapped, code)));
  }
});
