import { bodyOf, initializersOf } from "../bodies.js";
import { isConstructor } from "../symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import type { Body, ConstructorCall } from "../typed.js";
import { childrenOf } from "./children.js";
import type { CodeNode } from "./children.js";

export interface MethodCode extends Body {
  readonly method: MethodSymbol;
}

export function methodCode(methods: readonly MethodSymbol[]): MethodCode[] {
  const found: MethodCode[] = [];
  for (const method of methods) {
    const body = bodyOf(method);
    if (body) found.push({ parameters: body.parameters, block: body.block, method });
  }
  return found;
}

export function initializerCode(symbol: ClassSymbol, wantsStatic: boolean): CodeNode[] {
  return initializersOf(symbol, wantsStatic).map((part) => (part.kind === "field" ? part.value : part.block));
}

export function constructorCallOf({ block }: Body): ConstructorCall | undefined {
  return block.statements.find((statement) => statement.kind === "constructorCall");
}

/** Whether the constructor starts with `this(...)`, and so leaves the initialisers to another. */
export function delegates(constructor: Body): boolean {
  return constructorCallOf(constructor)?.isSuper === false;
}

export function isBlankFinal({ modifiers, declaration }: FieldSymbol): boolean {
  const hasValue = "arguments" in declaration || ("initializer" in declaration && !!declaration.initializer);
  return modifiers.has("final") && !hasValue;
}

export function isCompact(method: MethodSymbol | undefined): boolean {
  return method?.declaration?.kind === "compactConstructor";
}

/** Where a piece of code stands. */
export interface Place {
  readonly owner: ClassSymbol;
  /** Undefined in an initialiser. */
  readonly method: MethodSymbol | undefined;
  /** What the code helps to initialise. */
  readonly initializes: "class" | "instance" | undefined;
  readonly isInLambda: boolean;
}

export interface CodeVisitor {
  onClass?(symbol: ClassSymbol): void;
  onNode(node: CodeNode, place: Place): void;
}

/** Visits a class and all the classes and code inside it, parents first. */
export function visitClass(owner: ClassSymbol, visitor: CodeVisitor): void {
  visitor.onClass?.(owner);
  for (const initializes of ["class", "instance"] as const) {
    const place = { owner, method: undefined, initializes, isInLambda: false };
    for (const node of initializerCode(owner, initializes === "class")) visitNode(node, place, visitor);
  }
  for (const { method, block } of methodCode([...owner.constructors, ...owner.methods])) {
    const initializes = isConstructor(method) ? "instance" : undefined;
    visitNode(block, { owner, method, initializes, isInLambda: false }, visitor);
  }
  for (const member of owner.memberClasses.values()) visitClass(member, visitor);
}

function visitNode(node: CodeNode, place: Place, visitor: CodeVisitor): void {
  visitor.onNode(node, place);
  const { kind } = node;
  for (const child of childrenOf(node)) {
    visitNode(child, kind === "lambda" && child === node.body ? { ...place, isInLambda: true } : place, visitor);
  }
  if (kind === "localClass") visitClass(node.symbol, visitor);
  if (kind === "new" && node.anonymous) visitClass(node.anonymous, visitor);
}
