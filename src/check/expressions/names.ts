import type * as ast from "../../syntax/ast.js";
import { constantOf, isConstantLike } from "../fields.js";
import { gapInConstant } from "../missing/gaps.js";
import { reportLack, toleratesMissing } from "../missing/missing-code.js";
import { standInForMember } from "../missing/stand-ins.js";
import { checkReceiverAccess, isAccessible, reportInaccessible } from "../names/access.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { importedFields } from "../names/imports.js";
import { findSimpleType, findTypeOrPackage, selectTypeOrPackage } from "../names/resolve-type.js";
import type { PackageName } from "../names/resolve-type.js";
import {
  isLackingInScope,
  reportUnknownClass,
  reportUnknownMember,
  reportUnknownQualifier,
  reportUnknownVariable,
} from "../names/unknown-names.js";
import { fieldTypeIn, isInheritedBy, memberClasses, memberFields } from "../symbols/inheritance.js";
import { isStatic } from "../symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../symbols/symbols.js";
import type { Expression, Field } from "../typed.js";
import { capture, classesOf } from "../types/substitution.js";
import { isReference, primitives, showType, upperBound } from "../types/type.js";
import type { Type } from "../types/type.js";
import { checkExpression } from "./expression.js";
import { checkSuper, instanceOf, recordCapture } from "./instances.js";
import { errorAt } from "./operand.js";

/** A variable is read, or only written by `=`, or both. Only a read folds a constant. */
export type Use = "read" | "write" | "update";

export interface TypeName {
  readonly kind: "typeName";
  readonly type: Type;
}

type Meaning = Expression | TypeName | (PackageName & { readonly node: ast.Name | ast.Select });

export function checkName(env: CodeEnv, node: ast.Name | ast.Select, use: Use): Expression {
  if (node.kind === "name") {
    const found = findVariable(env, node, use);
    if (!found) reportUnknownVariable(env, node.at, node.name);
    return found ?? errorAt(node.at);
  }
  const target = withoutParentheses(node.target);
  if (use === "write" && target.kind === "this" && (target.qualifier?.name ?? env.owner.name) === env.owner.name) {
    const early = earlyAssignment(env, env.owner.fieldNamed(node.name), node.at);
    if (early) return { ...early, isSimple: !target.qualifier };
  }
  return selectField(env, checkQualifier(env, node.target), node, use);
}

function withoutParentheses(node: ast.Expression | ast.Super): ast.Expression | ast.Super {
  return node.kind === "parenthesized" ? withoutParentheses(node.expression) : node;
}

/** What stands before a dot or `::`. */
export function checkQualifier(env: CodeEnv, node: ast.Expression | ast.Super): Expression | TypeName {
  const found = classify(env, node);
  if (found.kind !== "package") return found;
  const { name, at } = found.node;
  if (found.node.kind === "name") reportUnknownQualifier(env, at, name);
  else reportUnknownClass(env, at, name, found.name.slice(0, -name.length - 1));
  return errorAt(at);
}

/** JLS 6.5.2. */
function classify(env: CodeEnv, node: ast.Expression | ast.Super): Meaning {
  if (node.kind === "super") return checkSuper(env, node);
  if (node.kind === "name") {
    const variable = findVariable(env, node, "read");
    // A constant that a library inherits or imports from a missing class is not itself taken for a missing class.
    const isConstant = !variable && /^[A-Z_]+$/.test(node.name) && toleratesMissing(env) && !findSimpleType(env, node);
    if (isConstant && isLackingInScope(env, node.at, node.name, false)) return errorAt(node.at);
    return variable ?? asMeaning(findTypeOrPackage(env, node), node);
  }
  if (node.kind !== "select") return checkExpression(env, node);
  const qualifier = classify(env, node.target);
  if (qualifier.kind === "package") return asMeaning(selectTypeOrPackage(env, qualifier, node), node);
  const namesClass = (symbol: ClassSymbol): boolean =>
    memberClasses(symbol, node.name).length > 0 ||
    standInForMember(env, symbol, node.name)?.env.unit.standsIn === "jdk";
  if (
    qualifier.kind === "typeName" &&
    fieldsOf(env, qualifier.type, node.name).length === 0 &&
    classesOf(qualifier.type).some(namesClass)
  ) {
    return asMeaning(selectTypeOrPackage(env, qualifier.type, node), node);
  }
  return selectField(env, qualifier, node, "read");
}

function asMeaning(found: Type | PackageName, node: ast.Name | ast.Select): Meaning {
  if (found.kind === "error") return errorAt(node.at);
  return found.kind === "package" ? { ...found, node } : { kind: "typeName", type: found };
}

function fieldsOf(env: CodeEnv, type: Type, name: string): FieldSymbol[] {
  return [...new Set(classesOf(type).flatMap((symbol) => memberFields(symbol, name)))];
}

/** JLS 6.5.6.1. */
function findVariable(env: CodeEnv, node: ast.Name, use: Use): Expression | undefined {
  const { name, at } = node;
  let isStaticContext = false;
  let hidden: FieldSymbol | undefined;
  for (let scope = env.scope; scope; scope = scope.parent) {
    if (scope.kind === "static") {
      isStaticContext = true;
    } else if (scope.kind === "variable" && scope.variable.name === name) {
      if (isStaticContext) report(env, at, "static-context", `variable ${name}`);
      return useLocal(env, scope.variable, at, use);
    } else if (scope.kind === "class") {
      const { symbol } = scope;
      const fields = memberFields(symbol, name);
      if (fields.some((field) => isInheritedBy(symbol, field))) return useSimpleField(env, symbol, fields, at, use);
      hidden ??= fields[0];
    }
  }
  const imported = importedFields(env, name);
  if (imported.length > 0) return useSimpleField(env, imported[0].owner, imported, at, use);
  // A field that is not inherited obscures no class or package.
  const isPackage = (known: string): boolean => known.split(".")[0] === name;
  if (!hidden || findSimpleType(env, node) || env.table.packageNames().some(isPackage)) return undefined;
  reportInaccessible(env, at, hidden, name);
  return errorAt(at);
}

function useLocal(env: CodeEnv, variable: LocalSymbol, at: number, use: Use): Expression {
  const { type, constant } = variable;
  if (type.kind === "void") {
    report(env, at, "var-not-inferred", variable.name, "its initializer uses it");
    return errorAt(at);
  }
  if (use !== "read") variable.rethrown = undefined;
  else if (variable.isSkipped) report(env, at, "unassigned-variable", variable.name);
  if (use === "read" && constant !== undefined) return { kind: "constant", at, type, value: constant };
  recordCapture(env, variable);
  return { kind: "local", at, type: use === "read" ? capture(type) : type, variable };
}

function useSimpleField(env: CodeEnv, site: ClassSymbol, fields: FieldSymbol[], at: number, use: Use): Expression {
  const field = onlyField(env, fields, at);
  const early = use === "write" ? earlyAssignment(env, field, at) : undefined;
  if (early) return early;
  if (isForwardReference(env, field, use)) report(env, at, "forward-reference", field.name);
  const receiver = isStatic(field) ? undefined : instanceOf(env, site, at, `field ${field.name}`);
  return folded(env, fieldAccess(field, site.type, receiver, at, use, true), use);
}

/** JLS 8.3.3. */
function isForwardReference(
  { initializing, owner, isStatic: isStaticCode }: CodeEnv,
  field: FieldSymbol,
  use: Use,
): boolean {
  const isOwn = field.owner === owner && isStatic(field) === isStaticCode;
  return initializing !== undefined && isOwn && use !== "write" && field.at >= initializing.at;
}

/** Before `super(...)`, a constructor may assign its class's own fields that have no initialiser (JLS 6.5.6.1). */
function earlyAssignment(env: CodeEnv, field: FieldSymbol | undefined, at: number): Field | undefined {
  const { owner } = env;
  if (field?.owner !== owner || isStatic(field) || env.returns?.kind !== "method" || env.isStatic) return undefined;
  if ("initializer" in field.declaration && field.declaration.initializer) return undefined;
  return fieldAccess(field, owner.type, { kind: "this", at, type: owner.type, symbol: owner }, at, "write", true);
}

function selectField(env: CodeEnv, qualifier: Expression | TypeName, node: ast.Select, use: Use): Expression {
  const { name, at } = node;
  const target = withoutParentheses(node.target);
  const receiver = qualifier.kind === "typeName" ? undefined : qualifier;
  const parts = receiver ? [receiver] : [];
  const site = receiverType(env, qualifier, at);
  if (site.kind === "error") return errorAt(at, ...parts);
  if (receiver && site.kind === "array" && name === "length") {
    return { kind: "arrayLength", at, type: primitives.int, array: receiver };
  }
  const fields = fieldsOf(env, site, name);
  if (fields.length === 0) {
    reportUnknownMember(env, at, "field", name, site);
    return errorAt(at, ...parts);
  }
  const accessible = fields.filter((one) => isAccessible(env, one, target.kind === "super" ? undefined : site));
  const field = onlyField(env, accessible.length > 0 ? accessible : fields, at);
  if (accessible.length === 0) reportInaccessible(env, at, field, name);
  else if (receiver || qualifier.type.kind === "variable") checkReceiverAccess(env, at, qualifier.type, field, name);
  // `Interface.super` leads only to methods (JLS 15.11.2).
  if (target.kind === "super" && site.kind === "class" && site.symbol.isInterface) {
    report(env, target.at, "not-enclosing-class", site.symbol.name);
  }
  // In an enum, javac finds a forward reference in a qualified name too.
  const isOfEnum = field.owner.classKind === "enum" && isStatic(field);
  if (isOfEnum && isForwardReference(env, field, use) && constantOf(field) === undefined) {
    report(env, at, "forward-reference", name);
  }
  if (!receiver && !isStatic(field)) {
    report(env, at, "static-context", `field ${name}`);
    return errorAt(at);
  }
  const access = fieldAccess(field, site, receiver, at, use, target.kind === "this" && !target.qualifier);
  return receiver ? access : folded(env, access, use);
}

/** The type whose members a dot selects. */
export function receiverType(env: CodeEnv, { type }: Expression | TypeName, at: number): Type {
  if (isReference(type) && type.kind !== "null") return capture(upperBound(type));
  report(env, at, "not-an-object", showType(type));
  return errorAt(at).type;
}

function onlyField(env: CodeEnv, [field, other]: readonly FieldSymbol[], at: number): FieldSymbol {
  const show = ({ owner, name }: FieldSymbol): string => `${owner.displayName}.${name}`;
  if (other) report(env, at, "ambiguous-name", field.name, show(field), show(other));
  return field;
}

function fieldAccess(
  field: FieldSymbol,
  site: Type,
  receiver: Expression | undefined,
  at: number,
  use: Use,
  isSimple: boolean,
): Field {
  const type = fieldTypeIn(site, field);
  return { kind: "field", at, type: use === "read" ? capture(type) : type, field, receiver, isSimple };
}

function folded(env: CodeEnv, access: Field, use: Use): Expression {
  const value = use === "read" ? constantOf(access.field) : undefined;
  // Without its value, the constant could not be a case label, or be narrowed.
  const gap =
    value === undefined && toleratesMissing(env) && isConstantLike(access.field) && gapInConstant(access.field);
  if (gap) {
    reportLack(env, access.at, gap.lack);
    return errorAt(access.at);
  }
  return value === undefined ? access : { kind: "constant", at: access.at, type: access.type, value };
}
