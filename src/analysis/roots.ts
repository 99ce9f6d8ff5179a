import { memoize } from "../algorithms/memoize.js";
import { annotationOn, isHostClass } from "../check/interop/annotations.js";
import { namedClassesOf } from "../check/symbols/class-header.js";
import { isVirtual, lookupOrder } from "../check/symbols/inheritance.js";
import type { ClassSymbol, Member, MethodSymbol } from "../check/symbols/symbols.js";
import { isAbstract } from "../check/symbols/symbols.js";
import { arrayOf, type Type } from "../check/types/type.js";
import type { IrClass, IrField, IrFunction, Selector } from "../ir/entities.js";
import { type ArgumentConversion, argumentConversion } from "../lower/interop/arguments.js";
import { isExported } from "../lower/interop/exports.js";
import type { Program } from "../lower/program.js";
import { collectionMethods } from "./offered-collections.js";
import type { Reachability } from "./reachability.js";

/** What Lua can call into. */
export interface Roots {
  readonly entry: IrFunction | undefined;
  /** Assigns the `@Export` methods to their paths. */
  readonly exports: IrFunction | undefined;
  /** The classes in the table that `main.lua` returns. */
  readonly returned: readonly ClassSymbol[];
  /** The classes whose members Lua code may use. */
  readonly exported: readonly ClassSymbol[];
  /** The functions that describe classes, which the Lua core calls. */
  readonly descriptions: readonly IrFunction[];
  /** In a development build: what earlier builds have put into the running program. */
  readonly survivors?: Survivors;
}

/** Code and objects that may be in use even if the present source no longer leads to them. */
export interface Survivors {
  readonly functions: readonly IrFunction[];
  readonly instantiated: readonly IrClass[];
  /** The classes of class literals and of array elements. */
  readonly named: readonly IrClass[];
}

/** The only methods inherited from the JDK subset that Lua code can rely on finding. */
const offeredByLibrary = new Map([
  ["java.lang.Enum", ["name", "ordinal", "toString"]],
  ["java.lang.Throwable", ["getMessage", "getCause"]],
]);

export function isVisible(member: Member): boolean {
  return !member.modifiers.has("private");
}

/** A method that Lua code may call, or a virtual one with all that overrides it. */
export interface Callable {
  readonly target: IrFunction | Selector;
  readonly method: MethodSymbol;
  /** The `@Export` class that offers it, if any. */
  readonly exporter: ClassSymbol | undefined;
  /** One for each parameter. */
  readonly conversions: readonly ArgumentConversion[];
}

/** The members that Lua code may read or call. */
interface Offers {
  readonly fields: readonly IrField[];
  readonly callables: readonly Callable[];
}

/** A build follows its roots several times. An entry lives only as long as the roots of its build. */
const knownOffers = new WeakMap<Roots, Offers>();

export function reachRoots(reached: Reachability, roots: Roots): void {
  const { program } = reached;
  const { entry, exports } = roots;
  for (const root of [exports, entry, ...roots.descriptions]) if (root) reached.reach(root);
  roots.survivors?.functions.forEach((one) => reached.reach(one));
  roots.survivors?.instantiated.forEach((one) => reached.instantiate(one));
  roots.survivors?.named.forEach((one) => reached.createArray(one));
  if (entry && reached.codeOf(entry).parameters.length > 0)
    reached.createArray(program.runtimeType(arrayOf(program.table.string)));
  const { fields, callables } = offersOf(program, roots);
  for (const field of fields) reached.read(field);
  for (const { target, conversions } of callables) {
    if ("slot" in target) reached.select(target);
    else reached.reach(target);
    for (const conversion of conversions) if (typeof conversion === "object") reached.reach(conversion);
  }
}

export function offersOf(program: Program, roots: Roots): Offers {
  return memoize(knownOffers, roots, () => {
    const classes = roots.exported.filter((symbol) => !isHostClass(symbol));
    const fields = classes.flatMap((symbol) => symbol.fields.filter(isVisible).map((field) => program.fieldOf(field)));
    const own = classes.flatMap((symbol) => callablesOf(program, symbol));
    return { fields, callables: [...own, ...collectionCallables(program, roots, classes)] };
  });
}

function exporterOf(symbol: ClassSymbol | undefined): ClassSymbol | undefined {
  return symbol && (isExported(symbol) ? symbol : exporterOf(symbol.enclosing));
}

function callable(
  program: Program,
  target: Callable["target"],
  method: MethodSymbol,
  exporter?: ClassSymbol,
): Callable {
  const conversions = method.parameterTypes.map((type) => argumentConversion(program, type, exporter));
  return { target, method, exporter, conversions };
}

function callablesOf(program: Program, symbol: ClassSymbol): Callable[] {
  const irClass = program.classOf(symbol);
  const exporter = exporterOf(symbol);
  const hasCode = (method: MethodSymbol): boolean => {
    const isWritten = !method.implicit || method.implicit === "values" || method.implicit === "accessor";
    return isWritten && !isAbstract(method) && !method.modifiers.has("native");
  };
  const own = symbol.methods.filter((method) => isVisible(method) && hasCode(method));
  const virtual = [
    ...lookupOrder(symbol)
      .filter(({ provenance }) => provenance === "user")
      .flatMap(({ methods }) => methods.filter((method) => isVirtual(method) && !method.modifiers.has("native"))),
    ...[...symbol.ancestors].flatMap((owner) =>
      (offeredByLibrary.get(owner.qualifiedName) ?? []).flatMap((name) => owner.methodsNamed(name)),
    ),
  ];
  const constructors = symbol.isAbstract ? [] : symbol.constructors.filter(isVisible);
  return [
    ...own.map((method) => callable(program, program.functionOf(method), method, exporter)),
    ...virtual.map((method) => callable(program, program.selector(method, irClass), method, exporter)),
    ...constructors.map((method) => callable(program, program.factoryOf(method), method, exporter)),
  ];
}

/**
 * The methods of the collections that Lua is given. Keeping them costs size and speed, so a program with an entry point
 * keeps them only where `@Export` asks for it.
 */
function collectionCallables(program: Program, roots: Roots, classes: readonly ClassSymbol[]): Callable[] {
  const hasEntryPoint = roots.entry !== undefined || roots.exports !== undefined;
  const ofTypes = (types: readonly Type[], exporter: ClassSymbol | undefined): Callable[] =>
    [...collectionMethods(types)].flatMap(([symbol, methods]) =>
      methods.map((method) => callable(program, program.selector(method, program.classOf(symbol)), method, exporter)),
    );
  const givenBy = (symbol: ClassSymbol): Type[] =>
    lookupOrder(symbol)
      .filter(({ provenance }) => provenance !== "runtime")
      .flatMap(({ fields, methods }) => [...fields, ...methods].filter(isVisible))
      .map((member) => (member.kind === "field" ? member.type : member.result));
  const annotated = classes.filter((symbol) => exporterOf(symbol));
  const exportedMethods = (roots.exports ? program.table.userUnits.flatMap(namedClassesOf) : [])
    .flatMap(({ methods }) => methods)
    .filter((method) => annotationOn(method, "Export"));
  const asked = [...annotated.flatMap(givenBy), ...exportedMethods.map(({ result }) => result)];
  return [
    ...ofTypes(asked, annotated.at(0) ?? exportedMethods.at(0)?.owner),
    ...ofTypes(hasEntryPoint ? [] : classes.flatMap(givenBy), undefined),
  ];
}
