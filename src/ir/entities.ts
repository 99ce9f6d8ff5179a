import type { Constant } from "../check/constants.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import type { Origin } from "../diagnostics/origin.js";
import type { PrimitiveName } from "../syntax/ast.js";
import type { Range, ValueType } from "./nodes.js";

export type RuntimeType = IrClass | ArrayType | { readonly kind: "primitive"; readonly name: PrimitiveName | "void" };

export interface ArrayType {
  readonly kind: "array";
  readonly element: RuntimeType;
}

/** A class, an interface, or the class of a lambda. */
export interface IrClass {
  readonly kind: "class";
  /** The binary name (JLS 13.1). */
  readonly name: string;
  /** Undefined for a lambda, and for the class that stands for all arrays. */
  readonly symbol: ClassSymbol | undefined;
  /** The top-level class whose source holds it. */
  readonly host: ClassSymbol;
  readonly superclass: IrClass | undefined;
  /** Itself and all its supertypes, `Object` included. */
  readonly ancestors: ReadonlySet<IrClass>;
  /** The variables that a lambda captures. */
  readonly captures: IrField[];
  /** The code of a lambda. */
  lambda?: IrFunction;
  /** For the class of an annotation's instances: the code of its elements. */
  elements?: ReadonlyMap<MethodSymbol, IrFunction>;
  /** For a lambda: whether it is written in the source, so that only the code around it creates its instances. */
  isWritten?: boolean;
  /** For a lambda outside the JDK subset: where it is written. */
  origin?: Origin;
  /** For a lambda: the default methods that it overrides, as type arguments give them its own signature. */
  overriddenDefaults?: readonly MethodSymbol[];
  /** Whether its first use runs code that the program can observe. */
  readonly isLazy: boolean;
}

export interface IrField {
  readonly name: string;
  readonly owner: IrClass;
  readonly type: ValueType;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  /** Undefined for a captured variable or an enclosing instance. */
  readonly symbol?: FieldSymbol;
  /** The variable that it holds, if it holds a captured one. */
  readonly captured?: LocalSymbol;
  /** The value that a static field has before any code runs. */
  readonly constant?: Constant;
  /** The range of all its values, where that is known. */
  readonly range?: Range;
}

/** Names a function. Its code differs from stage to stage and from build to build, so it is kept elsewhere. */
export interface IrFunction {
  /**
   * A `factory` allocates an object and passes it to a `constructor`. An `initializer` is part of a static
   * initialisation. An `adapter` is called by Lua code: it converts the arguments of a call from the host, or builds a
   * part of a class's description.
   */
  readonly role: "method" | "constructor" | "factory" | "initializer" | "lambda" | "entry" | "adapter";
  readonly owner: IrClass;
  readonly symbol: MethodSymbol | undefined;
  readonly result: ValueType;
  /** Its key in the class table, where the runtime looks for it under a fixed one. */
  readonly key?: string;
}

/** A function summary: what callers may assume about a function without seeing its code. */
export interface Summary {
  /** What a call may do, as the bits of `effects.ts`. */
  readonly effects: number;
  /** `range` and `isNonNull` hold for every value that the function returns. */
  readonly range: Range | undefined;
  readonly isNonNull: boolean;
}

/** A virtual method as called on one static type. */
export interface Selector {
  /** The root of the overriding chain, which names the slot in the method table. */
  readonly slot: MethodSymbol;
  readonly receiver: IrClass;
  /** The only classes that the receiver can have, where that is known. */
  readonly among?: readonly IrClass[];
}

/** A piece of a class's static initialisation. With a `field`, it is needed only when that is read. */
export interface StaticInitializer {
  readonly run: IrFunction;
  readonly field?: IrField;
  /** The field that it initialises, in a development build, where each initialiser of a class is a piece. */
  readonly assigns?: IrField;
}

export function isLibrary(irClass: IrClass): boolean {
  return irClass.host.provenance === "runtime";
}

export function hasReceiver({ role, symbol }: IrFunction): boolean {
  return role === "constructor" || role === "lambda" || (role === "method" && !symbol?.modifiers.has("static"));
}

/** Whether its instances are Lua strings or numbers rather than tables. */
export function isBuiltin(type: RuntimeType): boolean {
  return isNamed(type, "java.lang.String") || isNamed(type, "java.lang.Integer");
}

export function isThrowable({ name, superclass }: IrClass): boolean {
  return name === "java.lang.Throwable" || (superclass !== undefined && isThrowable(superclass));
}

export function isNamed(type: RuntimeType, name: string): boolean {
  return type.kind === "class" && type.name === name;
}

const arraySupertypes = ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"];

export function isSubtypeOf(type: RuntimeType, other: RuntimeType): boolean {
  switch (type.kind) {
    case "class":
      return other.kind === "class" && type.ancestors.has(other);
    case "primitive":
      return other.kind === "primitive" && other.name === type.name;
    case "array":
      if (other.kind === "array") return isSubtypeOf(type.element, other.element);
      return arraySupertypes.some((name) => isNamed(other, name));
  }
}

export function typeName(type: RuntimeType): string {
  return type.kind === "array" ? `${typeName(type.element)}[]` : type.name;
}

/** As `Class.getName` gives it. */
export function runtimeName(type: RuntimeType): string {
  return type.kind === "array" ? descriptor(type) : type.name;
}

/** JVMS 4.3.2, with dots for its slashes. */
function descriptor(type: RuntimeType): string {
  if (type.kind === "array") return `[${descriptor(type.element)}`;
  if (type.kind === "class") return `L${type.name};`;
  return type.name === "boolean" ? "Z" : type.name === "long" ? "J" : type.name[0].toUpperCase();
}

export function innermostElement(type: RuntimeType): RuntimeType {
  return type.kind === "array" ? innermostElement(type.element) : type;
}

/** Whether the instances of a class have the field. */
export function hasField(irClass: IrClass, field: IrField): boolean {
  return !field.isStatic && irClass.ancestors.has(field.owner);
}

/** Orders members by their position in the source. Generated members come first. */
export function byPosition(a: IrField | IrFunction, b: IrField | IrFunction): number {
  return (a.symbol?.at ?? 0) - (b.symbol?.at ?? 0);
}
