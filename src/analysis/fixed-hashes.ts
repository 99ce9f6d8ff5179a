import { memoize } from "../algorithms/memoize.js";
import type { IrClass, IrField, IrFunction } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import type { Expression, Statement } from "../ir/nodes.js";
import { equalityMethodsOf, readsMetatable } from "./equality-methods.js";
import type { Reachability } from "./reachability.js";
import type { SettledFields } from "./settled-fields.js";

/** The library's classes whose objects never change. */
const immutable = /^java\.(lang\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)|util\.UUID)$/;

/** The library's methods that have no effect when they are given only such objects. */
const harmless = /^(hashCode|equals|compare|getClass|name|ordinal|length|(float|double)To(Raw)?(Int|Long)Bits)$/;

/**
 * Finds the classes whose `hashCode` and `equals` have no effect, and depend only on values that never change.
 * A map that holds such an object will always find it again.
 */
export function findFixedHashes(reached: Reachability, settled: SettledFields): IrClass[] {
  const { program } = reached;
  const known = new Map<IrClass, boolean>();

  function isFixed(irClass: IrClass): boolean {
    return memoize(known, irClass, () => {
      // A class that contains itself is taken as not fixed.
      known.set(irClass, false);
      const methods = equalityMethodsOf(reached, irClass).flatMap((one) => one ?? []);
      const fields = fieldsReadBy(methods, reached);
      return fields !== undefined && fields.every(holdsFixed) && settled.include(irClass, fields);
    });
  }

  function holdsFixed({ type, symbol }: IrField): boolean {
    if (type !== "reference") return true;
    const held = symbol && program.runtimeType(symbol.type);
    if (held?.kind !== "class") return false;
    if (immutable.test(held.name) || held.symbol?.classKind === "enum") return true;
    return !isLibrary(held) && reached.instancesOf(held).every(isFixed);
  }

  /** A key that is hashed by identity needs no listing. Of the boxes, only a `Character` is often the same object. */
  function isWorthListing(irClass: IrClass): boolean {
    if (isLibrary(irClass)) return irClass.name === "java.lang.Character" || irClass.name === "java.util.UUID";
    const [, hashCode] = equalityMethodsOf(reached, irClass);
    return hashCode !== undefined && !isLibrary(hashCode.owner);
  }

  return [...reached.instantiated.keys()].filter(
    (one) => isWorthListing(one) && reached.instancesOf(one).every(isFixed),
  );
}

/** The fields that the methods and their callees read. Undefined if they do anything but compute with those. */
function fieldsReadBy(methods: readonly IrFunction[], reached: Reachability): IrField[] | undefined {
  const functions = new Set(methods);
  const fields: IrField[] = [];

  function isAllowed(node: Statement | Expression): boolean {
    switch (node.kind) {
      case "call":
        functions.add(node.callee);
        return !node.triggers || !node.callee.owner.isLazy;
      case "dispatch":
        // Its receiver is a key, or the value of a field that `holdsFixed` checks.
        if (node.selector.slot.owner === reached.program.object.symbol) return harmless.test(node.selector.slot.name);
        for (const target of reached.targets.get(node.selector) ?? []) functions.add(target);
        return true;
      case "native":
        return readsMetatable(node);
      default:
        return node.kind === "isInstance" || node.kind === "castCheck" || node.kind === "classTable";
    }
  }

  for (const one of functions) {
    if (isLibrary(one.owner)) {
      const isOnFixed = /^java\.(lang\.|util\.(Objects|UUID)$)/.test(one.owner.name);
      if (!isOnFixed || !harmless.test(one.symbol?.name ?? "")) return undefined;
    } else {
      if (!reached.functions.has(one)) return undefined;
      const { mentions, fieldsRead } = reached.codeOf(one);
      if (!mentions.every(isAllowed)) return undefined;
      fields.push(...fieldsRead);
    }
  }
  return fields;
}
