import type { MessageTable } from "../message.js";

export const junitMessages = {
  /** A class or package of JUnit, AssertJ or Hamcrest that [`moonbean test`](testing.md) does not have. */
  "unsupported-junit": (name: string, hint: string | undefined) => ({
    text: `${name} is not among the testing features that Moonbean has`,
    hint,
  }),
  /** A test class has several constructors, is an enum, or lacks what the `Parameterized` runner needs. */
  "bad-test-class": (name: string, problem: string) => `test class ${name} ${problem}`,
  /** A set-up or tear-down method is static where it must not be, or the reverse, or returns a value. */
  "bad-lifecycle-method": (annotation: string, name: string, rule: string) => `@${annotation} method ${name} ${rule}`,
  /** A `@Rule` or `@ClassRule` is not public, is static where it must not be or the reverse, or is not a `TestRule`. */
  "bad-test-rule": (annotation: string, name: string, problem: string) => `@${annotation} ${name} ${problem}`,
  /** A `@RepeatedTest` or `@Timeout` that is not above zero, two kinds of test at once, or one that JUnit 4 refuses. */
  "bad-test-method": (name: string, problem: string) => `test ${name} ${problem}`,
  /** Nothing supplies this parameter of a test, a set-up method or a test class's constructor. */
  "unresolved-test-parameter": (name: string, type: string) => ({
    text: `nothing supplies the parameter ${name} of type ${type}`,
    hint: "there are only TestInfo, RepetitionInfo and the arguments of a @ParameterizedTest",
  }),
  /** A `@ParameterizedTest` has no source of arguments, or one that cannot give any. */
  "bad-argument-source": (annotation: string, problem: string) => `@${annotation} ${problem}`,
} satisfies MessageTable;
