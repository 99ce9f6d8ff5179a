import { findMainPath } from "../analysis/main-path.js";
import { core, evaluate, local } from "../ir/build.js";
import { Code } from "../ir/code.js";
import { ANYTHING } from "../ir/effects.js";
import type { IrFunction } from "../ir/entities.js";
import type { Body, Statement, Variable } from "../ir/nodes.js";
import { isLoop, mapBodies, mapStatements } from "../ir/walk.js";
import type { ProgramPass } from "./pass.js";

/**
 * Lets the agent of a development build into the main loops of a program that has no engine to give it frames. It takes
 * orders between two rounds, and holds the program there after an exception that nothing would catch:
 *
 *     while (running) {        =>    while (true) {
 *         tick();                        betweenRounds();
 *     }                                  try { if (!running) break; tick(); } catch (Throwable t) { pauseOn(t); }
 *                                    }
 */
export function mainLoopInstrumentation(entry: IrFunction | undefined): ProgramPass {
  return {
    name: "main-loop-instrumentation",
    run({ working, reached }) {
      const path = findMainPath(reached, entry);
      working.rewrite(path.keys(), instrument, { isCaught: (one: IrFunction) => path.get(one) === true });
    },
  };
}

function instrument(code: Code, context: { isCaught(one: IrFunction): boolean }, one: IrFunction): Code {
  return code.withBody(instrumentBody(code.body, context.isCaught(one)));
}

function instrumentBody(body: Body, isCaught: boolean): Body {
  return mapStatements(body, (node) =>
    mapBodies(node, (inner) =>
      isLoop(node)
        ? instrumentRound(inner, node, isCaught)
        : instrumentBody(inner, isCaught || (node.kind === "catch" && inner === node.body)),
    ),
  );
}

function instrumentRound(body: Body, { origin }: Statement, isCaught: boolean): Body {
  // A loop that calls nothing would be slowed many times over, and has no code to reload but its own.
  const calls = new Code([], body).mentions.some(({ kind }) => ["call", "dispatch", "native"].includes(kind));
  if (!calls) return body;
  const poll = evaluate(core("betweenRounds", "void", ANYTHING), origin);
  if (isCaught) return [poll, ...body];
  const variable: Variable = { name: "thrown", type: "reference" };
  const handler = [evaluate(core("pauseOn", "void", ANYTHING, local(variable)), origin)];
  return [poll, { kind: "catch", body, variable, handler, origin }];
}
