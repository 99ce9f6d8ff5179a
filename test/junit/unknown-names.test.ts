import { expect, test } from "vitest";
import { transpile } from "../../src/index.js";

test.each([
  ["import java.net.Socket;", "new Socket();", "java.net.Socket is outside the JDK subset"],
  ["import java.nio.file.Files;", "Files.size(null);", "java.nio.file.Files is outside the JDK subset"],
  ["import static java.nio.file.Files.size;", "size(null);", "java.nio.file.Files is outside the JDK subset"],
  ["import java.awt.*;", "Toolkit.getDefaultToolkit();", "java.awt.Toolkit is outside the JDK subset"],
  ["import org.other.Pair;", "Pair.of(1, 2);", "cannot find class org.other.Pair"],
])("with strict, source-path code that is reached names what `%s` lacks", (imports, statement, message) => {
  const main = { path: "Main.java", text: "class Main { public static void main(String[] args) { Lib.run(); } }" };
  const library = { path: "Lib.java", text: `${imports} class Lib { static void run() { ${statement} } }` };
  const { diagnostics } = transpile([main], { sourcepath: [library], strict: true });
  expect(diagnostics).toMatchObject([{ path: "Lib.java", message }]);
});

test.each(["Missing.Inner", "missing.Inner"])("the unknown qualifier of %s in a signature is one error", (type) => {
  const { diagnostics } = transpile([{ path: "A.java", text: `class A { void take(${type} value) {} }` }]);
  expect(diagnostics).toMatchObject([{ code: expect.stringMatching(/^unknown-(class|package)$/) }]);
});
