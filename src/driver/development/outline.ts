import { findMainPath } from "../../analysis/main-path.js";
import { annotationText } from "../../check/interop/annotations.js";
import { namedClassesOf } from "../../check/symbols/class-header.js";
import { fieldDescriptor } from "../../check/symbols/descriptors.js";
import { type FieldSymbol, isStatic } from "../../check/symbols/symbols.js";
import { showType } from "../../check/types/type.js";
import { type IrClass, type IrField, type IrFunction, isLibrary } from "../../ir/entities.js";
import { capturesOf } from "../../lower/captures.js";
import type { Analysed } from "../compile.js";
import { classesIn, type CodeIdentities } from "./code-identities.js";

/** What the state of a running program depends on. Classes appear under their identities. */
export interface Outline {
  readonly classes: ReadonlyMap<string, ClassOutline>;
  readonly mainClass: string | undefined;
  readonly exports: readonly string[];
  /** The code of the methods that are called only once, by their names in a stack trace. */
  readonly runOnce: ReadonlyMap<string, string>;
}

export interface ClassOutline {
  /** How a message names it. */
  readonly title: string;
  readonly isInstantiated: boolean;
  readonly superclass: string | undefined;
  /** The simple name of each. */
  readonly ancestors: ReadonlyMap<string, string>;
  readonly fields: ReadonlyMap<string, FieldOutline>;
  /** The name of each variable that its instances have captured, by a text that has its type too. */
  readonly captures: ReadonlyMap<string, string>;
  readonly enumConstants: readonly string[];
  /** By the name of the field, or the identity of the `static` block. */
  readonly initializers: ReadonlyMap<string, InitializerOutline>;
}

interface FieldOutline {
  readonly descriptor: string;
  /** As a message shows it. */
  readonly type: string;
}

interface InitializerOutline {
  readonly isBlock: boolean;
  readonly code: string;
  /** The static fields of its own class that it uses. */
  readonly fields: readonly string[];
}

export function outlineOf(analysed: Analysed, identities: CodeIdentities): Outline {
  const { reached, roots } = analysed;
  const { program } = reached;
  const classes = [...classesIn(reached)].filter((one) => !isLibrary(one) && (one.symbol ?? one.origin));
  const exported = program.table.userUnits
    .flatMap(namedClassesOf)
    .flatMap(({ methods }) => methods)
    .flatMap((method) => {
      const path = annotationText(method, "Export");
      return path === undefined ? [] : { path, method };
    });
  const loaders = exported.filter(({ path }) => path === "love.load").map(({ method }) => program.functionOf(method));
  const runOnce = new Map<string, string>();
  for (const one of [...findMainPath(reached, roots.entry).keys(), ...loaders]) {
    if (!one.symbol || one.role === "lambda" || one.role === "factory") continue;
    const name = `${one.owner.name}.${one.symbol.name}`;
    runOnce.set(name, (runOnce.get(name) ?? "") + identities.textOf(one));
  }
  return {
    classes: new Map(classes.map((one) => [identities.ofClass(one), outlineOfClass(analysed, identities, one)])),
    mainClass: roots.entry?.owner.name,
    exports: exported.map(({ path }) => path),
    runOnce,
  };
}

function outlineOfClass({ reached }: Analysed, identities: CodeIdentities, irClass: IrClass): ClassOutline {
  const { symbol, superclass, ancestors } = irClass;
  const pieces = reached.used.has(irClass) ? reached.program.staticInitializers(irClass) : [];
  const outlineOfPiece = (run: IrFunction, assigns: IrField | undefined): InitializerOutline => ({
    isBlock: !assigns,
    // The ordinal of an enum constant follows its name, and a reload brings that up to date.
    code: identities.textOf(run).replace(new RegExp(`(?<="${assigns?.name.replaceAll("$", "\\$")}"), \\d+`), ""),
    fields: reached.codeOf(run).mentions.flatMap((node) => {
      const place = node.kind === "assign" ? node.target : node;
      return place.kind === "static" && place.field.owner === irClass ? place.field.name : [];
    }),
  });
  return {
    title: titleOf(irClass),
    isInstantiated: reached.instantiated.has(irClass),
    superclass: superclass && identities.ofClass(superclass),
    ancestors: new Map(Array.from(ancestors, (one) => [identities.ofClass(one), one.symbol?.name ?? ""])),
    fields: new Map(symbol?.fields.map((field) => [field.name, outlineOfField(field)])),
    captures: capturesIn(irClass),
    enumConstants: symbol?.enumConstants.map(({ name }) => name) ?? [],
    initializers: new Map(
      pieces.map(({ run, assigns }) => [assigns?.name ?? identities.ofCode(run), outlineOfPiece(run, assigns)]),
    ),
  };
}

function titleOf({ symbol, origin, name }: IrClass): string {
  if (origin) return `a lambda in ${origin.method.replace(/lambda\$(.*)\$\d+$/, "$1")}`;
  if (symbol?.nesting !== "anonymous") return symbol?.qualifiedName ?? name;
  return `an ${symbol.displayName} in ${symbol.topLevel.qualifiedName}`;
}

/** An enum constant with a body is an instance of another class than one without. */
function outlineOfField(field: FieldSymbol): FieldOutline {
  const body = "arguments" in field.declaration && field.declaration.body ? " with a body" : "";
  return {
    descriptor: fieldDescriptor(field) + body,
    type: `${isStatic(field) ? "static " : ""}${showType(field.type)}${body}`,
  };
}

function capturesIn({ symbol, captures }: IrClass): Map<string, string> {
  const variables = symbol ? capturesOf(symbol) : captures.flatMap(({ captured }) => captured ?? []);
  const found = new Map(variables.map(({ name, type }) => [`${name} ${showType(type)}`, name]));
  return symbol?.isInnerMember ? found.set("the enclosing instance", "this") : found;
}
