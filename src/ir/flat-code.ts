import { Code } from "./code.js";
import { flatten } from "./flatten.js";
import { simplifyJumps } from "./jumps.js";
import type { Body, Variable } from "./nodes.js";

/** Brings freshly lowered code into the form that the later stages take. */
export function flatCode(parameters: readonly Variable[], body: Body, mayPolluteHeap = false): Code {
  return new Code(parameters, simplifyJumps(flatten(body)), mayPolluteHeap);
}
