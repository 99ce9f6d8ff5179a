import type { Code, Details, Diagnostics } from "../../diagnostics/diagnostics.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { Operand } from "../expressions/operand.js";
import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol, LocalSymbol, Provenance } from "../symbols/symbols.js";
import type { JumpTarget, Return, Yield } from "../typed.js";
import type { Type, TypeVariable } from "../types/type.js";

export interface Unit {
  readonly tree: ast.CompilationUnit;
  readonly file: SourceFile;
  readonly packageName: string;
  readonly provenance: Provenance;
  /** For generated code that does what reflection does on the JVM. */
  readonly ignoresAccess: boolean;
  readonly classes: ClassSymbol[];
  /** The local and anonymous classes of the code that has been checked, and their member classes. */
  readonly localClasses: ClassSymbol[];
  /** The checked loops whose condition is constantly true. */
  readonly endlessLoops: Set<ast.Statement>;
  /** What simple type names have resolved to at the level of the file. */
  readonly typeNames: Map<string, readonly ClassSymbol[]>;
  /** The same for the simple names of missing classes. */
  readonly standInNames: Map<string, ClassSymbol>;
  /** Set if it declares the stand-in for a missing class: one of the JDK, or one of which nothing is known. */
  readonly standsIn?: "jdk" | "unknown";
}

export function newUnit(tree: ast.CompilationUnit, provenance: Provenance, ignoresAccess: boolean): Unit {
  return {
    tree,
    file: tree.file,
    packageName: tree.packageName.map((part) => part.name).join("."),
    provenance,
    ignoresAccess,
    classes: [],
    localClasses: [],
    endlessLoops: new Set(),
    typeNames: new Map(),
    standInNames: new Map(),
  };
}

type ScopeEntry =
  | { readonly kind: "variable"; readonly variable: LocalSymbol }
  | { readonly kind: "localClass"; readonly symbol: ClassSymbol }
  | { readonly kind: "typeParameters"; readonly variables: readonly TypeVariable[] }
  /** A class body. `isEarly` holds until a constructor's `this` or `super` call is checked (JLS 8.8.7). */
  | { readonly kind: "class"; readonly symbol: ClassSymbol; isEarly?: boolean }
  /** Marks a static context: the instance members of the scopes outside it cannot be used. */
  | { readonly kind: "static" };

/** The declarations in scope, innermost first. */
export type Scope = ScopeEntry & { readonly parent: Scope | undefined };

/** A result whose type depends on a target that is not known yet. */
export interface OpenResult<S> {
  readonly statement: S;
  readonly operand: Operand;
}

/** What `return` means here. */
export type Returns =
  | { readonly kind: "method"; readonly type: Type }
  | { readonly kind: "lambda"; readonly results: OpenResult<Return>[]; readonly bare: Return[] }
  | { readonly kind: "initializer" };

/** The enclosing statements that a jump may name, innermost first. */
export type Jumps = { readonly target: JumpTarget; readonly parent: Jumps | undefined } & (
  | { readonly kind: "loop" | "switch" }
  | {
      readonly kind: "label";
      readonly label: string;
      readonly loop: { readonly node: ast.Statement; readonly target: JumpTarget } | undefined;
    }
  | { readonly kind: "switchExpression"; readonly results: OpenResult<Yield>[] }
);

/** Everything that the meaning of a piece of code depends on. */
export interface Env {
  readonly table: ClassTable;
  readonly diagnostics: Diagnostics;
  readonly unit: Unit;
  readonly scope?: Scope;
  /** The innermost class. */
  readonly owner?: ClassSymbol;
  readonly isStatic?: boolean;
  readonly returns?: Returns;
  readonly jumps?: Jumps;
  /** Inside a lambda: the labels around it, which it can neither jump to nor declare again. */
  readonly outerLabels?: readonly string[];
  /** Inside a field initialiser or initialiser block: where it stands, for forward references (JLS 8.3.3). */
  readonly initializing?: { readonly at: number };
  /** Inside a lambda: collects what the code may throw, for inference (JLS 18.2.5). */
  readonly thrown?: Type[];
}

export interface InnerAnnotations {
  readonly env: Env;
  readonly annotations: readonly ast.Annotation[];
  readonly place:
    "a parameter" | "a local variable" | "a local variable declared with var" | "a type" | "a type parameter";
  readonly declared: DeclaredType | undefined;
}

/** The type of a declaration, as written and as resolved. */
export interface DeclaredType {
  readonly node: ast.TypeNode;
  readonly type: Type;
}

/** The environment of code, which is always inside a class. */
export type CodeEnv = Env & { readonly owner: ClassSymbol };

export function report<C extends Code>(env: Env, at: number, code: C, ...details: Details<C>): void {
  env.diagnostics.report(env.unit.file, at, code, ...details);
}

/** Every property is written out, because a spread is slow and would give environments many hidden classes in V8. */
export function withScope<E extends Env>(env: E, scope: Scope | undefined): E {
  const { table, diagnostics, unit, owner, isStatic, returns, jumps, outerLabels, initializing, thrown } = env;
  const copy = { table, diagnostics, unit, scope, owner, isStatic, returns, jumps, outerLabels, initializing, thrown };
  return copy satisfies Record<keyof Env, unknown> as E;
}

export function withTypeParameters<E extends Env>(env: E, variables: readonly TypeVariable[]): E {
  return variables.length === 0 ? env : withScope(env, { kind: "typeParameters", variables, parent: env.scope });
}

export function withVariables<E extends Env>(env: E, variables: readonly LocalSymbol[]): E {
  let scope = env.scope;
  for (const variable of variables) if (variable.name !== "_") scope = { kind: "variable", variable, parent: scope };
  return scope === env.scope ? env : withScope(env, scope);
}

/** Where a class's supertypes are resolved: its type parameters are in scope, and its members are not. */
export function headerEnv(symbol: ClassSymbol): Env {
  return withScope(symbol.env, headerScope(symbol));
}

/** Where a `permits` clause is resolved. Unlike the rest of the header, it may name the class's private members. */
export function permitsEnv(symbol: ClassSymbol): Env {
  return { ...headerEnv(symbol), owner: symbol };
}

function headerScope(symbol: ClassSymbol): Scope {
  let parent = symbol.env.scope;
  if (symbol.modifiers.has("static")) parent = { kind: "static", parent };
  if (symbol.nesting === "local") parent = { kind: "localClass", symbol, parent };
  return { kind: "typeParameters", variables: symbol.type.arguments as TypeVariable[], parent };
}

/** Where a member of the class is resolved. */
export function memberEnv(symbol: ClassSymbol, isStatic: boolean): CodeEnv {
  const { table, diagnostics, unit } = symbol.env;
  const body: Scope = { kind: "class", symbol, parent: headerScope(symbol) };
  const scope: Scope = isStatic ? { kind: "static", parent: body } : body;
  return withScope({ table, diagnostics, unit, owner: symbol, isStatic }, scope);
}

/** Keeps annotations that stand inside code or types, to be checked with those of the declarations. */
export function noteAnnotations(
  env: Env,
  annotations: readonly ast.Annotation[] | undefined,
  place: InnerAnnotations["place"],
  declared?: DeclaredType,
): void {
  if (annotations?.length && env.unit.provenance === "user")
    env.table.innerAnnotations.push({ env, annotations, place, declared });
}
