// Where a missing class could change the meaning of code that checks without it, that code is a gap too.
import type { Request } from "../expressions/invocation.js";
import { isTyped, type Operand, type Pending } from "../expressions/operand.js";
import { type Attempt, attempt, type Candidate, formalType, hasArity } from "../expressions/overloads.js";
import type { Env } from "../names/env.js";
import type { ClassTable } from "../symbols/class-table.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { memberMethods } from "../symbols/inheritance.js";
import { type ClassSymbol, isAbstract } from "../symbols/symbols.js";
import { boxed } from "../types/conversions.js";
import { classesOf, erasure } from "../types/substitution.js";
import { isSameType } from "../types/subtyping.js";
import { errorType, isErroneous, isParameterized, type Type } from "../types/type.js";
import { findInTypes, isUnknown, missingAncestorOf, missingBaseOf, reportMissingClass } from "./missing-code.js";
import { hiddenSubclassesOf } from "./stand-ins.js";

/** The type of a cast, a pattern or a class literal, or the error type if a test for it would give wrong answers. */
export function testable(env: Env, at: number, type: Type): Type {
  if (env.table.missing.standIns.size === 0) return type;
  const partial = findInTypes([erasure(type)], (one) => (hiddenSubclassesOf(one).length > 0 ? one : undefined));
  if (partial) reportMissingClass(env, at, partial);
  return partial ? errorType : type;
}

/** A missing class because of which javac may have chosen another overload, or inferred other type arguments. */
export function doubtAboutCall(table: ClassTable, request: Request, chosen: Attempt): ClassSymbol | undefined {
  if (table.missing.texts.length === 0) return undefined;
  const { typeParameters, parameterTypes, result } = chosen.signature;
  const withoutArguments = (one: ClassSymbol): ClassSymbol | undefined =>
    table.missing.generic.has(one) ? one : undefined;
  return (
    missingBaseOf(chosen.method.owner) ??
    (typeParameters.length > 0 ? findInTypes([...parameterTypes, result], withoutArguments) : undefined) ??
    request.candidates.map((rival) => doubtAboutRival(table, request, chosen, rival)).find(Boolean)
  );
}

/** Whether the type of an argument, or of a result on which the choice of an overload depends, is a gap's. */
export function dependsOnGap(operand: Operand): boolean {
  if (operand.kind === "choice") return operand.results.some(dependsOnGap);
  if (operand.kind === "pending") return operand.bounds.lacksBounds;
  if (operand.kind !== "function") return isErroneous(operand.type);
  return operand.declaredTypes !== undefined && operand.bodyFor(operand.declaredTypes).results.some(dependsOnGap);
}

function doubtAboutRival(
  table: ClassTable,
  request: Request,
  chosen: Attempt,
  rival: Candidate,
): ClassSymbol | undefined {
  if (rival.method === chosen.method) return undefined;
  for (const phase of ["loose", "variableArity"] as const) {
    const isTooLate = phase === "variableArity" && chosen.phase !== phase;
    if (isTooLate || !hasArity(rival.method, request.operands.length, phase)) continue;
    const doubts = request.operands.map((operand, index) => {
      // No other type is more specific than the argument's own.
      const own =
        chosen.phase === "strict" && isTyped(operand) && isSameType(operand.type, chosen.parameterTypes[index]);
      return own
        ? undefined
        : doubtAboutArgument(table, operand, formalType(rival.signature.parameterTypes, index, phase));
    });
    if (!doubts.some(Boolean)) continue;
    const { mismatch = -1 } = attempt(table, rival, request, phase);
    const doubt = doubts.slice(0, mismatch + 1).find(Boolean);
    if (doubt) return doubt;
  }
  return undefined;
}

function doubtAboutArgument(table: ClassTable, operand: Operand, formal: Type): ClassSymbol | undefined {
  switch (operand.kind) {
    case "choice":
      return operand.results.map((result) => doubtAboutArgument(table, result, formal)).find(Boolean);
    case "function": {
      const symbol = formal.kind === "class" && formal.symbol.isInterface ? formal.symbol : undefined;
      return symbol && !functionTypeOf(formal) ? missingAncestorOf(symbol) : undefined;
    }
    case "pending":
      return possibleTypesOf(operand)
        .map((type) => doubtAboutSubtype(type, formal))
        .find(Boolean);
    default:
      return doubtAboutSubtype(boxed(table, operand.type), formal);
  }
}

/** The result of a generic call, with what its arguments have offered in place of the variables yet to be inferred. */
export function possibleTypesOf({ bounds, result }: Pending): Type[] {
  const offered = [...bounds.variables.keys()].flatMap((one) => [...bounds.of(one).equal, ...bounds.of(one).lower]);
  if (result.kind === "inference") return offered;
  return [result.kind === "class" ? { ...result, arguments: [...result.arguments, ...offered] } : bounds.apply(result)];
}

function doubtAboutSubtype(given: Type, formal: Type): ClassSymbol | undefined {
  if (given.kind === "array")
    return formal.kind === "array" ? doubtAboutSubtype(given.element, formal.element) : undefined;
  for (const wanted of classesOf(formal)) {
    const classes = classesOf(given);
    const doubt = !classes.some((one) => one.isSubclassOf(wanted))
      ? classes.map((one) => doubtAboutSubclass(one, wanted)).find(Boolean)
      : isParameterized(formal) && given.kind === "class" && findInTypes(given.arguments, unknownAncestorOf);
    if (doubt) return doubt;
  }
  return undefined;
}

function unknownAncestorOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return [...symbol.ancestors].find(isUnknown);
}

/** A missing class through which `given` may extend `wanted`, although it is not known to. */
function doubtAboutSubclass(given: ClassSymbol, wanted: ClassSymbol): ClassSymbol | undefined {
  if (hiddenSubclassesOf(wanted).some((hidden) => given.isSubclassOf(hidden))) return wanted;
  const unknown = unknownAncestorOf(given);
  if (!unknown || wanted.isFinal) return undefined;
  if (missingBaseOf(given)) return unknown;
  if (!wanted.isInterface) return undefined;
  const needed = [...wanted.ancestors].flatMap(({ methods }) => methods.filter(isAbstract));
  return given.isAbstract || needed.every(({ name }) => memberMethods(given, name).length > 0) ? unknown : undefined;
}
