import type { ClassCheck } from "../declarations/class-check.js";
import { isPattern } from "../expressions/patterns.js";
import type { CodeNode } from "../flow/children.js";
import { isVirtual, overriddenBy } from "../symbols/inheritance.js";
import type { Member, MethodSymbol } from "../symbols/symbols.js";
import { isConstructor, isStatic, showMethod } from "../symbols/symbols.js";
import type { Pattern } from "../typed.js";
import { isObject, showType } from "../types/type.js";
import {
  annotationOn,
  annotationText,
  hostOperators,
  isHostClass,
  isHostMethod,
  isHostType,
  isInternal,
  isPlain,
  assignedKey,
} from "./annotations.js";
import { checkCollectionFields } from "./collection-fields.js";
import { checkDefoldScript } from "./defold-scripts.js";
import { checkEngineCallback } from "./engine-callbacks.js";
import { checkSentValues } from "./sent-values.js";
import { checkShippedApart } from "./shipped-apart.js";

const PATH = /^[A-Za-z_]\w*(\.[^.]+)*$/;

/** The rules for the annotations of the package `lua`. `nodes` are those of the class's code. */
export function checkInterop(check: ClassCheck, nodes: readonly CodeNode[]): void {
  const { symbol, report } = check;
  if (isInternal(symbol)) return;
  const { at } = symbol.declaration;
  const isHost = isHostClass(symbol);
  for (const supertype of symbol.supertypes) {
    const isGiven = isObject(supertype) || supertype.symbol.qualifiedName === "java.lang.Record";
    const isTable = symbol.provenance === "runtime" && supertype.symbol.qualifiedName === "java.lang.Iterable";
    if (!isGiven && !isTable && isHostClass(supertype.symbol) !== isHost)
      report(at, "mixed-hierarchy", symbol.displayName, supertype.symbol.name);
  }
  if (isHost && (symbol.isInnerMember || symbol.isLocal))
    report(at, "bad-lua-annotation", "a class of Lua values must be top-level or static");
  if (annotationOn(symbol, "MultiReturn") && (symbol.classKind !== "record" || isHost)) {
    report(at, "bad-lua-annotation", "@MultiReturn is for an ordinary record");
  }
  if (annotationOn(symbol, "Extern") && (isPlain(symbol) || symbol.classKind === "record")) {
    report(at, "bad-lua-annotation", "an @Extern class cannot be @Plain or a record");
  }
  if (annotationText(symbol, "Export")) report(at, "bad-lua-annotation", "@Export on a class takes no path");
  for (const member of [symbol, ...symbol.fields, ...symbol.methods, ...symbol.constructors]) checkTexts(check, member);
  for (const method of [...symbol.methods, ...symbol.constructors]) checkMethod(check, method);
  for (const field of isHost && !isPlain(symbol) ? symbol.fields : []) {
    const hasInitializer = "initializer" in field.declaration && field.declaration.initializer !== undefined;
    if (hasInitializer && !isStatic(field))
      report(field.at, "bad-lua-annotation", "a field of an @Extern object cannot have an initializer");
  }
  checkCode(check, nodes);
  for (const method of symbol.methods) checkEngineCallback(check, method);
  for (const node of nodes) checkSentValues(check, node);
  checkShippedApart(check, nodes);
  checkCollectionFields(check, nodes);
  checkDefoldScript(check);
}

function checkTexts({ report }: ClassCheck, member: Member): void {
  if (!member.declaration?.modifiers.annotations.length) return;
  for (const name of ["Extern", "Name", "Operator", "Export"] as const) {
    for (const { value, at, name: element } of annotationOn(member, name)?.elements ?? []) {
      const isPath =
        element === "value" && (name === "Export" || (name === "Extern" && !annotationText(member, name, "module")));
      if (value.kind !== "literal") report(at, "bad-lua-annotation", `the text of @${name} must be a string literal`);
      else if (isPath && value.value !== "" && !PATH.test(String(value.value)))
        report(at, "bad-lua-annotation", `"${value.value}" is no dotted Lua name`);
    }
  }
}

function checkMethod({ symbol, report }: ClassCheck, method: MethodSymbol): void {
  const { at } = method;
  const problem = (text: string): void => report(at, "bad-lua-annotation", text);
  if (
    annotationOn(method, "Export") &&
    !(isStatic(method) && annotationText(method, "Export") && !isHostMethod(method))
  ) {
    problem('@Export on a method needs a static method with a body, and a path, as in @Export("love.draw")');
  }
  const operator = annotationText(method, "Operator");
  const implicit = Number(!isStatic(method) && !isConstructor(method)) + Number(assignedKey(method) !== undefined);
  const operands = method.parameterTypes.length + implicit;
  if (operator !== undefined && !isHostMethod(method)) problem("@Operator is for a native method");
  else if (operator !== undefined && operator !== "()" && !hostOperators[operator]?.includes(operands)) {
    problem(`Lua has no operator "${operator}" with ${operands} operands`);
  }
  if (annotationOn(method, "MultiReturn") && !(isHostMethod(method) && method.result.kind === "array"))
    problem("@MultiReturn on a method needs a native method that returns an array");
  if (!isHostClass(symbol)) return checkGivenName(method, problem);
  if (isHostMethod(method) && method.declaration?.body?.statements.some(({ kind }) => kind !== "constructorCall")) {
    problem("a constructor of an @Extern class stands for a Lua function, so its body must be empty");
  }
  // A Lua value has no table of Java methods, so these methods are selected by the static type and cannot be
  // overridden.
  const overridden = isVirtual(method) && !method.implicit ? overriddenBy(method) : [];
  const isChosenStatically = (one: MethodSymbol): boolean => !isHostMethod(one) && isHostClass(one.owner);
  if (overridden.some((other) => isChosenStatically(method) || isChosenStatically(other))) {
    problem(`${showMethod(method)} cannot override: only native methods of a Lua value can`);
  }
}

/** In an ordinary class, `@Name` says what Lua calls a method. */
function checkGivenName(method: MethodSymbol, problem: (text: string) => void): void {
  const name = annotationText(method, "Name");
  if (!name) return;
  const { methods, constructors } = method.owner;
  const earlier = [...methods, ...constructors].find(
    (one) => one.at < method.at && annotationText(one, "Name") === name,
  );
  if (earlier) problem(`${showMethod(earlier)} already has the Lua name ${name}`);
}

function checkCode({ report }: ClassCheck, nodes: readonly CodeNode[]): void {
  function checkPattern(pattern: Pattern): void {
    const isTest = pattern.kind === "recordPattern" || !pattern.isUnconditional;
    if (isTest && isHostType(pattern.type)) report(pattern.at, "host-type-test", showType(pattern.type));
    if (pattern.kind === "recordPattern") for (const component of pattern.components) checkPattern(component.pattern);
  }

  for (const node of nodes) {
    if (node.kind === "instanceOf") checkPattern(node.pattern);
    if (node.kind === "classLiteral" && isHostType(node.of)) report(node.at, "host-type-test", showType(node.of));
    if (node.kind === "lambda" && isHostType(node.type))
      report(node.at, "mixed-hierarchy", "a lambda", showType(node.type));
    if (node.kind === "switch" || node.kind === "switchExpression")
      for (const label of node.cases.flatMap(({ labels }) => labels)) if (isPattern(label)) checkPattern(label);
  }
}
