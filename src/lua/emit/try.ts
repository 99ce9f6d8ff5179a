import { bodyEffects, THROWS } from "../../ir/effects.js";
import type * as ir from "../../ir/nodes.js";
import { assignedIn, countReads, visit } from "../../ir/visit.js";
import { canComplete, someStatement } from "../../ir/walk.js";
import type { Block, Expression, IfArm, Statement, Variable } from "../ast.js";
import { binary, call, choice, closure, declare, global, local, nil, number, returning, run, unary } from "../build.js";
import type { FunctionEmitter } from "./statements.js";
import { emitBody } from "./statements.js";

/** More arguments would cost more than the closure that they save. */
const MAX_PASSED = 16;

/** The variables from outside a body that it reads, and those that it assigns. */
interface Sharing {
  readonly passed: readonly ir.Variable[];
  readonly returned: readonly ir.Variable[];
}

/**
 * Finds the variables to pass as arguments. Returns undefined if the body may throw or jump after it has assigned one
 * of them, because the new value would be lost.
 */
function sharingOf(body: ir.Body): Sharing | undefined {
  const own = new Set<ir.Variable>();
  visit(body, {
    statement: (node) =>
      ("variables" in node ? node.variables : "variable" in node ? [node.variable] : []).forEach((one) => own.add(one)),
  });
  const outer = (variables: Iterable<ir.Variable>): ir.Variable[] => [...variables].filter((one) => !own.has(one));
  const returned = outer(assignedIn(body));
  const passed = [...new Set([...outer(countReads(body).keys()), ...returned])];
  const first = body.findIndex((node) => outer(assignedIn([node])).length > 0);
  const tail = first < 0 ? [] : body.slice(body[first].kind === "assign" ? first + 1 : first);
  const isCalm =
    !(bodyEffects(tail) & THROWS) && !someStatement(tail, ({ kind }) => kind === "break" || kind === "return");
  return isCalm && passed.length <= MAX_PASSED ? { passed, returned } : undefined;
}

/** The body runs in a function, which returns a number for each jump that leaves it. */
export function emitTry(emitter: FunctionEmitter, node: ir.Try): Block {
  const { references, jumps, target } = emitter;
  const { body, exits } = jumps.closure(() => emitBody(emitter, node.body));
  // A closure is an allocation on every VM, and LuaJIT cannot compile its creation at all.
  const isDeep = emitter.facts.hasDeepTries(emitter.current);
  const avoidsClosure = target.compilesTraces || (target.passesXpcallArguments && jumps.isInLoop && !isDeep);
  // A debugger finds the variables of a method in its closures.
  const sharing = avoidsClosure && !target.hasAgent ? sharingOf(node.body) : undefined;
  const returned = canComplete(node.body) ? (sharing?.returned ?? []) : [];
  const carriesResult = emitter.hasResult && exits.includes(undefined);
  const [ok, outcome]: Variable[] = [{ name: "ok" }, { name: "outcome" }];
  const results = Array.from({ length: Math.max(returned.length, Number(carriesResult)) }, (): Variable => ({
    name: "result",
  }));

  let code = closure(body);
  if (sharing) {
    const handsBack = returned.length > 0 ? [returning(nil, ...returned.map(local))] : [];
    const hoisted: Expression = { kind: "function", parameters: sharing.passed, body: [...body, ...handsBack] };
    code = references.constant(hoisted, "attempt", () => hoisted);
  }
  const mayYield = !target.yieldsThroughCalls && emitter.facts.callsHost();
  const protect = mayYield ? references.core("protect") : references.library("xpcall");
  const passed = (sharing?.passed ?? []).map(local);
  const running = isDeep
    ? references.callCore("deepTry", protect, code, ...passed)
    : call(protect, code, references.core("trap"), ...passed);
  const attempt: Statement = {
    kind: "declare",
    variables: [ok, outcome, ...results],
    values: [running],
    // The frame of the `try` function already shows this method in a stack trace, so this line must not add another.
    origin: node.origin && { ...node.origin, method: "", caller: undefined },
  };
  const completed = binary("and", local(ok), unary("not", local(outcome)));
  const takeBack: Statement = {
    kind: "assign",
    targets: returned.map(local),
    values: results.slice(0, returned.length).map(local),
  };
  const start: Block =
    returned.length > 0 ? [attempt, { kind: "if", arms: [{ condition: completed, body: [takeBack] }] }] : [attempt];

  const failed = unary("not", local(ok));
  const thrown = call(references.core("caught"), local(outcome));
  const resume = (): IfArm[] =>
    exits.map((label, position) => ({
      condition: binary("==", local(outcome), number(position + 1)),
      body: label ? jumps.emitBreak(label) : [jumps.emitReturn(carriesResult ? [local(results[0])] : [])],
    }));
  const handler = emitBody(emitter, node.handler);
  if (node.kind === "catch") {
    const binding: Statement = countReads(node.handler).has(node.variable)
      ? declare(node.variable, thrown)
      : { kind: "callStatement", call: thrown };
    return [...start, { kind: "if", arms: [{ condition: failed, body: [binding, ...handler] }, ...resume()] }];
  }
  const binding = declare(node.variable, choice(failed, thrown, nil));
  if (!canComplete(node.handler)) return [...start, binding, ...handler];
  const rethrow = { condition: failed, body: [run(global("error"), local(node.variable))] };
  return [...start, binding, ...handler, { kind: "if", arms: [rethrow, ...resume()] }];
}
