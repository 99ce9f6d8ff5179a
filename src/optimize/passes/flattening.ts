import { flatten } from "../../ir/flatten.js";
import type { FunctionPass } from "../pass.js";

/**
 * Flattening: statements that an earlier pass has put inside an expression move out in front of it.
 *
 *     x = f() + { t = g(); t * t };          a = f();
 *                                      =>    t = g();
 *                                            x = a + t * t;
 *
 * It also turns a conditional expression into an `if` where Lua's `and` and `or` cannot express it. The work is done by
 * `ir/flatten.ts`, which lowering and other passes call too.
 */
export const flattening: FunctionPass = {
  name: "flattening",
  run: ({ body }) => flatten(body),
};
