import type { IrClass } from "../ir/entities.js";
import type { Reachability } from "./reachability.js";

/** Without raw types and unchecked casts, every value has the type that generics say. */
export function mayPolluteHeap(reached: Reachability): boolean {
  return [...reached.functions].some((one) => reached.codeOf(one).mayPolluteHeap);
}

/** Whether a call through a generic interface may pass a value that generics have not checked. */
export function mayMistypeArguments(reached: Reachability): boolean {
  // A sorted collection hands its comparator whatever it is asked for.
  const isSorted = ({ name }: IrClass): boolean => name === "java.util.SortedMap" || name === "java.util.SortedSet";
  const sorts = [...reached.instantiated.keys()].some(({ ancestors }) => [...ancestors].some(isSorted));
  return reached.callsHost || sorts || mayPolluteHeap(reached);
}
