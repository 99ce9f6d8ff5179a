import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Bounds } from "../inference/bounds.js";
import type { Signature } from "../symbols/inheritance.js";
import type { LocalSymbol } from "../symbols/symbols.js";
import type { Block, Expression, Lambda } from "../typed.js";
import { errorType } from "../types/type.js";
import type { Type } from "../types/type.js";

/**
 * An expression checked as far as it can be without a target type. Overload resolution may try it against many
 * targets, and it is finished against one. Nothing is checked twice, so nesting does not take exponential time.
 */
export type Operand = Expression | Pending | Choice | FunctionOperand;

/** A generic call or a diamond whose type depends on its target. */
export interface Pending {
  readonly kind: "pending";
  readonly at: number;
  /** The bounds that the test for applicability produced (JLS 18.5.1). They are never modified. */
  readonly bounds: Bounds;
  readonly result: Type;
  build(solution: Bounds): Expression;
}

/** A reference conditional or a switch expression. */
export interface Choice {
  readonly kind: "choice";
  readonly at: number;
  readonly results: readonly Operand[];
  build(values: readonly Expression[], type: Type): Expression;
}

/** A lambda expression or a method reference. */
export interface FunctionOperand {
  readonly kind: "function";
  readonly at: number;
  readonly description: "lambda expression" | "method reference";
  /** Set for an explicitly typed lambda. */
  readonly declaredTypes: readonly Type[] | undefined;
  /** Set for an exact method reference (JLS 15.13.1). An unbound receiver is not among the parameters. */
  readonly exact?: Signature & { readonly receiver: Type | undefined };
  readonly bound?: Lambda["bound"];
  /** JLS 15.12.2.1. */
  fitsShape(arity: number, isVoid: boolean): boolean;
  /** Checks the body, once for each list of parameter types. */
  bodyFor(parameterTypes: readonly Type[]): FunctionBody;
}

export interface FunctionBody {
  readonly parameters: readonly LocalSymbol[];
  readonly results: readonly Operand[];
  readonly thrown: readonly Type[];
  /** The errors in this body. They are reported only if these parameter types are the final ones. */
  readonly diagnostics: Diagnostics;
  /** False for a method reference that names no method for these parameters. */
  readonly isResolved: boolean;
  /** `finishResult` is undefined when the function returns nothing. */
  build(finishResult: ((result: Operand) => Expression) | undefined): Block;
}

export function isTyped(operand: Operand): operand is Expression {
  return operand.kind !== "pending" && operand.kind !== "choice" && operand.kind !== "function";
}

export function errorAt(at: number, ...parts: readonly Expression[]): Expression {
  return { kind: "error", at, type: errorType, parts };
}

export function readLocal(variable: LocalSymbol, at: number, type: Type = variable.type): Expression {
  return { kind: "local", at, type, variable };
}
