import { memoize } from "../../algorithms/memoize.js";
import { findDeepTries } from "../../analysis/deep-tries.js";
import { findPausingInitializers } from "../../analysis/pausing-initializers.js";
import { HOST_VALUE, Reachability } from "../../analysis/reachability.js";
import { isPlain } from "../../check/interop/annotations.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type { IrClass, IrField, IrFunction, RuntimeType } from "../../ir/entities.js";
import { byPosition, isSubtypeOf } from "../../ir/entities.js";
import { MemberNames } from "./member-names.js";
import { WideLongs } from "./wide-longs.js";

/** Everything that the emitter may ask about the rest of the program. Each method is a query of the query cache. */
export interface ProgramFacts {
  functionName(one: IrFunction): string;
  slotName(slot: MethodSymbol): string;
  fieldName(field: IrField): string;
  flagName(irClass: IrClass): string;
  /** The fields that an instance must have, as some code reads them. A superclass's come first. */
  heldFields(irClass: IrClass): readonly IrField[];
  callsHost(): boolean;
  /** Whether the `try` statements of a function may nest more deeply at run time than `xpcall` can. */
  hasDeepTries(one: IrFunction): boolean;
  /** Whether the class's static initialiser may yield. */
  mayPause(irClass: IrClass): boolean;
  /** Whether a value of the type may belong to the host, and so be anything. */
  admitsForeign(type: RuntimeType): boolean;
  /** Whether a value of the type may be something that Lua cannot index, such as a number. */
  admitsNonTable(type: RuntimeType): boolean;
  /** Whether a value of the type may lack a metatable that leads to its class table, as a Lua string does. */
  admitsBuiltin(type: RuntimeType): boolean;
}

/** `reached` must include everything that is emitted. */
export function programFacts(
  reached: Reachability,
  names: MemberNames,
  wideLongs: WideLongs | undefined,
): ProgramFacts {
  const { program, instantiated, callsHost } = reached;
  const hostValue = [...instantiated.keys()].find(({ name }) => name === HOST_VALUE);
  const mayBe = (irClass: IrClass | undefined, type: RuntimeType): boolean => !!irClass && isSubtypeOf(irClass, type);
  const plainRecord = [...instantiated.keys()].find(({ symbol }) => symbol && isPlain(symbol));
  const admitsForeign = (type: RuntimeType): boolean =>
    callsHost && (mayBe(hostValue, type) || mayBe(plainRecord?.superclass, type));
  const admitsNonTable = (type: RuntimeType): boolean =>
    (mayBe(program.integer, type) && instantiated.has(program.integer)) || admitsForeign(type);

  const declared = new Map<IrClass, IrField[]>();
  for (const field of reached.fieldsRead) {
    if (!field.isStatic && !wideLongs?.fields.has(field)) memoize(declared, field.owner, () => []).push(field);
  }
  const held = new Map<IrClass, readonly IrField[]>();
  const heldFields = (irClass: IrClass): readonly IrField[] =>
    memoize(held, irClass, () => [
      ...(irClass.superclass ? heldFields(irClass.superclass) : []),
      ...(declared.get(irClass) ?? []).sort(byPosition),
    ]);

  const pausing = findPausingInitializers(reached);
  let deepTries: ReadonlySet<IrFunction> | undefined;

  return {
    functionName: (one) => names.of(one),
    slotName: (slot) => names.slot(slot),
    fieldName: (field) => names.field(field),
    flagName: (irClass) => names.flag(irClass),
    heldFields,
    callsHost: () => callsHost,
    hasDeepTries: (one) => (deepTries ??= findDeepTries(reached)).has(one),
    mayPause: (irClass) => pausing.has(irClass),
    admitsForeign,
    admitsNonTable,
    admitsBuiltin: (type) => admitsNonTable(type) || mayBe(program.string, type),
  };
}
