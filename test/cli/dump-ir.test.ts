import { join } from "node:path";
import { expect, test } from "vitest";
import { usePackage } from "../support/package.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";

const { folder } = usePackage();

const files = {
  "game/Main.java": `package game;
    public class Main {
      static class Box { private int unset; static int size(Box box) { int one = 1; return box.unset + one; } }
      public static void main(String[] args) { for (int i = 0; i < 2; i++) System.out.println(Box.size(new Box())); }
    }`,
  "game/MainTest.java": `package game;
    class MainTest { @org.junit.jupiter.api.Test void runs() { Main.main(new String[0]); } }`,
};

function dump(name: string, ...args: string[]) {
  const options = { cwd: testFolder(files), env: { MOONBEAN_DUMP_IR: name } };
  return runProcess(process.execPath, [join(folder(), "dist", "moonbean.cjs"), ...args], options);
}

test.each([
  ["Box.size", ["transpile", "game/Main.java", "--out", "out"]],
  ["game.Main.Box.size", ["run", "game/Main.java"]],
  ["Main$Box.size", ["test", "game"]],
])("MOONBEAN_DUMP_IR=%s prints the method after each pass that changes it, for %j", async (name, args) => {
  const { stdout, stderr, status } = await dump(name, ...args);
  expect(status).toBe(0);
  expect(stdout).not.toContain("// after");
  expect(stderr.match(/(?<=^\/\/ after ).*/gm)?.slice(0, 3)).toEqual([
    "lowering",
    "unset-field-folding",
    "constant-propagation",
  ]);
  expect(stderr).toContain("int game.Main$Box.size(ref box) {\n  int one = 1;\n  return box.unset + one;\n}\n");
});

test("a name that matches nothing gets a note, and the program still runs", async () => {
  expect(await dump("ox.size", "run", "game/Main.java")).toEqual({
    stdout: "1\n1\n",
    stderr: expect.stringContaining("no reachable method is named 'ox.size'"),
    status: 0,
  });
});
