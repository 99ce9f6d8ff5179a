import { expect, test } from "vitest";
import { transpile } from "../../src/index.js";

const codesOf = (text: string, sourcepath: { path: string; text: string }[] = []) =>
  transpile([{ path: "A.java", text }], { sourcepath }).diagnostics.map(({ code }) => code);

test.each([
  "import org.jspecify.annotations.Nullable; class A<T extends @Nullable Object> { @Nullable String @Nullable [] a; }",
  "import org.jetbrains.annotations.*; @ApiStatus.Internal class A { @Contract(pure = true) void f(@NotNull A a) {} }",
  "import org.jetbrains.annotations.ApiStatus.Internal; @Internal class A { java.util.List<@Internal A> all; }",
  "import javax.annotation.Nonnull; import javax.annotation.meta.When; class A { @Nonnull(when = When.MAYBE) A a; }",
  "import javax.annotation.*; import static javax.annotation.meta.When.MAYBE; class A { @Nonnull(when = MAYBE) A a; }",
  "class A { java.lang.@org.checkerframework.checker.nullness.qual.Nullable String f() { return null; } }",
  'import org.intellij.lang.annotations.*; class A { @Pattern("a+") String name; }',
  "import lombok.NonNull; class A { @lombok.Generated void f(@NonNull A a) {} }",
])("needs no library: %s", (text) => {
  expect(codesOf(text)).toEqual([]);
});

test.each([
  ["import javax.annotation.meta.When; class A { When when; }", "unknown-package"],
  ["import org.jetbrains.annotations.*; class A { Missing field; }", "unknown-class"],
  ["import static javax.annotation.meta.When.*; class A { Object when = MAYBE; }", "unknown-variable"],
  ["import org.jetbrains.annotations.*; class A { @Overide public int hashCode() { return 1; } }", "unknown-class"],
  ["import org.jetbrains.annotations.*; class A { @Export static void f() {} }", "unknown-class"],
  ["import org.jspecify.annotations.NonNull; class A { @Nullable A a; }", "unknown-class"],
  ["@lombok.Data class A {}", "needs-delombok"],
])("is still an error: %s", (text, code) => {
  expect(codesOf(text)).toEqual([code]);
});

test("a copy on the source path is used and checked, beside the annotations that it leaves out", () => {
  const copy = {
    path: "javax/annotation/Nullable.java",
    text: "package javax.annotation; public @interface Nullable {}",
  };
  expect(codesOf("import javax.annotation.*; class A { @Nullable @Nonnull A a; }", [copy])).toEqual([]);
  expect(codesOf("import javax.annotation.*; class A { @Nullable(1) A a; }", [copy])).toEqual(["unknown-member"]);
});

test("Lombok on the source path is an error once the class is used", () => {
  const library = [{ path: "B.java", text: "import lombok.*; @EqualsAndHashCode class B {}" }];
  expect(codesOf("class A {}", library)).toEqual([]);
  expect(codesOf("class A { B b = new B(); }", library)).toEqual(["needs-delombok"]);
});
