import { describe, expect, test } from "vitest";
import { transpile } from "../../src/index.js";
import { runLua, vms } from "../support/vms.js";

test.each([
  ["import java.net.Socket;", "Socket s = null;", "java.net.Socket is outside the JDK subset"],
  ["import java.nio.file.Files;", "Files.size(null);", "java.nio.file.Files is outside the JDK subset"],
  ["import static java.nio.file.Files.size;", "size(null);", "java.nio.file.Files is outside the JDK subset"],
  ["import java.awt.*;", "Toolkit.getDefaultToolkit();", "java.awt is outside the JDK subset"],
  ["import org.other.Pair;", "Pair.of(1, 2);", "package org.other does not exist"],
])("source-path code that is reached names what `%s` lacks", (imports, statement, message) => {
  const main = { path: "Main.java", text: "class Main { public static void main(String[] args) { Lib.run(); } }" };
  const library = { path: "Lib.java", text: `${imports} class Lib { static void run() { ${statement} } }` };
  expect(transpile([main], { sourcepath: [library] }).diagnostics).toMatchObject([{ path: "Lib.java", message }]);
});

test.each(["Missing.Inner", "missing.Inner"])("the unknown qualifier of %s in a signature is one error", (type) => {
  const { diagnostics } = transpile([{ path: "A.java", text: `class A { void take(${type} value) {} }` }]);
  expect(diagnostics).toMatchObject([{ code: expect.stringMatching(/^unknown-(class|package)$/) }]);
});

describe("a source-path member whose signature names a missing class", () => {
  const text = `import java.io.*;
    class Lib {
      static File file;
      Lib() {}
      Lib(File file) {}
      static int size(String text) { return 1; }
      static int size(File file) { return 2; }
      static int size(Object value) { return 3; }
      static File open() { return null; }
      public boolean equals(File other) { return true; }
      private void readObject(ObjectInputStream in) throws InvalidObjectException {}
    }`;
  const compile = (statements: string) => {
    const main = `class Main { public static void main(String[] args) { ${statements} } }`;
    return transpile([{ path: "Main.java", text: main }], { bundle: true, sourcepath: [{ path: "Lib.java", text }] });
  };

  test("does not matter while it is not used", async () => {
    const { files, diagnostics } = compile('print(Lib.size("a"), Lib.size(1), new Lib().equals("a"));');
    expect(diagnostics).toEqual([]);
    expect((await runLua(vms[0], { "main.lua": files[0].text })).stdout).toBe("1\t3\tfalse\n");
  });

  test.each([
    "print(Lib.file);",
    "Lib.open().delete();",
    "Lib.size(null);",
    "new Lib(null);",
    "Runnable r = Lib::open;",
  ])("is an error for %s", (statements) => {
    expect(compile(statements).diagnostics).toMatchObject([{ path: "Lib.java", code: "outside-subset" }]);
  });
});
