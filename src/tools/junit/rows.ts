// JUnit 4's `Parameterized` runner, which makes an instance of the test class for each row of arguments.
import { report } from "../../check/names/env.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import { type Annotation, annotationOn, classOf, inheritedAnnotation, numberOf, textOf } from "./annotations.js";
import { callOf, converted, creationOf } from "./calls.js";
import { code, ENGINE, quote } from "./java-text.js";
import { annotatedFields, annotatedMethodsUpwards } from "./methods.js";

const RUNNER = "org.junit.runners.Parameterized";

export interface Rows {
  /** Java for a `Code` that gives an iterator over the rows. */
  readonly source: string;
  /** The `MessageFormat` pattern for the name of a row. */
  readonly pattern: string;
}

/** Undefined unless the class has that runner. */
export function rowsOf(symbol: ClassSymbol): Rows | undefined {
  const runWith = inheritedAnnotation(symbol, "org.junit.runner.RunWith");
  if (!runWith || classOf(runWith)?.qualifiedName !== RUNNER) return undefined;
  const method = annotatedMethodsUpwards(symbol, [`${RUNNER}.Parameters`]).find(
    (one) => isStatic(one) && one.modifiers.has("public") && one.result.kind !== "void",
  );
  if (!method) {
    report(
      symbol.env,
      symbol.declaration.at,
      "bad-test-class",
      symbol.name,
      "needs a public static @Parameters method",
    );
    return { source: "null", pattern: "" };
  }
  const pattern = textOf(annotationOn(method, `${RUNNER}.Parameters`) as Annotation, "name");
  return { source: code(`${ENGINE}.Sources.iterate(${callOf(method)})`), pattern };
}

/** Java for a `Code` that makes an instance. The row goes to the constructor, or to the `@Parameter` fields. */
export function creationFromRow(constructor: MethodSymbol): string {
  const { owner } = constructor;
  const stores = annotatedFields(owner, `${RUNNER}.Parameter`).map((field) => {
    const index = numberOf(annotationOn(field, `${RUNNER}.Parameter`) as Annotation);
    return `((${field.owner.qualifiedName}) $made).${field.name} = ${converted(owner, erasure(field.type), index)};`;
  });
  return code(`{ var $made = ${creationOf(constructor, true)}; ${stores.join(" ")} return $made; }`);
}

/** Java that turns the engine's `TestMethod` into one test for each row. */
export function forEachRow({ pattern }: Rows, { name }: MethodSymbol): string {
  return `.expanded($run -> $run.runRows(), $call -> $call.showRow(${quote(name)}, ${quote(pattern)}))`;
}
