import { Reachability } from "../../analysis/reachability.js";
import type { Variable } from "../ast.js";
import type { Emitter } from "../emit/emitter.js";
import { MemberNames } from "../emit/member-names.js";

/** What all the files of one build share. */
export interface Settings extends Omit<Emitter, "references"> {
  /** At least all that is emitted. */
  readonly reached: Reachability;
  readonly names: MemberNames;
  /** Those of `References`. */
  readonly variables: Map<string, Variable>;
}

/** For the code around the functions of one file. */
export type FileEmitter = Settings & Emitter;
