import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { annotatedMethods, annotatedMethodsReversed, annotatedMethodsUpwards } from "./methods.js";

/** One kind of set-up or tear-down. */
export interface LifecycleStep {
  readonly annotation: string;
  /** The field of the engine's `TestClass` that holds its methods. */
  readonly field: "beforeAll" | "beforeEach" | "afterEach" | "afterAll";
  find(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[];
}

/** The annotations of one version of JUnit. Each version runs its own tests, and ignores the other's annotations. */
export interface Dialect {
  readonly tests: readonly string[];
  readonly disabled: string;
  readonly lifecycle: readonly LifecycleStep[];
}

export const junit5: Dialect = {
  tests: ["Test", "ParameterizedTest", "RepeatedTest", "TestFactory"],
  disabled: "Disabled",
  lifecycle: [
    { annotation: "BeforeAll", field: "beforeAll", find: annotatedMethods },
    { annotation: "BeforeEach", field: "beforeEach", find: annotatedMethods },
    { annotation: "AfterEach", field: "afterEach", find: annotatedMethodsUpwards },
    { annotation: "AfterAll", field: "afterAll", find: annotatedMethodsUpwards },
  ],
};

export const junit4: Dialect = {
  tests: ["org.junit.Test"],
  disabled: "org.junit.Ignore",
  lifecycle: [
    { annotation: "org.junit.BeforeClass", field: "beforeAll", find: annotatedMethodsReversed },
    { annotation: "org.junit.Before", field: "beforeEach", find: annotatedMethodsReversed },
    { annotation: "org.junit.After", field: "afterEach", find: annotatedMethodsUpwards },
    { annotation: "org.junit.AfterClass", field: "afterAll", find: annotatedMethodsUpwards },
  ],
};

/** Why JUnit 4 would refuse to call the method. */
export function brokenJunit4Rule(method: MethodSymbol, mustBeStatic: boolean): string | undefined {
  if (!method.modifiers.has("public")) return "must be public in JUnit 4";
  if (isStatic(method) !== mustBeStatic) return mustBeStatic ? "must be static" : "must not be static";
  if (method.result.kind !== "void") return "must not return a value";
  return method.parameterTypes.length > 0 ? "must have no parameters in JUnit 4" : undefined;
}
