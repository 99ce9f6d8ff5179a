import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";
import { vms } from "../support/vms.js";

const { moonbean } = usePackage();

const trouble = { "TroubleTest.java": readFileSync(new URL("fixtures/TroubleTest.java", import.meta.url)) };
const hosts = [[], ...vms.filter(({ name }) => name === "lua5.4").map(({ name }) => ["--lua", name, "--target=5.4"])];

test.for(hosts)("no failure, exit, hang or overflow loses the report, with options %j", async (options) => {
  const cwd = testFolder(trouble);
  const { stdout, stderr, status } = await moonbean(cwd, "test", ".", "--junit-xml", "a/report.xml", ...options);
  expect([stderr, status]).toEqual(["", 1]);
  expect(stdout.split("\n\n")).toEqual([
    `unfinished
FAIL game.TroubleTest > adds <up>
SKIP game.TroubleTest > assumes(): Assumption failed: no moon
SKIP game.TroubleTest > disabled(): later
PASS game.TroubleTest > exits(int) > [1] 0
FAIL game.TroubleTest > exits(int) > [2] 3
PASS game.TroubleTest > exits(int) > [3] 0
FAIL game.TroubleTest > hangs()
SKIP game.TroubleTest > hidden(): JUnit does not run a private method
FAIL game.TroubleTest > overflows()
PASS game.TroubleTest > silences()
FAIL game.TroubleTest > Unready`,
    `1) game.TroubleTest > adds <up>
   org.opentest4j.AssertionFailedError: expected: <3> but was: <2>
     at game.TroubleTest.adds(TroubleTest.java:16)`,
    expect.stringContaining("Lua ended with status 3, through System.exit"),
    expect.stringContaining("hangs() timed out after 1 millisecond"),
    expect.stringContaining("java.lang.StackOverflowError"),
    expect.stringMatching(/no level\n.*prepare\(TroubleTest.java:67\)\n +Caused by: java.lang.Error: no disk/),
    "3 passed, 5 failed, 3 skipped\n",
  ]);
  const report = readFileSync(join(cwd, "a", "report.xml"), "utf8");
  expect(report).toContain('<testsuite name="game.TroubleTest" tests="10" failures="1" errors="3" skipped="3"');
  expect(report).toContain('<testsuite name="game.TroubleTest$Unready" tests="1" failures="0" errors="1"');
  expect(report).toContain('<testcase classname="game.TroubleTest" name="exits(int)[3]"');
});

test.for(hosts)("the report has what each class printed, with options %j", async (options) => {
  const cwd = testFolder({
    "T.java": `import org.junit.jupiter.api.*;
      class T {
        @Test void a() { System.out.print("<é>"); System.err.print("first"); }
        @Nested class In { @Test void b() { System.out.println("inner"); System.err.println("second"); } }
        @AfterAll static void end() { System.err.println(" last"); }
      }`,
  });
  const { stderr } = await moonbean(cwd, "test", ".", "--junit-xml", "report.xml", "--no-optimize", ...options);
  expect(stderr).toBe("firstsecond\n last\n");
  const report = readFileSync(join(cwd, "report.xml"), "utf8");
  const suites = report.matchAll(/<testsuite name="(.*?)".*?<system-out>(.*?)<.*?<system-err>(.*?)</gs);
  expect(Array.from(suites, (match) => match.slice(1))).toEqual([
    ["T", "&lt;é&gt;", "first last\n"],
    ["T$In", "inner\n", "second\n"],
  ]);
});

test("exits 0 when the tests that --filter picks pass, with library code from --sourcepath", async () => {
  const cwd = testFolder({
    "lib/Base.java": "abstract class Base { @org.junit.jupiter.api.Test void inherited() {} }",
    "T.java": "class T extends Base { @org.junit.jupiter.api.Test void own() { throw new Error(); } }",
  });
  const result = await moonbean(cwd, "test", "T.java", "--sourcepath", "lib", "--filter", "inher", "--no-optimize");
  expect(result).toEqual({ stdout: "PASS T > inherited()\n\n1 passed, 0 failed\n", stderr: "", status: 0 });
});

test("exits 1 when there is no test", async () => {
  const result = await moonbean(testFolder({ "A.java": "class A {}" }), "test", ".");
  expect(result).toEqual({ stdout: "0 passed, 0 failed\n", stderr: "moonbean: no tests found\n", status: 1 });
});

test("exits 1 on a compile error", async () => {
  const result = await moonbean(testFolder({ "a/A.java": "import org.junit.Nope;" }), "test", "a/A.java");
  expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(/^a\/A.java:1:18: error\[unsupp/), status: 1 });
});

test("exits 2 when the Lua is missing", async () => {
  const cwd = testFolder({ "T.java": "class T { @org.junit.jupiter.api.Test void a() {} }" });
  const result = await moonbean(cwd, "test", ".", "--lua", "no-such-lua", "--no-optimize");
  expect(result).toEqual({ stdout: "", stderr: expect.stringContaining("no such command"), status: 2 });
});
