import type { RuntimeType } from "../../lower/ir/entities.js";
import type { Reachability } from "../../lower/reachability.js";
import type { Target } from "../targets.js";
import type { MemberNames } from "./member-names.js";
import type { References } from "./references.js";

export interface Settings {
  readonly target: Target;
  readonly fastFloat: boolean;
  /** At least all that is emitted. */
  readonly reached: Reachability;
  readonly names: MemberNames;
}

export interface Emitter extends Settings {
  /** Those of the file that the code goes into. */
  readonly references: References;
}

/** Whether a value of the type may be a Lua number, which cannot be indexed. */
export function admitsNumber({ reached }: Settings, type: RuntimeType): boolean {
  const { integer } = reached.program;
  return type.kind === "class" && integer.ancestors.has(type) && reached.instantiated.has(integer);
}

/** Whether a value of the type may be a Lua string or number, which does not lead to its class table. */
export function admitsBuiltin(settings: Settings, type: RuntimeType): boolean {
  return admitsNumber(settings, type) || (type.kind === "class" && settings.reached.program.string.ancestors.has(type));
}
