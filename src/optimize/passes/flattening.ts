import { flatten } from "../../ir/flatten.js";
import type { FunctionPass } from "../pass.js";

/**
 * Flattening: brings each statement back into a form that Lua can express.
 *
 *     x = f() + { t = g(); t * t };    =>    y = f(); t = g(); x = y + t * t;
 *     isPure(a[i]);                          a[i];
 *
 * Statements inside an expression move out in front of it, a conditional expression becomes an `if` where Lua's `and`
 * and `or` cannot express it, and only the side effects of an unused value are kept. The work is done by
 * `ir/flatten.ts`, which lowering and other passes call too.
 */
export const flattening: FunctionPass = {
  name: "flattening",
  run: ({ body }) => flatten(body),
};
