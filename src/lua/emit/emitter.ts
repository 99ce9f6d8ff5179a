import { isBuiltin } from "../../ir/entities.js";
import type { Dispatch, Variable } from "../../ir/nodes.js";
import type { Target } from "../targets.js";
import type { ProgramFacts } from "./program-facts.js";
import { References } from "./references.js";
import { WideLongs } from "./wide-longs.js";

export interface Emitter {
  readonly target: Target;
  readonly fastFloat: boolean;
  readonly facts: ProgramFacts;
  /** The references of the file that the code goes into. */
  readonly references: References;
  /** Undefined where no `long` is split. */
  readonly wideLongs: WideLongs | undefined;
  /** The `int` variables that are wrapped to 32 bits where they are read, not where they are stored. */
  readonly lazy?: ReadonlySet<Variable>;
}

export function mayDispatchOnBuiltin({ facts }: Emitter, { selector, isOnTable }: Dispatch): boolean {
  return !isOnTable && (selector.among?.some(isBuiltin) ?? facts.admitsBuiltin(selector.receiver));
}
