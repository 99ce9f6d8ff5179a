import type * as ast from "../../syntax/ast.js";
import { isStatic, showMethod } from "../symbols/symbols.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { erasure } from "../types/substitution.js";
import { areSameTypes, isSameType } from "../types/subtyping.js";
import { showType, showTypes } from "../types/type.js";
import { hasKnownParameters } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { bodiesOf, nodesIn } from "./code-walk.js";
import { accessRank, showAccess } from "./modifiers.js";

const reservedNames = ["clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"];

/** JLS 8.10. */
export function checkRecord(check: ClassCheck): void {
  const { symbol, report } = check;
  if (symbol.classKind !== "record") return;
  for (const component of symbol.components) {
    if (reservedNames.includes(component.name)) report(component.at, "bad-component-name", component.name);
    const accessor = symbol.methodsNamed(component.name).find((method) => method.parameterTypes.length === 0);
    const fault = accessor && faultOfAccessor(accessor, component);
    if (fault) report(accessor.at, "bad-accessor", component.name, fault);
  }
  const erased = symbol.components.map((component) => erasure(component.type));
  for (const constructor of symbol.constructors.filter(hasKnownParameters)) {
    const { declaration, at } = constructor;
    if (!declaration?.body) continue;
    const call = declaration.body.statements.find((statement) => statement.kind === "constructorCall");
    if (areSameTypes(constructor.parameterTypes.map(erasure), erased)) checkCanonical(check, constructor, call);
    else if (call?.target !== "this") report(at, "missing-this-call", showMethod(constructor));
  }
}

function faultOfAccessor(accessor: MethodSymbol, component: FieldSymbol): string | undefined {
  if (!accessor.modifiers.has("public")) return "must be public";
  if (isStatic(accessor)) return "cannot be static";
  if (!isSameType(accessor.result, component.type)) return `must return ${showType(component.type)}`;
  return faultOfSignature(accessor);
}

function faultOfSignature(method: MethodSymbol): string | undefined {
  if (method.typeParameters.length > 0) return "cannot have type parameters";
  return method.thrown.length > 0 ? "cannot have a throws clause" : undefined;
}

function checkCanonical(check: ClassCheck, constructor: MethodSymbol, call: ast.ConstructorCall | undefined): void {
  const { symbol, report } = check;
  const fault = faultOfSignature(constructor) ?? faultOfCanonical(constructor);
  if (fault) report(constructor.at, "bad-canonical-constructor", symbol.name, fault);
  if (call) report(constructor.at, "bad-canonical-constructor", symbol.name, `cannot call ${call.target}(...)`);
  if (constructor.declaration?.kind !== "compactConstructor") return;
  if (nodesIn(bodiesOf([constructor]), ({ kind }) => kind !== "lambda").some(({ kind }) => kind === "return")) {
    report(constructor.at, "bad-canonical-constructor", symbol.name, "cannot return when compact");
  }
}

function faultOfCanonical({
  owner,
  modifiers,
  parameterNames,
  parameterTypes,
  isVarargs,
}: MethodSymbol): string | undefined {
  if (accessRank(modifiers) < accessRank(owner.modifiers)) {
    return `must be at least ${showAccess(owner.modifiers)}, as the record is`;
  }
  const names = owner.components.map((component) => component.name);
  if (names.some((name, index) => name !== parameterNames[index]))
    return `must name its parameters ${names.join(", ")}`;
  const types = owner.components.map((component) => component.type);
  if (!areSameTypes(parameterTypes, types)) return `must take exactly (${showTypes(types)})`;
  const isVarargsRecord = owner.declaration.components.at(-1)?.isVarargs ?? false;
  return isVarargs === isVarargsRecord ? undefined : "must use '...' exactly where the record does";
}
