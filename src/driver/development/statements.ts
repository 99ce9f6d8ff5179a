import type { Origin } from "../../diagnostics/origin.js";
import type { StatementStart } from "./update.js";

/** A line of Lua that may have no instruction, so that a hook would never report it. */
const INERT = /^\s*(do|else|end|repeat|until true|::\w+::|local [\w, ]+|--.*)?$/;
const ENDLESS_LOOP = /^\s*while true do$/;
const LOOP_TEST = /^\s*(while|for) /;
/** In a lambda, this copies a captured variable. */
const CAPTURE = /^\s*local \w+ = self\.\w+$/;

/** Finds where a debugger may stop: at the first Lua line of each Java statement, and at each round of a loop. */
export function findStatementStarts(lua: string, origins: readonly (Origin | undefined)[]): StatementStart[] {
  const starts: StatementStart[] = [];
  const positions = new Map<string, number>();
  /** The offsets of the `try` statements so far. The code that dispatches on their outcome is no statement. */
  const tries = new Set<number>();
  let enteredLoop: string | undefined;
  lua.split("\n").forEach((text, index) => {
    const origin = origins[index];
    if (!origin) {
      // A function has ended. The next may have the same Java lines, as constructors share their initialisers.
      positions.clear();
      tries.clear();
      return;
    }
    const { method, offset, line, linesIntoStatement = 0 } = origin;
    if (!method) tries.add(offset);
    if (tries.has(offset) || INERT.test(text) || (method.includes(".lambda$") && CAPTURE.test(text))) return;
    const start = { luaLine: index + 1, line: line - linesIntoStatement, method };
    const key = `${method} ${start.line}`;
    const isRound = enteredLoop === key || LOOP_TEST.test(text);
    enteredLoop = ENDLESS_LOOP.test(text) ? key : undefined;
    const earlier = positions.get(key);
    if (enteredLoop || (earlier !== undefined && !isRound)) return;
    if (earlier !== undefined) starts[earlier] = { ...starts[earlier], firstRound: start.luaLine };
    positions.set(key, starts.push(start) - 1);
  });
  return starts;
}
