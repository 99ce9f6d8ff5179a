import { classesOf } from "../check/types/substitution.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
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
      for (const operand of node.operands) {
        if (operand.kind !== "allocate" || !operand.of.lambda) continue;
        const callees = node.kind === "call" ? [node.callee] : [...(reached.targets.get(node.selector) ?? [])];
        if (callees.every(confinesLambda)) found.add(operand.of.lambda);
      }
    }
  }
  return found;
}

const COLLECTIONS_AND_STREAMS =
  /^(java\.util|java\.util\.stream|moonbean\.internal\.stream)\.[^.]+$|^java\.lang\.Iterable$/;
const FUNCTIONS = /^java\.util\.(function\..*|Comparator)$/;

/** A constructor may keep a comparator for later, and `Comparator.comparing` hands its lambda on inside another. */
function confinesLambda({ role, owner, symbol }: IrFunction): boolean {
  if (role !== "method" || !symbol || !isLibrary(owner) || !COLLECTIONS_AND_STREAMS.test(owner.name)) return false;
  return !classesOf(symbol.result).some(({ qualifiedName }) => FUNCTIONS.test(qualifiedName));
}
