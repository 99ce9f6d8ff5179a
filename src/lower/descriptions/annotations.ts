import { memoize } from "../../algorithms/memoize.js";
import { containerOf } from "../../check/declarations/annotation-interfaces.js";
import { findAnnotation, listedConstants } from "../../check/declarations/annotation-lookup.js";
import { checkAs } from "../../check/expressions/expression.js";
import { memberEnv } from "../../check/names/env.js";
import { resolveType } from "../../check/names/resolve-type.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isAbstract } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { call, constant, NULL, present, returning, text } from "../../ir/build.js";
import { flatCode } from "../../ir/flat-code.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Expression, Variable } from "../../ir/nodes.js";
import type * as ast from "../../syntax/ast.js";
import { lowerAs } from "../expressions/conversions.js";
import { ProgramClass } from "../program-class.js";
import { valueType } from "../program.js";
import type { DescriptionBuilder } from "./builder.js";
import { DESCRIPTION_PACKAGE } from "./builder.js";

export const ANNOTATION = "java.lang.annotation.Annotation";
const BASE = `${DESCRIPTION_PACKAGE}.AnnotationValue`;

/** The constants of `ElementType` for the declarations that reflection sees. */
type Target = "TYPE" | "ANNOTATION_TYPE" | "FIELD" | "METHOD" | "CONSTRUCTOR" | "PARAMETER" | "RECORD_COMPONENT";

/** An array of the annotations that a declaration in the class has at run time. Undefined if it has none. */
export function describeAnnotations(
  builder: DescriptionBuilder,
  declaration: { readonly modifiers: ast.Modifiers } | undefined,
  ...targets: Target[]
): Expression | undefined {
  // As on the JVM, an annotation whose class is missing is left out.
  const env = { ...memberEnv(builder.symbol, true), diagnostics: new Diagnostics() };
  const found = new Map<ClassSymbol, ast.Annotation[]>();
  for (const node of declaration?.modifiers.annotations ?? []) {
    const type = resolveType(env, node.type);
    if (type.kind !== "class" || !listedConstants(type.symbol, "Retention")?.includes("RUNTIME")) continue;
    const allowed = listedConstants(type.symbol, "Target");
    if (!allowed || targets.some((target) => allowed.includes(target)))
      memoize(found, type.symbol, () => []).push(node);
  }
  const described = Array.from(found, ([symbol, nodes]) => {
    const container = nodes.length > 1 ? containerOf(symbol) : undefined;
    if (!container) return describeAnnotation(builder, builder.symbol, symbol, nodes[0].elements);
    const value = { kind: "elementArray", at: nodes[0].at, values: nodes } as const;
    return describeAnnotation(builder, builder.symbol, container, [{ name: "value", at: value.at, value }]);
  });
  return builder.arrayIfAny(ANNOTATION, described);
}

/** `scope` is the class in whose text the elements are written. */
function describeAnnotation(
  builder: DescriptionBuilder,
  scope: ClassSymbol,
  symbol: ClassSymbol,
  written: ast.Annotation["elements"],
): Expression {
  const { program } = builder;
  const elements = symbol.methods.filter(isAbstract);
  const values = new Map<string, Expression>();
  for (const { name, declaration, result } of elements) {
    if (declaration?.defaultValue)
      values.set(name, describeElementValue(builder, symbol, declaration.defaultValue, result));
  }
  for (const { name, value } of written) {
    const element = elements.find((one) => one.name === name);
    if (element) values.set(name, describeElementValue(builder, scope, value, element.result));
  }
  const held = elements.find(({ name }) => name === "value")?.result;
  const repeated = held?.kind === "array" && held.element.kind === "class" ? held.element : undefined;
  return call(program.knownFunction(BASE, "fill"), [
    { kind: "allocate", type: "reference", of: annotationClass(builder, symbol), fields: [], operands: [] },
    builder.classOf(symbol.rawType),
    constant("boolean", findAnnotation(symbol, "java.lang.annotation.Inherited") !== undefined),
    repeated && containerOf(repeated.symbol) === symbol ? builder.classOf(repeated) : NULL,
    builder.strings([...values.keys()]),
    builder.array(program.object, [...values.values()]),
  ]);
}

/** The value of an element as an object (JLS 9.7.1). */
export function describeElementValue(
  builder: DescriptionBuilder,
  scope: ClassSymbol,
  node: ast.ElementValue,
  type: Type,
): Expression {
  function lower(value: ast.ElementValue, of: Type): Expression {
    if (of.kind === "array") {
      const operands = (value.kind === "elementArray" ? value.values : [value]).map((one) => lower(one, of.element));
      return builder.array(builder.program.runtimeType(of.element), operands);
    }
    if (value.kind !== "annotation" && value.kind !== "elementArray")
      return lowerAs(builder.context, checkAs(memberEnv(scope, true), value, of), of);
    return value.kind === "annotation" && of.kind === "class"
      ? describeAnnotation(builder, scope, of.symbol, value.elements)
      : NULL;
  }
  return builder.box(lower(node, type), type);
}

const knownClasses = new WeakMap<IrClass, IrClass>();

/** The subclass of `AnnotationValue` that implements an annotation interface. */
function annotationClass(builder: DescriptionBuilder, symbol: ClassSymbol): IrClass {
  const { program } = builder;
  const implemented = program.classOf(symbol);
  return memoize(knownClasses, implemented, () => {
    const superclass = program.known(BASE);
    const details = { name: `${implemented.name}$$Value`, symbol: undefined, host: implemented.host, superclass };
    const owner = new ProgramClass(program, details, [superclass, implemented]);
    const element = (method: MethodSymbol): IrFunction =>
      program.newFunction({ role: "lambda", owner, symbol: method, result: valueType(method.result) }, () => {
        const self: Variable = { name: "self", type: "reference" };
        const value = call(program.knownFunction(BASE, "element"), [present(self), text(method.name)]);
        return flatCode([self], [returning(builder.unbox(value, method.result), undefined)]);
      });
    owner.elements = new Map(symbol.methods.filter(isAbstract).map((method) => [method, element(method)]));
    return owner;
  });
}
