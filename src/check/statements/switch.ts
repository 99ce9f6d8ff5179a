import type * as ast from "../../syntax/ast.js";
import { checkCondition, checkValue } from "../expressions/expression.js";
import { checkAssignable } from "../expressions/finish.js";
import { isStatementExpression } from "../expressions/lambda.js";
import { errorAt } from "../expressions/operand.js";
import type { Operand } from "../expressions/operand.js";
import { bindingsOf, checkPattern, isPattern, patternVariables } from "../expressions/patterns.js";
import { reportMissingBase } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv, Jumps, OpenResult } from "../names/env.js";
import { reportUnknownMember } from "../names/unknown-names.js";
import type { ClassSymbol, LocalSymbol } from "../symbols/symbols.js";
import type { CaseLabel, Statement, Switch, SwitchCase, SwitchStatement, Yield } from "../typed.js";
import { primitiveOf } from "../types/conversions.js";
import { classesOf } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { errorType, isReference, isString, primitives, showType, upperBound } from "../types/type.js";
import type { Type } from "../types/type.js";
import { checkYield } from "./jumps.js";
import { checkStatements } from "./statement.js";

export function checkSwitchStatement(env: CodeEnv, node: ast.SwitchStatement): SwitchStatement {
  return {
    kind: "switch",
    ...checkSwitch(env, node, { kind: "switch", target: { name: "switch" }, parent: env.jumps }),
  };
}

export function checkSwitchExpression(env: CodeEnv, node: ast.SwitchExpression): Operand {
  const { at } = node;
  const results: OpenResult<Yield>[] = [];
  const checked = checkSwitch(env, node, {
    kind: "switchExpression",
    target: { name: "switch" },
    results,
    parent: env.jumps,
  });
  if (results.length === 0) report(env, at, "switch-without-result");
  return {
    kind: "choice",
    at,
    results: results.map(({ operand }) => operand),
    build: (values, type) => {
      results.forEach(({ statement }, index) => (statement.value = values[index]));
      return { ...checked, kind: "switchExpression", type };
    },
  };
}

export function enumOf(type: Type): ClassSymbol | undefined {
  return classesOf(type).find((symbol) => symbol.classKind === "enum");
}

/** Whether constants of this type can be case labels. */
function takesConstants(type: Type): boolean {
  return isString(upperBound(type)) || isSubtype(primitiveOf(type) ?? primitives.boolean, primitives.int);
}

/** JLS 14.11. */
function checkSwitch(outer: CodeEnv, node: ast.Switch, jumps: Jumps): Switch {
  const selector = checkValue(outer, node.selector);
  const isAllowed = selector.type.kind !== "primitive" || takesConstants(selector.type);
  if (!isAllowed) report(outer, selector.at, "bad-selector", showType(selector.type));
  const hasConstants = node.cases.some(({ labels }) => labels.some((label) => label.kind === "name"));
  const isMissingEnum = hasConstants && reportMissingBase(outer, selector.at, selector.type);
  const type = isAllowed && !isMissingEnum ? selector.type : errorType;
  const isExpression = jumps.kind === "switchExpression";
  let env: CodeEnv = { ...outer, jumps };
  const cases = node.cases.map((clause): SwitchCase => {
    const labels = clause.labels.map((label) => checkLabel(env, label, type));
    const matched = withVariables(
      env,
      labels.flatMap((label) => (isPattern(label) ? patternVariables(label) : [])),
    );
    const guard = clause.guard && checkCondition(matched, clause.guard);
    const body = checkCaseBody(withVariables(matched, guard ? bindingsOf(guard, true) : []), clause, isExpression);
    env = withVariables(
      env,
      body.flatMap((statement) => (statement.kind === "declare" ? seenFromLaterCase(statement.variable) : [])),
    );
    return { at: clause.at, labels, isDefault: clause.isDefault, guard, isArrow: clause.isArrow, body };
  });
  const isEnhanced =
    (type.kind !== "error" && !takesConstants(type) && !enumOf(type)) ||
    cases.some(({ labels }) => labels.some((label) => isPattern(label) || label.kind === "null"));
  const { at, closeAt } = node;
  return { at, closeAt, target: jumps.target, selector, cases, mustBeExhaustive: isExpression || isEnhanced };
}

/** A use of a constant variable is folded, so definite assignment would not see that its initialiser can be skipped. */
function seenFromLaterCase(variable: LocalSymbol): LocalSymbol {
  return variable.constant === undefined ? variable : { ...variable, isSkipped: true };
}

function checkCaseBody(env: CodeEnv, { body, isArrow }: ast.SwitchCase, isExpression: boolean): Statement[] {
  const [first] = body;
  if (isArrow && first.kind === "expressionStatement") {
    if (isExpression) return [checkYield(env, { at: first.at, value: first.expression })];
    if (!isStatementExpression(first.expression)) report(env, first.expression.at, "not-a-statement");
  }
  return checkStatements(env, body)[0];
}

function checkLabel(env: CodeEnv, node: ast.Expression | ast.Pattern, type: Type): CaseLabel {
  const { at } = node;
  if (isPattern(node)) {
    if (!isReference(type)) report(env, at, "reference-expected", showType(type));
    return checkPattern(env, node, isReference(type) ? type : errorType, false);
  }
  const enumClass = enumOf(type);
  if (node.kind === "name" && (enumClass || type.kind === "error")) {
    const field = enumClass && enumClass.enumConstants.find(({ name }) => name === node.name);
    if (field) return { kind: "field", at, type: field.type, field, receiver: undefined, isSimple: true };
    if (enumClass) reportUnknownMember(env, at, "field", node.name, enumClass.rawType);
    return errorAt(at);
  }
  const label = checkValue(env, node);
  if (label.kind === "error" || type.kind === "error") return errorAt(at);
  if (label.kind === "null" && node.kind === "literal") return checkAssignable(env, label, type);
  if (label.kind === "field" && label.field.owner.enumConstants.includes(label.field)) {
    // javac allows any expression before the dot, and never evaluates it.
    return checkAssignable(env, { ...label, receiver: undefined }, type);
  }
  if (label.kind === "constant" && takesConstants(type)) return checkAssignable(env, label, upperBound(type));
  if (label.kind === "constant") report(env, at, "incompatible-types", showType(label.type), showType(type));
  else report(env, at, "constant-expected");
  return errorAt(at);
}
