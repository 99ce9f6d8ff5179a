import type { RuntimeType, Selector } from "../../lower/ir/entities.js";
import { isBuiltin } from "../../lower/ir/entities.js";
import type { Variable } from "../../lower/ir/nodes.js";
import type { Reachability } from "../../lower/reachability.js";
import { HOST_VALUE } from "../../lower/reachability.js";
import type { Target } from "../targets.js";
import type { MemberNames } from "./member-names.js";
import type { References } from "./references.js";
import type { WideLongs } from "./wide-longs.js";

export interface Settings {
  readonly target: Target;
  readonly fastFloat: boolean;
  /** At least all that is emitted. */
  readonly reached: Reachability;
  readonly names: MemberNames;
  /** Undefined where the VM has 64-bit integers. */
  readonly wideLongs: WideLongs | undefined;
}

export interface Emitter extends Settings {
  /** Those of the file that the code goes into. */
  readonly references: References;
  /** The variables that hold an `int` unwrapped. */
  readonly lazy?: ReadonlySet<Variable>;
}

/** Whether a value of the type may belong to the host, and so be anything. */
export function admitsForeign({ reached }: Settings, type: RuntimeType): boolean {
  return (
    type.kind === "class" && reached.callsHost && reached.instancesOf(type).some(({ name }) => name === HOST_VALUE)
  );
}

/** Whether a value of the type may be one that cannot be indexed, such as a Lua number. */
export function admitsNonTable(settings: Settings, type: RuntimeType): boolean {
  const { program, instantiated } = settings.reached;
  const admitsInteger =
    type.kind === "class" && program.integer.ancestors.has(type) && instantiated.has(program.integer);
  return admitsInteger || admitsForeign(settings, type);
}

/** Whether a value of the type may be one that does not lead to its class table, such as a Lua string. */
export function admitsBuiltin(settings: Settings, type: RuntimeType): boolean {
  return (
    admitsNonTable(settings, type) || (type.kind === "class" && settings.reached.program.string.ancestors.has(type))
  );
}

export function mayDispatchOnBuiltin(settings: Settings, { receiver, among }: Selector): boolean {
  return among ? among.some(isBuiltin) : admitsBuiltin(settings, receiver);
}
