import type { Constant } from "../../check/constants.js";
import { checkAs } from "../../check/expressions/expression.js";
import { memberEnv } from "../../check/names/env.js";
import type { CodeEnv } from "../../check/names/env.js";
import { isIgnoredAnnotation } from "../../check/names/ignored-annotations.js";
import { reportLackingJunit, reportLackingJunitClass } from "../../check/names/outside-junit.js";
import { resolveType } from "../../check/names/resolve-type.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import type { Expression } from "../../check/typed.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type * as ast from "../../syntax/ast.js";

/** One of JUnit's annotations, where it is written. */
export interface Annotation {
  readonly symbol: ClassSymbol;
  readonly node: ast.Annotation;
  readonly env: CodeEnv;
}

export type Annotated = ClassSymbol | MethodSymbol | FieldSymbol;

const known = new WeakMap<Annotated, readonly Annotation[]>();

/** JUnit's annotations on a declaration, with those that other annotations carry or contain. */
export function annotationsOn(declared: Annotated): readonly Annotation[] {
  const found = known.get(declared) ?? collect(declared, new Set());
  known.set(declared, found);
  return found;
}

/** JUnit 5's annotations go by their simple names, and JUnit 4's by their qualified names. */
function nameOf({ symbol }: Annotation): string {
  return symbol.packageName.startsWith("org.junit.jupiter.") ? symbol.name : symbol.qualifiedName;
}

/** One that is written on the declaration itself wins over one that another annotation carries. */
export function annotationOn(declared: Annotated, name: string): Annotation | undefined {
  const named = annotationsOn(declared).filter((annotation) => nameOf(annotation) === name);
  return named.find(({ node }) => writtenOn(declared).includes(node)) ?? named.at(0);
}

/** The nearest on a class or its supertypes. */
export function inheritedAnnotation(symbol: ClassSymbol, name: string): Annotation | undefined {
  return [...symbol.ancestors].flatMap((ancestor) => annotationOn(ancestor, name) ?? [])[0];
}

function writtenOn({ declaration }: Annotated): readonly ast.Annotation[] {
  return declaration && "modifiers" in declaration ? declaration.modifiers.annotations : [];
}

function collect(declared: Annotated, visited: Set<Annotated>): Annotation[] {
  if (visited.has(declared)) return [];
  visited.add(declared);
  const env = memberEnv(declared.kind === "class" ? declared : declared.owner, true);
  const direct = writtenOn(declared).flatMap((node) => resolve(env, node) ?? []);
  return direct.flatMap((annotation) => [
    ...(annotation.symbol.qualifiedName.startsWith("org.junit.") ? withRepeated(annotation) : []),
    ...collect(annotation.symbol, visited),
  ]);
}

function withRepeated(annotation: Annotation): Annotation[] {
  const contained = writtenValues(annotation, "value").filter((value) => value.kind === "annotation");
  return [annotation, ...contained.flatMap((node) => resolve(annotation.env, node) ?? [])];
}

/** Library code is not checked as a whole, and an unknown annotation there matters only if it may be JUnit's. */
function resolve(env: CodeEnv, node: ast.Annotation): Annotation | undefined {
  if (isIgnoredAnnotation(env, node)) return undefined;
  const usesJunit = env.unit.tree.imports.some(({ name }) => name[1]?.name === "junit");
  const type = resolveType(usesJunit ? env : { ...env, diagnostics: new Diagnostics() }, node.type);
  if (type.kind !== "class") return undefined;
  const { symbol } = type;
  if (!symbol.isMissing) return { symbol, node, env };
  // Other missing classes are tolerated on the source path, but without this one a test would silently not run.
  if (!reportLackingJunitClass(env, node.at, symbol.name)) reportLackingJunit(env, node.at, symbol.qualifiedName);
  return undefined;
}

function spread(value: ast.ElementValue | undefined): readonly ast.ElementValue[] {
  if (value === undefined) return [];
  return value.kind === "elementArray" ? value.values : [value];
}

function writtenValues({ node }: Annotation, element: string): readonly ast.ElementValue[] {
  return spread(node.elements.find(({ name }) => name === element)?.value);
}

export function isWritten({ node }: Annotation, element: string): boolean {
  return node.elements.some(({ name }) => name === element);
}

/** The values of an element, or else of its default. A value that is no array gives one. */
export function valuesOf(annotation: Annotation, element: string): Expression[] {
  const [method] = annotation.symbol.methodsNamed(element);
  const type = method.result.kind === "array" ? method.result.element : method.result;
  const [env, nodes] = isWritten(annotation, element)
    ? [annotation.env, writtenValues(annotation, element)]
    : [memberEnv(annotation.symbol, true), spread(method.declaration?.defaultValue)];
  return nodes.flatMap((node) =>
    node.kind === "annotation" || node.kind === "elementArray" ? [] : checkAs(env, node, type),
  );
}

export function constantsOf(annotation: Annotation, element: string): Constant[] {
  return valuesOf(annotation, element).flatMap((value) => (value.kind === "constant" ? [value.value] : []));
}

export function textsOf(annotation: Annotation, element: string): string[] {
  return constantsOf(annotation, element).map(String);
}

export function textOf(annotation: Annotation, element = "value"): string {
  return textsOf(annotation, element).at(0) ?? "";
}

export function numberOf(annotation: Annotation, element = "value"): number {
  return Number(constantsOf(annotation, element).at(0));
}

export function flagOf(annotation: Annotation, element: string): boolean {
  return constantsOf(annotation, element).at(0) === true;
}

/** The name of the enum constant. */
export function choiceOf(annotation: Annotation, element = "value"): string | undefined {
  const value = valuesOf(annotation, element).at(0);
  return value?.kind === "field" ? value.field.name : undefined;
}

export function classesOf(annotation: Annotation, element = "value"): ClassSymbol[] {
  return valuesOf(annotation, element).flatMap((value) =>
    value.kind === "classLiteral" && value.of.kind === "class" ? [value.of.symbol] : [],
  );
}

export function classOf(annotation: Annotation, element = "value"): ClassSymbol | undefined {
  return classesOf(annotation, element).at(0);
}
