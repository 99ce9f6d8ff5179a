import type { IrClass } from "../ir/entities.js";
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
