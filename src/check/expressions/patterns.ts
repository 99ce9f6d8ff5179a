import type * as ast from "../../syntax/ast.js";
import { inferRecordType } from "../inference/record-pattern.js";
import { testable } from "../missing/doubts.js";
import { findInTypes, missingAncestorOf, reportMissingBase, toleratesMissing } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareLocal } from "../names/locals.js";
import { isVar, resolveValueType } from "../names/resolve-type.js";
import { fieldTypeIn } from "../symbols/inheritance.js";
import type { LocalSymbol } from "../symbols/symbols.js";
import type { Expression, Pattern } from "../typed.js";
import { isCastable, isCheckedCast } from "../types/casts.js";
import { upwardProjection } from "../types/projection.js";
import { capture, erasure, hasBrokenAncestor } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { errorType, isErroneous, isRaw, isReference, primitives, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { checkValue } from "./expression.js";

export function isPattern<N extends { readonly kind: string }>(
  node: N,
): node is Extract<N, { readonly kind: `${string}Pattern` }> {
  return node.kind === "typePattern" || node.kind === "recordPattern" || node.kind === "anyPattern";
}

export function checkInstanceOf(env: CodeEnv, { at, test, operand: node }: ast.InstanceOf): Expression {
  const operand = checkValue(env, node);
  if (!isReference(operand.type)) report(env, node.at, "reference-expected", showType(operand.type));
  const given = isReference(operand.type) ? operand.type : errorType;
  const pattern = isPattern(test)
    ? checkPattern(env, test, given, false)
    : typePattern(env, at, resolveValueType(env, test), given, undefined);
  return { kind: "instanceOf", at, type: primitives.boolean, operand, pattern };
}

/** JLS 14.30. `given` is the type of the value that is matched. */
export function checkPattern(env: CodeEnv, node: ast.Pattern, given: Type, isNested: boolean): Pattern {
  const { at } = node;
  if (node.kind === "anyPattern") return typePattern(env, at, given, given, undefined);
  if (node.kind === "recordPattern") return checkRecordPattern(env, node, given);
  const type = isNested && isVar(node.type) ? given : resolveValueType(env, node.type);
  return typePattern(env, at, type, given, node.name === "_" ? undefined : declareLocal(env, node, type, "binding"));
}

function typePattern(env: CodeEnv, at: number, written: Type, given: Type, variable: LocalSymbol | undefined): Pattern {
  const type = testable(env, at, written);
  checkApplicable(env, at, type, given);
  return { kind: "typePattern", at, type, variable, isUnconditional: isSubtype(erasure(given), erasure(type)) };
}

function checkApplicable(env: CodeEnv, at: number, type: Type, given: Type): void {
  if (type === given || isErroneous(type) || isErroneous(given) || [type, given].some(hasBrokenAncestor)) return;
  // The test is made on the value's own class, so it is right even where a missing class hides that it can succeed.
  if (toleratesMissing(env) && findInTypes([type, given], missingAncestorOf)) return;
  if (!isReference(type) || !isReference(given) || !isCastable(env.table, given, type)) {
    report(env, at, "incompatible-types", showType(given), showType(type));
  } else if (!isCheckedCast(given, type)) {
    report(env, at, "unchecked-pattern", showType(given), showType(type));
  }
}

function checkRecordPattern(outer: CodeEnv, node: ast.RecordPattern, given: Type): Pattern {
  const { at } = node;
  const named = resolveValueType(outer, node.type);
  const written = reportMissingBase(outer, at, named) ? errorType : named;
  const record = written.kind === "class" && written.symbol.classKind === "record" ? written.symbol : undefined;
  const fields = record?.components.length === node.components.length ? record.components : undefined;
  if (!record && written.kind !== "error") report(outer, at, "record-expected", showType(written));
  if (record && !fields) report(outer, at, "component-count", record.name, record.components.length);
  const type = record && isRaw(written) && !isErroneous(given) ? inferRecordType(outer.table, record, given) : written;
  if (type) checkApplicable(outer, at, written, given);
  else report(outer, at, "incompatible-types", showType(given), showType(written));
  const site = capture(type ?? written);
  let env = outer;
  const components = node.components.map((component, index) => {
    const field = type && !isErroneous(given) ? fields?.[index] : undefined;
    const componentType = field ? upwardProjection(fieldTypeIn(site, field)) : errorType;
    const pattern = checkPattern(env, component, componentType, true);
    env = withVariables(env, patternVariables(pattern));
    const accessor = field?.owner.methodsNamed(field.name).find((method) => method.parameterTypes.length === 0);
    // After an error any method will do, as nothing is emitted.
    return { accessor: accessor ?? env.table.object.symbol.methods[0], type: componentType, pattern };
  });
  return { kind: "recordPattern", at, type: fields && type ? type : errorType, components };
}

export function patternVariables(pattern: Pattern): LocalSymbol[] {
  if (pattern.kind === "typePattern") return pattern.variable ? [pattern.variable] : [];
  return pattern.components.flatMap((component) => patternVariables(component.pattern));
}

/** The pattern variables that are in scope where the condition has that outcome (JLS 6.3.1). */
export function bindingsOf(condition: Expression, outcome: boolean): LocalSymbol[] {
  switch (condition.kind) {
    case "instanceOf":
      return outcome ? patternVariables(condition.pattern) : [];
    case "unary":
      return bindingsOf(condition.operand, !outcome);
    case "logical":
      if (outcome !== (condition.operator === "&&")) return [];
      return condition.operands.flatMap((operand) => bindingsOf(operand, outcome));
    default:
      return [];
  }
}
