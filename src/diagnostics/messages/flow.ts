import type { MessageTable } from "../message.js";

export const flowMessages = {
  /** No path of execution leads to the statement. */
  "unreachable-statement": () => "this statement is unreachable",
  /** A method or lambda that must return a value can reach its end. */
  "missing-return": (what: "method" | "lambda", type: string) =>
    `this ${what} can reach its end without returning a value of type ${type}`,
  /** An initializer block always throws or never ends. */
  "initializer-cannot-complete": () => "an initializer must be able to complete normally",
  /** A switch expression, or one of its rules, can reach its end without a value. */
  "missing-yield": (what: "rule" | "expression") => ({
    text: `this switch ${what} can reach its end without a value`,
    hint: "end it with yield or throw",
  }),
  /** Execution can fall into or out of a case that declares pattern variables, leaving them without values. */
  "pattern-fall-through": (direction: "into" | "out of") =>
    `execution cannot fall ${direction} a case that declares pattern variables`,
  /** A variable is read where it may not have been assigned. */
  "unassigned-variable": (name: string) => `variable ${name} might not have been assigned`,
  /** A constructor or the static initializers may leave a final field without a value. */
  "unassigned-final-field": (name: string) => ({
    text: `final field ${name} might not have been assigned`,
    hint: "give it an initializer, or assign it on every path",
  }),
  /** A final variable is assigned somewhere other than where it gets its value. */
  "final-assignment": (what: string, hint?: string) => ({ text: `cannot assign to ${what}`, hint }),
  /** A final variable may be assigned a second time. */
  "final-reassignment": (name: string, isInLoop: boolean) =>
    `final variable ${name} might already have been assigned${isInLoop ? " by an earlier turn of the loop" : ""}`,
  /** A lambda, inner class, guard or `try` resource uses a variable that changes. */
  "not-effectively-final": (name: string, place: string) => ({
    text: `variable ${name} must be final or effectively final to be used ${place}`,
    hint: "copy it to a new variable that is assigned only once",
  }),
  /** A lambda, inner class or guard assigns a local variable that is declared outside it. */
  "captured-assignment": (name: string, place: string) => ({
    text: `local variable ${name} cannot be assigned ${place}`,
    hint: "keep the value in a field or in an array of one element",
  }),
  /** A checked exception is neither caught nor declared. */
  "unreported-exception": (type: string, hint: string) => ({ text: `unreported exception ${type}`, hint }),
  /** A catch clause names a checked exception that its `try` block cannot throw. */
  "exception-never-thrown": (type: string) => `${type} is never thrown in this try block`,
  /** An earlier catch clause takes all that this one would. */
  "exception-already-caught": (type: string) => `${type} has already been caught`,
  /** One alternative of a multi-catch is a subclass of another. */
  "related-catch-types": (subclass: string, superclass: string) => ({
    text: `${subclass} is already covered by the alternative ${superclass}`,
    hint: `remove ${subclass}`,
  }),
  /** Two labels of a switch have the same value. */
  "duplicate-case": () => "this case label is already used",
  /** A switch has more than one default or unconditional pattern. */
  "duplicate-default": (earlier: string) => `this switch already has ${earlier}`,
  /** One case lists labels that cannot stand together. */
  "case-label-combination": (reason: string) => `these labels cannot share a case: ${reason}`,
  /** A guard is the constant `false`. */
  "false-guard": () => "this guard is always false",
  /** An earlier label matches all that this one would. */
  "dominated-case": () => ({
    text: "this case label is dominated by an earlier one",
    hint: "put the more specific case first",
  }),
  /** A switch expression, or a switch statement with patterns or `null`, leaves some value unmatched. */
  "not-exhaustive": (missing: string | undefined) => ({
    text: `this switch does not cover ${missing ?? "all possible values"}`,
    hint: missing ? "add that case, or a default" : "add a default",
  }),
  /** Two operands of one condition introduce pattern variables of the same name. */
  "duplicate-binding": (name: string) => `this condition introduces the pattern variable ${name} twice`,
  /** A guard assigns a field. */
  "guard-assignment": (name: string) => `field ${name} cannot be assigned in a guard`,
} satisfies MessageTable;
