// What the analyses of a map's keys share.
import type { IrClass, IrFunction } from "../ir/entities.js";
import type { NativeCall } from "../ir/nodes.js";
import type { Reachability } from "./reachability.js";

/** The `equals` and the `hashCode` that run on an instance of exactly this class. */
export function equalityMethodsOf({ program }: Reachability, irClass: IrClass): (IrFunction | undefined)[] {
  return ["equals", "hashCode"].map((name) =>
    program.implementation(irClass, program.knownMethod("java.lang.Object", name)),
  );
}

/** Whether the native is what `getClass()` becomes in a comparison of two classes. */
export function readsMetatable({ native }: NativeCall): boolean {
  return native.kind === "global" && native.path.join() === "getmetatable";
}
