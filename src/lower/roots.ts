import { isHostClass } from "../check/interop/annotations.js";
import { isVirtual, lookupOrder } from "../check/symbols/inheritance.js";
import type { ClassSymbol, Member } from "../check/symbols/symbols.js";
import { isAbstract, isStatic } from "../check/symbols/symbols.js";
import { arrayOf } from "../check/types/type.js";
import type { IrFunction } from "./ir/entities.js";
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
}

/** Of what a class inherits from the JDK subset, Lua can count on just these. */
const offeredByLibrary = new Map([
  ["java.lang.Enum", ["name", "ordinal", "toString"]],
  ["java.lang.Throwable", ["getMessage", "getCause"]],
]);

export function isVisible(member: Member): boolean {
  return !member.modifiers.has("private");
}

export function reachRoots(reached: Reachability, { entry, exports, exported }: Roots): void {
  const { program } = reached;
  for (const root of [exports, entry]) if (root) reached.reach(root);
  if (entry?.code.parameters.length) reached.createArray(program.runtimeType(arrayOf(program.table.string)));
  for (const symbol of exported) if (!isHostClass(symbol)) reachMembers(reached, symbol);
}

function reachMembers(reached: Reachability, symbol: ClassSymbol): void {
  const { program } = reached;
  const irClass = program.classOf(symbol);
  for (const field of symbol.fields.filter(isVisible)) reached.read(program.fieldOf(field));
  for (const method of symbol.methods.filter(isVisible)) {
    const isWritten = !method.implicit || method.implicit === "values" || method.implicit === "accessor";
    if (isWritten && !isAbstract(method) && !method.modifiers.has("native")) reached.reach(program.functionOf(method));
  }
  for (const owner of lookupOrder(symbol).filter(({ provenance }) => provenance === "user")) {
    const callable = owner.methods.filter(
      (method) => isVirtual(method) && !isStatic(method) && !method.modifiers.has("native"),
    );
    for (const method of callable) reached.select(program.selector(method, irClass));
  }
  for (const owner of symbol.ancestors) {
    const names = offeredByLibrary.get(owner.qualifiedName) ?? [];
    for (const method of names.flatMap((name) => owner.methodsNamed(name)))
      reached.select(program.selector(method, irClass));
  }
  if (isAbstract(symbol)) return;
  for (const constructor of symbol.constructors.filter(isVisible)) reached.reach(program.factoryOf(constructor));
}
