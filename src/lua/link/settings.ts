import { Reachability } from "../../analysis/reachability.js";
import type { QueryCache } from "../../query-cache/query-cache.js";
import type { Emitter } from "../emit/emitter.js";
import type { LuaEntries } from "../emit/lua-entries.js";
import { MemberNames } from "../emit/member-names.js";
import type { NameHistory } from "../emit/name-history.js";
import type { SharedNodes } from "../emit/references.js";

/** What all the files of one build share. */
export interface Settings extends Omit<Emitter, "references"> {
  /** Includes everything that is emitted, and perhaps more. */
  readonly reached: Reachability;
  readonly entries: LuaEntries;
  readonly names: MemberNames;
  readonly shared: SharedNodes;
  readonly cache: QueryCache | undefined;
  /** Only a development build has one. */
  readonly history: NameHistory | undefined;
}

/** For the code around the functions of one file. */
export type FileEmitter = Settings & Emitter;
