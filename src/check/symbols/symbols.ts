import type { SourceFile } from "../../diagnostics/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Constant } from "../constants.js";
import type { Env } from "../names/env.js";
import { showTypes } from "../types/type.js";
import type { ClassType, Type, TypeVariable } from "../types/type.js";

/** Where a class came from: the files being compiled, `--sourcepath`, or the JDK subset. */
export type Provenance = "user" | "sourcepath" | "runtime";

/** Implicit modifiers included. */
export type ModifierSet = ReadonlySet<ast.ModifierName>;

export interface ClassHeader {
  /** Undefined for `Object` and for interfaces. */
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
}

export interface ClassMembers {
  /** In order of declaration: record components and enum constants first. */
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly (MethodSymbol | PendingMethod)[];
  readonly constructors: readonly (MethodSymbol | PendingMethod)[];
}

/** A method of the JDK subset. Most are never looked up, and resolving a signature reads the classes that it names. */
export interface PendingMethod {
  readonly kind: "pending";
  readonly name: string;
  readonly declare: () => MethodSymbol;
  symbol: MethodSymbol | undefined;
}

export function declared(method: MethodSymbol | PendingMethod): MethodSymbol {
  return method.kind === "method" ? method : (method.symbol ??= method.declare());
}

/** Resolves the parts of a class, each when it is first asked for. */
export interface Completer {
  header(symbol: ClassSymbol): ClassHeader;
  members(symbol: ClassSymbol): ClassMembers;
  permitted(symbol: ClassSymbol): ClassSymbol[];
}

export type Nesting = "topLevel" | "member" | "local" | "anonymous";

const NO_METHODS: readonly MethodSymbol[] = [];

const unresolvedHeader: ClassHeader = { superclass: undefined, interfaces: [] };

export class ClassSymbol {
  readonly kind = "class";
  readonly name: string;
  /** The canonical name; for a local or anonymous class, the simple name. */
  readonly qualifiedName: string;
  readonly enclosing: ClassSymbol | undefined;
  readonly provenance: Provenance;
  readonly classKind: ast.ClassKind;
  readonly isInterface: boolean;
  readonly memberClasses = new Map<string, ClassSymbol>();
  readonly rawType: ClassType = { kind: "class", symbol: this, arguments: [] };
  /** The type of `this`. */
  readonly type: ClassType;
  /** Stands for `this` where a local class captures it. */
  readonly self: LocalSymbol;
  /** For a local or anonymous class: the variables from outside it that its code names. */
  readonly captured = new Set<LocalSymbol>();
  /** For a local or anonymous class: the local classes that its code creates, whose captures it must supply. */
  readonly created = new Set<ClassSymbol>();
  /** True if an erroneous supertype was left out. Missing members are then not reported, as it may have had them. */
  hasBrokenSupertype = false;
  /** A missing superclass of which nothing is known. The header has it among the interfaces. */
  unknownSuperclass: ClassSymbol | undefined;
  /** Set while its members are resolved, when asking for its fields or methods would recurse without end. */
  isResolvingMembers = false;

  private header: ClassHeader | undefined;
  private directSupertypes: readonly ClassType[] | undefined;
  private members: ClassMembers | undefined;
  private permittedClasses: ClassSymbol[] | undefined;
  private allAncestors: ReadonlySet<ClassSymbol> | undefined;
  private fieldsByName: Map<string, FieldSymbol> | undefined;
  private allMethods: readonly MethodSymbol[] | undefined;
  private allConstructors: readonly MethodSymbol[] | undefined;
  private methodsByName:
    Map<string, { readonly all: (MethodSymbol | PendingMethod)[]; symbols?: MethodSymbol[] }> | undefined;

  constructor(
    readonly declaration: ast.ClassDeclaration,
    /** The environment in which the class is declared. */
    readonly env: Env,
    readonly nesting: Nesting,
    readonly modifiers: ModifierSet,
    private readonly ownTypeParameters: readonly TypeVariable[],
    private readonly completer: Completer,
  ) {
    this.name = declaration.name;
    this.enclosing = env.owner;
    this.provenance = env.unit.provenance;
    this.classKind = declaration.classKind;
    this.isInterface = this.classKind === "interface" || this.classKind === "annotation";
    const qualifier = { topLevel: env.unit.packageName, member: env.owner?.qualifiedName, local: "", anonymous: "" };
    this.qualifiedName = qualifier[nesting] ? `${qualifier[nesting]}.${this.name}` : this.name;
    const outer = nesting !== "topLevel" && !modifiers.has("static") && !env.isStatic ? env.owner?.type : undefined;
    const isOuterGeneric = outer !== undefined && (outer.arguments.length > 0 || outer.outer !== undefined);
    this.type =
      ownTypeParameters.length > 0 || isOuterGeneric
        ? { kind: "class", symbol: this, arguments: ownTypeParameters, outer: isOuterGeneric ? outer : undefined }
        : this.rawType;
    this.self = { kind: "local", role: "this", name: "this", type: this.type, at: 0, isFinal: true, owner: this };
  }

  get file(): SourceFile {
    return this.env.unit.file;
  }

  get packageName(): string {
    return this.env.unit.packageName;
  }

  /** Whether it only stands in for a class that a library names and the build lacks. It then has no members. */
  get isMissing(): boolean {
    return this.env.unit.standsIn !== undefined;
  }

  get isLocal(): boolean {
    return this.nesting === "local" || this.nesting === "anonymous";
  }

  /** Whether it is local or anonymous, or a member of such a class at any depth. */
  get isWithinLocal(): boolean {
    return this.isLocal || (this.enclosing?.isWithinLocal ?? false);
  }

  /** Whether its constructors take an enclosing instance. Local classes capture theirs instead. */
  get isInnerMember(): boolean {
    return this.nesting === "member" && !this.modifiers.has("static");
  }

  get isFinal(): boolean {
    return this.modifiers.has("final");
  }

  get isAbstract(): boolean {
    return this.modifiers.has("abstract");
  }

  get topLevel(): ClassSymbol {
    return this.enclosing?.topLevel ?? this;
  }

  get displayName(): string {
    return this.nesting === "anonymous" ? `anonymous ${this.supertypes.at(-1)?.symbol.name ?? "class"}` : this.name;
  }

  /** Their bounds are resolved with the header. */
  get typeParameters(): readonly TypeVariable[] {
    this.resolvedHeader();
    return this.ownTypeParameters;
  }

  get superclass(): ClassType | undefined {
    return this.resolvedHeader().superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.resolvedHeader().interfaces;
  }

  /** The direct supertypes, superclass first. */
  get supertypes(): readonly ClassType[] {
    if (this.directSupertypes) return this.directSupertypes;
    const { superclass, interfaces } = this.resolvedHeader();
    return (this.directSupertypes = superclass ? [superclass, ...interfaces] : interfaces);
  }

  /** Itself and all that it extends or implements. An interface does not list `Object`. */
  get ancestors(): ReadonlySet<ClassSymbol> {
    if (this.allAncestors) return this.allAncestors;
    const found = new Set<ClassSymbol>([this]);
    for (const symbol of found) for (const supertype of symbol.supertypes) found.add(supertype.symbol);
    if ([...found].every((symbol) => symbol.header !== unresolvedHeader)) this.allAncestors = found;
    return found;
  }

  /** Whether `ancestors` is final, which it is not while the header of one of them is being resolved. */
  get hasSettledAncestors(): boolean {
    return this.ancestors === this.allAncestors;
  }

  get permitted(): readonly ClassSymbol[] {
    return (this.permittedClasses ??= this.completer.permitted(this));
  }

  get fields(): readonly FieldSymbol[] {
    return this.resolvedMembers().fields;
  }

  get methods(): readonly MethodSymbol[] {
    return (this.allMethods ??= this.resolvedMembers().methods.map(declared));
  }

  get constructors(): readonly MethodSymbol[] {
    return (this.allConstructors ??= this.resolvedMembers().constructors.map(declared));
  }

  /** The fields of a record's components. */
  get components(): readonly FieldSymbol[] {
    return this.fields.slice(0, this.declaration.components.length);
  }

  get enumConstants(): readonly FieldSymbol[] {
    return this.fields.slice(0, this.declaration.constants.length);
  }

  /** Declared here, not inherited. */
  methodsNamed(name: string): readonly MethodSymbol[] {
    if (!this.methodsByName) {
      const { methods } = this.resolvedMembers();
      this.methodsByName = new Map();
      for (const method of methods) {
        if (!this.methodsByName.has(method.name)) this.methodsByName.set(method.name, { all: [], symbols: undefined });
        this.methodsByName.get(method.name)?.all.push(method);
      }
    }
    const found = this.methodsByName.get(name);
    return found ? (found.symbols ??= found.all.map(declared)) : NO_METHODS;
  }

  /** Declared here, not inherited. */
  fieldNamed(name: string): FieldSymbol | undefined {
    // Reversed, so that the first of two with one name is kept.
    this.fieldsByName ??= new Map([...this.fields].reverse().map((field) => [field.name, field]));
    return this.fieldsByName.get(name);
  }

  isSubclassOf(other: ClassSymbol): boolean {
    if (this === other || other.qualifiedName === "java.lang.Object") return true;
    return this.ancestors.has(other);
  }

  /** Whether it is `other` or is declared somewhere inside it. */
  isWithin(other: ClassSymbol): boolean {
    return this === other || (this.enclosing?.isWithin(other) ?? false);
  }

  /**
   * Sets the supertypes early: before the bounds that may mention them are resolved, or from an anonymous class's
   * `new`.
   */
  setHeader(header: ClassHeader): void {
    this.header = header;
    this.directSupertypes = undefined;
  }

  /** An anonymous class's constructor depends on the expression that creates it. */
  setConstructor(constructor: MethodSymbol): void {
    this.members = { ...this.resolvedMembers(), constructors: [constructor] };
    this.allConstructors = undefined;
  }

  resolvedHeader(): ClassHeader {
    if (!this.header) {
      this.header = unresolvedHeader;
      this.setHeader(this.completer.header(this));
    }
    return this.header;
  }

  private resolvedMembers(): ClassMembers {
    if (!this.members) {
      this.isResolvingMembers = true;
      this.members = this.completer.members(this);
      this.isResolvingMembers = false;
    }
    return this.members;
  }
}

interface MemberSymbol {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly modifiers: ModifierSet;
  readonly at: number;
}

export interface FieldSymbol extends MemberSymbol {
  readonly kind: "field";
  readonly type: Type;
  readonly declaration: ast.FieldDeclaration | ast.EnumConstant | ast.Parameter;
}

/** The members that a class has without declaring them. */
export type ImplicitMethod =
  | "defaultConstructor"
  | "anonymousConstructor"
  | "canonicalConstructor"
  | "accessor"
  | "toString"
  | "hashCode"
  | "equals"
  | "values"
  | "valueOf";

/** A method, or a constructor, which is named `<init>` and has a void result. */
export interface MethodSymbol extends MemberSymbol {
  readonly kind: "method";
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly Type[];
  readonly parameterNames: readonly string[];
  readonly result: Type;
  readonly thrown: readonly Type[];
  readonly isVarargs: boolean;
  readonly declaration: ast.MethodDeclaration | undefined;
  readonly implicit?: ImplicitMethod;
}

export type Member = FieldSymbol | MethodSymbol | ClassSymbol;

export interface LocalSymbol {
  readonly kind: "local";
  readonly role: "local" | "parameter" | "catch" | "multiCatch" | "resource" | "binding" | "this" | "temporary";
  readonly name: string;
  /** For `var`, void until the initialiser is checked. */
  type: Type;
  readonly at: number;
  /** Declared `final`, or implicitly so. */
  readonly isFinal: boolean;
  /** The class whose code declares it. */
  readonly owner: ClassSymbol;
  /** As written. */
  readonly modifiers?: ast.Modifiers;
  /** Set for a constant variable (JLS 4.12.4). */
  constant?: Constant;
  /** Set for a constant variable as a later case of its switch sees it, where its initialiser may not have run. */
  readonly isSkipped?: boolean;
  /** For a catch parameter, until an assignment to it is checked: what throwing it again throws (JLS 11.2.2). */
  rethrown?: readonly Type[];
}

export const constructorName = "<init>";

export function isStatic(member: Member): boolean {
  return member.modifiers.has("static");
}

export function isAbstract(method: MethodSymbol): boolean {
  return method.modifiers.has("abstract");
}

export function isConstructor(method: MethodSymbol): boolean {
  return method.name === constructorName;
}

/** The method as a message shows it. */
export function showMethod(method: MethodSymbol): string {
  const parameters = showTypes(method.parameterTypes);
  const name = isConstructor(method) ? method.owner.displayName : method.name;
  return `${name}(${method.isVarargs ? parameters.replace(/\[]$/, "...") : parameters})`;
}
