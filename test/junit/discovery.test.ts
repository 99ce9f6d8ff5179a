import { describe, expect, test } from "vitest";
import { analyze, newClassTable } from "../../src/driver/check-sources.js";
import type { Source } from "../../src/driver/options.js";
import { addRunner } from "../../src/tools/junit/add-runner.js";
import { discover, type TestClass } from "../../src/tools/junit/discover.js";
import { filterOf } from "../../src/tools/junit/filter.js";
import { luaFor } from "../compiler/support.js";
import { runLua, vms } from "../support/vms.js";

const imports = ["api", "params", "params.provider"].map((name) => `import org.junit.jupiter.${name}.*;`).join(" ");

function checked(text: string, sourcepath: Source[] = []) {
  const table = newClassTable({ sourcepath });
  analyze(table, [{ path: "T.java", text: `package p; ${imports} ${text}` }]);
  return table;
}

function errorsOf(text: string, sourcepath: Source[] = []): string[] {
  const table = checked(text, sourcepath);
  if (table.diagnostics.count === 0) addRunner(table, []);
  return table.diagnostics.list().map(({ code, message }) => `${code}: ${message}`);
}

function testsOf(text: string, ...filters: string[]): string[] {
  const names = ({ methods, nested }: TestClass): string[] => [
    ...methods.map(({ symbol, reasonToSkip }) => symbol.name + (reasonToSkip ? `: ${reasonToSkip}` : "")),
    ...nested.flatMap(names),
  ];
  const classes = checked(text).units.flatMap((unit) => (unit.provenance === "user" ? unit.classes : []));
  return discover(classes, filterOf(filters)).flatMap(names);
}

describe("a feature that is lacking is named", () => {
  test.each([
    ["import org.junit.jupiter.api.extension.TestWatcher;", "org.junit.jupiter.api.extension.TestWatcher"],
    ["import org.junit.jupiter.api.condition.*;", "org.junit.jupiter.api.condition"],
    ["import org.junit.rules.*; class T { TemporaryFolder folder; }", "org.junit.rules.TemporaryFolder"],
    ["import static org.hamcrest.xml.HasXPath.hasXPath;", "org.hamcrest.xml.HasXPath"],
    ["import org.assertj.core.api.WithAssertions;", "org.assertj.core.api.WithAssertions"],
    ["class T extends junit.framework.TestCase {}", "junit.framework.TestCase"],
  ])("%s", (text, name) => {
    expect(errorsOf(text)).toEqual([expect.stringContaining(`unsupported-junit: ${name} is not`)]);
  });

  test("on a test that is inherited from the source path", () => {
    const text = "package p; import org.junit.jupiter.api.TestTemplate; class Base { @TestTemplate void a() {} }";
    expect(errorsOf("class T extends Base {}", [{ path: "Base.java", text }])).toEqual([
      expect.stringContaining("TestTemplate"),
    ]);
  });

  test("but another library's annotation there does not matter", () => {
    const sourcepath = [{ path: "Base.java", text: "package p; class Base { @a.Nullable Object a() { return 1; } }" }];
    expect(errorsOf("class T extends Base { @Test void b() {} }", sourcepath)).toEqual([]);
  });
});

test.each([
  ["T() {} T(int x) {} @Test void a() {}", "bad-test-class"],
  ["@BeforeAll void b() {} @Test void a() {}", "bad-lifecycle-method"],
  ["@AfterEach static void b() {} @Test void a() {}", "bad-lifecycle-method"],
  ["@RepeatedTest(0) void a() {}", "bad-test-method"],
  ["@Test @Timeout(0) void a() {}", "bad-test-method"],
  ["@Test @RepeatedTest(2) void a() {}", "bad-test-method"],
  ["@org.junit.Test void a() {}", "bad-test-method"],
  ["@org.junit.BeforeClass public void b() {} @org.junit.Test public void a() {}", "bad-lifecycle-method"],
  ["@org.junit.Rule org.junit.rules.TestName b; @org.junit.Test public void a() {}", "bad-test-rule"],
  ["@org.junit.Rule public Object b; @org.junit.Test public void a() {}", "bad-test-rule"],
  ["@org.junit.ClassRule public org.junit.rules.TestName b; @org.junit.Test public void a() {}", "bad-test-rule"],
  [
    "@org.junit.runner.RunWith(org.junit.runners.Parameterized.class) static class U { @org.junit.Test public void a() {} }",
    "bad-test-class",
  ],
  ["@Test void a(int x) {}", "unresolved-test-parameter"],
  ["@ParameterizedTest void a(int x) {}", "bad-argument-source"],
  ["@ParameterizedTest @ValueSource(ints = 1, longs = 1) void a(int x) {}", "bad-argument-source"],
  ['@ParameterizedTest @CsvSource("") void a(int x) {}', "bad-argument-source"],
  ["@ParameterizedTest @EnumSource void a(int x) {}", "bad-argument-source"],
  ['enum E { A } @ParameterizedTest @EnumSource(names = "B") void a(E x) {}', "bad-argument-source"],
  ["@ParameterizedTest @NullAndEmptySource void a(Integer x) {}", "bad-argument-source"],
  ['@ParameterizedTest @MethodSource("b") void a(int x) {}', "bad-argument-source"],
  ['@ParameterizedTest @MethodSource("q.Q#b") void a(int x) {}', "bad-argument-source"],
  ["int[] a() { return null; } @ParameterizedTest @MethodSource void a(int x) {}", "bad-argument-source"],
])("%s is %s", (members, code) => {
  expect(errorsOf(`class T { ${members} }`)).toEqual([expect.stringMatching(`^${code}: `)]);
});

test.each([
  "static int[] a = {1}; @ParameterizedTest @FieldSource void a(int x) {}",
  "@ParameterizedTest @ValueSource(longs = Long.MIN_VALUE) @ValueSource(chars = '\\n') void a(long x) {}",
  "@ParameterizedTest @ValueSource(classes = {int[].class, T.class}) void a(Class<?> x) {}",
  "@ParameterizedTest @EmptySource void a(java.util.SortedSet<String> x) {}",
  "@ParameterizedTest @EmptySource void a(int[][] x) {}",
  "@Nested class I extends T { @Test void b() {} } @Test void a() {}",
  "class Object {} class String {} class org {} @Test void a() {}",
])("the runner compiles for %s", (members) => {
  expect(errorsOf(`class T { ${members} }`)).toEqual([]);
});

test("each version of JUnit heeds only its own way to skip a test", () => {
  const members = `@Test @org.junit.Ignore void a() {} @org.junit.Test @Disabled public void b() {}
    @org.junit.Test @org.junit.Ignore("later") public void c() {}`;
  expect(testsOf(`class T { ${members} }`)).toEqual(["a", "b", "c: later"]);
});

test("the inputs' own copy of a library replaces the built-in one", () => {
  const table = newClassTable({});
  const own = "package org.slf4j; public class Logger { public void shout() {} }";
  const user = "class A { void f(org.slf4j.Logger log) { log.shout(); } }";
  analyze(table, [
    { path: "Logger.java", text: own },
    { path: "A.java", text: user },
  ]);
  expect(table.diagnostics.list()).toEqual([]);
});

test("a Hamcrest on the source path replaces the built-in one, also in what JUnit 4 calls", async () => {
  const own = {
    Matcher: "public interface Matcher<T> {}",
    MatcherAssert: `public class MatcherAssert {
      public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) { IO.println("own " + actual); }
    }`,
  };
  const sourcepath = Object.entries(own).map(([name, text]) => ({
    path: `${name}.java`,
    text: `package org.hamcrest; ${text}`,
  }));
  const files = luaFor(
    { "A.java": "class A { void main() { org.junit.Assert.assertThat(1, null); } }" },
    { sourcepath },
  );
  expect((await runLua(vms[0], files)).stdout).toBe("own 1\n");
});

test("the user's code gains no access", () => {
  const text = "class A { private static int x; } class T { @Test void a() { A.x++; } }";
  expect(errorsOf(text)).toEqual([expect.stringMatching(/^inaccessible/)]);
});

test("what JUnit passes over is skipped with a reason", () => {
  const text = "class T { @Test static void a() {} @Test int b() { return 1; } class I { @Test void c() {} } }";
  expect(testsOf(text)).toEqual([
    "a: JUnit does not run a static method",
    "b: JUnit does not run a test that returns a value",
    "c: JUnit runs an inner class only if it is @Nested",
  ]);
});

test.each([
  [[], "abcd"],
  [["p.T#a"], "a"],
  [["T$Inner"], "c"],
  [["T.*ner.c", "Second one"], "bc"],
  [["tag:slow"], "ac"],
  [["!tag:slow"], "bd"],
  [["p.T", "!Static"], "abc"],
  [["nothing"], ""],
])("the filters %j pick '%s'", (filters, expected) => {
  const text = `class T {
    @Test @Tag("x") @Tag("slow") void a() {}
    @Test @DisplayName("Second one") void b() {}
    @Nested @Tag("slow") class Inner { @Test void c() {} }
    static class Static { @Test void d() {} }
  }`;
  expect(testsOf(text, ...filters).join("")).toBe(expected);
});
