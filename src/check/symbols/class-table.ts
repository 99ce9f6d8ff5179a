import { Activity } from "../../diagnostics/activity.js";
import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import { byPath } from "../../diagnostics/source-file.js";
import type * as ast from "../../syntax/ast.js";
import type { ShippedApart } from "../interop/shipped-apart.js";
import { MissingCode } from "../missing/missing-code.js";
import { type Env, type InnerAnnotations, newUnit, type Unit } from "../names/env.js";
import { lombokImportOf } from "../names/ignored-packages.js";
import type { Body, Expression, Initializer } from "../typed.js";
import type { ClassType } from "../types/type.js";
import { declareClass } from "./declare-class.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Provenance } from "./symbols.js";

/** A file that is parsed only when one of its classes is named. */
export interface LibraryFile {
  readonly packageName: string;
  readonly className: string;
  readonly provenance: Provenance;
  /** Set for a file of the source path. */
  readonly text?: string;
  parse(): ast.CompilationUnit | undefined;
  /** The classes that it declares, for a file that may hold more than the one it is named after. */
  declaredNames?(): readonly string[];
}

/** A large package of the runtime, whose files are listed only when a class is looked for in it. */
export interface LibraryPackage {
  readonly packageName: string;
  list(): readonly LibraryFile[];
}

const standIns = [/^org\.slf4j\./, /^org\.assertj\./, /^org\.hamcrest\./, /^org\.junit\.(?!jupiter\.|moonbean\.)/];

/** If the runtime stands in for the class's library, gives a pattern for the names of all that library's classes. */
export function standInOf(name: string): RegExp | undefined {
  return standIns.find((pattern) => pattern.test(name));
}

/** All the classes of one compilation, with the parts of their code that have been checked. */
export class ClassTable {
  readonly units: Unit[] = [];
  readonly bodies = new Map<MethodSymbol, Body>();
  readonly fieldValues = new Map<FieldSymbol, Expression | undefined>();
  readonly staticInitializers = new Map<ClassSymbol, readonly Initializer[]>();
  readonly instanceInitializers = new Map<ClassSymbol, readonly Initializer[]>();
  /** The parameterized types in user code, whose bounds can be checked only once all headers are resolved. */
  readonly writtenTypes: { readonly env: Env; readonly node: ast.NamedTypeNode; readonly type: ClassType }[] = [];

  readonly innerAnnotations: InnerAnnotations[] = [];
  readonly missing = new MissingCode();

  private readonly classes = new Map<string, ClassSymbol>();
  private readonly unread = new Map<string, LibraryFile>();
  private readonly packages = new Set<string>();
  /** By package: the files that have not been searched for further top-level classes. */
  private readonly unsearched = new Map<string, LibraryFile[]>();
  private readonly unlisted = new Map<string, LibraryPackage>();
  private readonly opened = new Set<LibraryFile>();
  private readonly unparsed = new Set<string>();

  constructor(
    readonly diagnostics: Diagnostics,
    library: Iterable<LibraryFile | LibraryPackage>,
    readonly activity = new Activity(),
    readonly shippedApart: ShippedApart = new Map(),
  ) {
    for (const file of library) {
      this.packages.add(file.packageName);
      if ("list" in file) {
        this.unlisted.set(file.packageName, file);
        continue;
      }
      const name = qualify(file.packageName, file.className);
      // Unlike the other libraries that the runtime stands in for, the real Hamcrest runs, and has more matchers.
      if (file.provenance !== "runtime" && name.startsWith("org.hamcrest.")) this.withdrawStandIn(name);
      if (!this.unread.has(name)) this.unread.set(name, file);
      if (file.text !== undefined) this.missing.texts.push(file.text);
      if (!file.declaredNames) continue;
      const neighbours = this.unsearched.get(file.packageName) ?? [];
      neighbours.push(file);
      this.unsearched.set(file.packageName, neighbours);
    }
  }

  /** The files being compiled, in the order of their paths. */
  get userUnits(): Unit[] {
    return this.units.filter(({ provenance }) => provenance === "user").sort((a, b) => byPath(a.file, b.file));
  }

  get object(): ClassType {
    return this.known("java.lang.Object").rawType;
  }

  get string(): ClassType {
    return this.known("java.lang.String").rawType;
  }

  enter(tree: ast.CompilationUnit, provenance: Provenance, ignoresAccess = false): Unit {
    const unit = newUnit(tree, provenance, ignoresAccess);
    const lombok = lombokImportOf(tree);
    if (lombok) this.diagnostics.report(tree.file, lombok.at, "needs-delombok");
    this.units.push(unit);
    this.packages.add(unit.packageName);
    this.list(unit.packageName);
    for (const declaration of tree.classes) this.addClass(unit, declaration);
    return unit;
  }

  private addClass(unit: Unit, declaration: ast.ClassDeclaration): void {
    const symbol = declareClass(declaration, { table: this, diagnostics: this.diagnostics, unit }, "topLevel");
    const name = symbol.qualifiedName;
    if (unit.provenance === "user") this.withdrawStandIn(name);
    if (unit.provenance === "user" && this.unread.get(name)?.provenance === "runtime") {
      this.diagnostics.report(unit.file, declaration.at, "reserved-class", name);
    } else if (!this.classes.has(name)) {
      this.classes.set(name, symbol);
      unit.classes.push(symbol);
    } else if (unit.provenance === "user") {
      this.diagnostics.report(unit.file, declaration.at, "duplicate-class", name);
    }
  }

  /** Inputs that bring their own copy of a library that the runtime stands in for replace the whole of it. */
  private withdrawStandIn(name: string): void {
    const library = standInOf(name);
    if (!library || this.unread.get(name)?.provenance !== "runtime") return;
    for (const [other, { provenance }] of this.unread) {
      if (provenance === "runtime" && library.test(other)) this.unread.delete(other);
    }
  }

  /** Notes the classes of a file with syntax errors, so that their absence causes no further errors. */
  enterUnparsed(packageName: string, classNames: readonly string[]): void {
    this.packages.add(packageName);
    for (const name of classNames) this.unparsed.add(qualify(packageName, name));
  }

  isUnparsed(qualifiedName: string): boolean {
    return this.unparsed.has(qualifiedName) && !this.classes.has(qualifiedName);
  }

  /** The top-level class of that name, if its file has been read. */
  declared(qualifiedName: string): ClassSymbol | undefined {
    return this.classes.get(qualifiedName);
  }

  /** The top-level class of that name. */
  find(qualifiedName: string): ClassSymbol | undefined {
    const known = this.classes.get(qualifiedName);
    if (known || this.unparsed.has(qualifiedName)) return known;
    const [packageName] = splitName(qualifiedName);
    this.list(packageName);
    if (!this.unread.has(qualifiedName)) this.search(packageName);
    const file = this.unread.get(qualifiedName);
    if (file && !this.opened.has(file)) {
      this.opened.add(file);
      const tree = file.parse();
      if (tree) this.enter(tree, file.provenance);
      else this.enterUnparsed(file.packageName, [file.className, ...(file.declaredNames?.() ?? [])]);
    }
    return this.classes.get(qualifiedName);
  }

  private list(packageName: string): void {
    const files = this.unlisted.get(packageName)?.list();
    if (!files) return;
    for (const file of files) this.unread.set(qualify(packageName, file.className), file);
    this.unlisted.delete(packageName);
  }

  private search(packageName: string): void {
    for (const file of this.unsearched.get(packageName) ?? []) {
      for (const name of file.declaredNames?.() ?? []) {
        if (!this.unread.has(qualify(packageName, name))) this.unread.set(qualify(packageName, name), file);
      }
    }
    this.unsearched.delete(packageName);
  }

  /** A class of the runtime that the language itself depends on. */
  known(qualifiedName: string): ClassSymbol {
    const symbol = this.find(qualifiedName);
    if (!symbol) throw new Error(`the runtime has no class ${qualifiedName}`);
    return symbol;
  }

  hasPackage(name: string): boolean {
    return this.packages.has(name);
  }

  packageNames(): string[] {
    return [...this.packages];
  }

  /** The qualified names of all top-level classes, read or not. */
  classNames(): string[] {
    for (const packageName of this.unlisted.keys()) this.list(packageName);
    return [...new Set([...this.classes.keys(), ...this.unread.keys()])].sort();
  }
}

export function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

/** The qualifier, which may be empty, and the simple name. */
export function splitName(qualifiedName: string): [string, string] {
  const dot = qualifiedName.lastIndexOf(".");
  return [qualifiedName.slice(0, Math.max(dot, 0)), qualifiedName.slice(dot + 1)];
}
