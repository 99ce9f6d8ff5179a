import type { Type } from "../check/types/type.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { hasReceiver, isLibrary } from "../ir/entities.js";
import type { Reachability } from "./reachability.js";

/** Whether the program has a raw type or an unchecked cast. If not, every value has its generic type (JLS 4.12.2). */
export function mayPolluteHeap(reached: Reachability): boolean {
  return [...reached.functions].some((one) => reached.codeOf(one).mayPolluteHeap);
}

/** Whether a call through a generic interface may pass a value that generics have not checked. */
export function mayMistypeArguments(reached: Reachability): boolean {
  // A sorted collection passes the argument of `contains(Object)` and the like to its comparator unchecked.
  const isSorted = ({ name }: IrClass): boolean => name === "java.util.SortedMap" || name === "java.util.SortedSet";
  const sorts = [...reached.instantiated.keys()].some(({ ancestors }) => [...ancestors].some(isSorted));
  return reached.callsHost || sorts || mayPolluteHeap(reached);
}

/**
 * The lambdas that are written as an argument of a method such as `forEach`, `merge` or `filter`. Only that method or its
 * stream calls them, with the program's own values, so neither Lua nor a sorted collection can mistype their arguments.
 */
export function confinedLambdas(reached: Reachability): Set<IrFunction> {
  const found = new Set<IrFunction>();
  for (const one of reached.functions) {
    for (const node of isLibrary(one.owner) ? [] : reached.codeOf(one).mentions) {
      if (node.kind !== "call" && node.kind !== "dispatch") continue;
      for (const [position, operand] of node.operands.entries()) {
        if (operand.kind !== "allocate" || !operand.of.lambda) continue;
        const callees = node.kind === "call" ? [node.callee] : [...(reached.targets.get(node.selector) ?? [])];
        if (callees.every((callee) => confines(callee, position))) found.add(operand.of.lambda);
      }
    }
  }
  return found;
}

const COLLECTIONS_AND_STREAMS =
  /^(java\.util|java\.util\.stream|moonbean\.internal\.stream)\.[^.]+$|^java\.lang\.Iterable$/;

/**
 * Whether the method takes this operand as a function to call. `add` only stores it, a constructor may keep a comparator
 * for later, and `Comparator.comparing` hands its lambda on inside another.
 */
function confines(callee: IrFunction, position: number): boolean {
  const { role, owner, symbol } = callee;
  if (role !== "method" || !symbol || !isLibrary(owner) || !COLLECTIONS_AND_STREAMS.test(owner.name)) return false;
  const index = hasReceiver(callee) ? position - 1 : position;
  return index >= 0 && isFunction(symbol.parameterTypes[index]) && !isFunction(symbol.result);
}

function isFunction(type: Type): boolean {
  return type.kind === "class" && /^java\.util\.(function\..*|Comparator)$/.test(type.symbol.qualifiedName);
}
