import { memoize } from "../algorithms/memoize.js";
import { isHostClass } from "../check/interop/annotations.js";
import { isVirtual, lookupOrder } from "../check/symbols/inheritance.js";
import type { ClassSymbol, Member } from "../check/symbols/symbols.js";
import { isAbstract } from "../check/symbols/symbols.js";
import { arrayOf } from "../check/types/type.js";
import type { IrField, IrFunction, Selector } from "../ir/entities.js";
import type { Program } from "../lower/program.js";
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
}

/** The only methods inherited from the JDK subset that Lua code can rely on finding. */
const offeredByLibrary = new Map([
  ["java.lang.Enum", ["name", "ordinal", "toString"]],
  ["java.lang.Throwable", ["getMessage", "getCause"]],
]);

export function isVisible(member: Member): boolean {
  return !member.modifiers.has("private");
}

/** A member that Lua code may read or call. */
type Offer = IrField | IrFunction | Selector;

/** A build follows its roots several times. An entry lives only as long as the roots of its build. */
const knownOffers = new WeakMap<Roots, readonly Offer[]>();

export function reachRoots(reached: Reachability, roots: Roots): void {
  const { program } = reached;
  const { entry, exports, exported } = roots;
  for (const root of [exports, entry, ...roots.descriptions]) if (root) reached.reach(root);
  if (entry && reached.codeOf(entry).parameters.length > 0)
    reached.createArray(program.runtimeType(arrayOf(program.table.string)));
  const offers = memoize(knownOffers, roots, () =>
    exported.flatMap((symbol) => (isHostClass(symbol) ? [] : offersOf(program, symbol))),
  );
  for (const offer of offers) {
    if ("slot" in offer) reached.select(offer);
    else if ("role" in offer) reached.reach(offer);
    else reached.read(offer);
  }
}

function offersOf(program: Program, symbol: ClassSymbol): Offer[] {
  const irClass = program.classOf(symbol);
  const offers: Offer[] = symbol.fields.filter(isVisible).map((field) => program.fieldOf(field));
  for (const method of symbol.methods.filter(isVisible)) {
    const isWritten = !method.implicit || method.implicit === "values" || method.implicit === "accessor";
    if (isWritten && !isAbstract(method) && !method.modifiers.has("native")) offers.push(program.functionOf(method));
  }
  for (const owner of lookupOrder(symbol).filter(({ provenance }) => provenance === "user")) {
    const callable = owner.methods.filter((method) => isVirtual(method) && !method.modifiers.has("native"));
    for (const method of callable) offers.push(program.selector(method, irClass));
  }
  for (const owner of symbol.ancestors) {
    const names = offeredByLibrary.get(owner.qualifiedName) ?? [];
    for (const method of names.flatMap((name) => owner.methodsNamed(name)))
      offers.push(program.selector(method, irClass));
  }
  if (symbol.isAbstract) return offers;
  return [...offers, ...symbol.constructors.filter(isVisible).map((constructor) => program.factoryOf(constructor))];
}
