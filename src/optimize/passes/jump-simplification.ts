import { simplifyJumps } from "../../ir/jumps.js";
import type { FunctionPass } from "../pass.js";

/**
 * Jump simplification: unreachable code is removed, and so are the jumps and blocks that an `if` can replace.
 *
 *     done: {
 *       if (c) { a(); break done; }    =>    if (c) a(); else b();
 *       b();
 *     }
 *
 * The work is done by `ir/jumps.ts`, which lowering and other passes call too.
 */
export const jumpSimplification: FunctionPass = {
  name: "jump-simplification",
  run: ({ body }) => simplifyJumps(body),
};
