import type { Origin } from "../../diagnostics/origin.js";
import { arithmetic, int, not } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { isNonNull, ownEffects, THROWS } from "../../ir/effects.js";
import type { IrFunction } from "../../ir/entities.js";
import { runtimeName } from "../../ir/entities.js";
import type * as ir from "../../ir/nodes.js";
import { INT, rangeOf } from "../../ir/ranges.js";
import { breaksTo } from "../../ir/walk.js";
import { operandsOf } from "../../ir/walk.js";
import type { Block, Expression, FunctionExpression, IfArm, Statement } from "../ast.js";
import { assign, binary, boolean, declare, global, local, number, run, string, unary, when } from "../build.js";
import { closeScopes } from "./close-scopes.js";
import { emitCondition, emitTypeTest, negate } from "./conditions.js";
import type { Emitter } from "./emitter.js";
import { emitLoose, emitPlace, emitStored, emitValue } from "./expressions.js";
import { emitHostStatement } from "./host.js";
import { isCheckedByVm } from "./implicit-null-checks.js";
import { emitInitialization } from "./initialization.js";
import { emitUnwrapped } from "./ints.js";
import { Jumps } from "./jumps.js";
import { lazyInts } from "./lazy-ints.js";
import { looseVariables } from "./loose-variables.js";
import { prepare } from "./prepare.js";
import { emitTry } from "./try.js";

export interface FunctionEmitter extends Emitter {
  readonly current: IrFunction;
  readonly jumps: Jumps;
  readonly hasResult: boolean;
  readonly loose: ReadonlySet<ir.Variable>;
}

export function emitFunction(emitter: Emitter, current: IrFunction, code: Code): FunctionExpression {
  const body = prepare(emitter, code);
  const inside: FunctionEmitter = {
    target: emitter.target,
    fastFloat: emitter.fastFloat,
    facts: emitter.facts,
    references: emitter.references,
    wideLongs: emitter.wideLongs,
    current,
    jumps: new Jumps(emitter.target),
    hasResult: current.result !== "void",
    loose: looseVariables(body),
    // A debugger must find each variable in scope, and with its Java value.
    lazy: emitter.target.integers === "int64" && !emitter.target.hasAgent ? lazyInts(body) : undefined,
  };
  const lua = emitBody(inside, body);
  return {
    kind: "function",
    parameters: code.parameters,
    body: emitter.target.compilesTraces && !emitter.target.hasAgent ? closeScopes(lua) : lua,
  };
}

export function emitBody(emitter: FunctionEmitter, body: ir.Body, isLoopBody = false): Block {
  const out: Statement[] = [];
  for (let position = 0; position < body.length; position++) {
    let end = position;
    while (end < body.length - 1 && body[end].kind === "nullCheck") end++;
    const lua = emitLocated(emitter, body[end], isLoopBody && end === body.length - 1);
    // Of the null checks before a statement, the last ones may be left to the VM.
    let kept = end;
    while (kept > position && lua.length > 0 && isCheckedByVm(body[kept - 1], body[end], lua[0])) kept--;
    for (; position < kept; position++) out.push(...emitLocated(emitter, body[position], false));
    for (const statement of lua) out.push(statement);
    position = end;
  }
  // The copy drops the array's spare capacity, which matters because a build keeps every block until it is printed.
  return out.slice();
}

function emitLocated(emitter: FunctionEmitter, node: ir.Statement, endsRound: boolean): Block {
  const statements = emitStatement(emitter, node, endsRound);
  // The statements are fresh, so nothing else sees them change.
  if (node.origin) for (const statement of statements) (statement as { origin?: Origin }).origin ??= node.origin;
  return statements;
}

function emitStatement(emitter: FunctionEmitter, node: ir.Statement, endsRound: boolean): Block {
  const { references, jumps } = emitter;
  switch (node.kind) {
    case "declare": {
      const emit = emitter.loose.has(node.variable) ? emitLoose : emitFor(emitter, node.variable);
      return [node.operand ? declare(node.variable, emit(emitter, node.operand)) : declare(node.variable)];
    }
    case "receive":
      return [{ kind: "declare", variables: node.variables, values: [emitValue(emitter, node.operand)] }];
    case "assign":
      return [emitAssign(emitter, node)];
    case "evaluate":
      return [emitEvaluate(emitter, node.operand)];
    case "throw":
      return [run(global("error"), emitValue(emitter, node.operand))];
    case "nullCheck":
      return [when(unary("not", emitLoose(emitter, node.operand)), [run(references.fault("nullPointer"))])];
    case "castCheck":
      return [emitCastCheck(emitter, node)];
    case "initialize":
      return [emitInitialization(emitter, node.of)];
    case "return": {
      if (
        node.operand?.kind === "native" &&
        node.operand.native.kind === "host" &&
        node.operand.native.form === "several"
      ) {
        return [jumps.emitReturn(node.operand.operands.map((operand) => emitValue(emitter, operand)))];
      }
      const value = node.operand && emitValue(emitter, node.operand);
      // A tail call would drop this frame from stack traces, and let an endless recursion run for ever.
      // LuaJIT also gives up a trace after a few of them.
      const isTraced = node.origin && node.operand && ownEffects(node.operand) & THROWS;
      const keepsFrame = value?.kind === "call" && (isTraced || emitter.target.compilesTraces);
      return [jumps.emitReturn(keepsFrame ? [{ kind: "single", value }] : value ? [value] : [])];
    }
    case "if": {
      const arms = node.arms.map(({ condition, body, origin }): IfArm => {
        return { condition: emitCondition(emitter, condition), body: emitBody(emitter, body), origin };
      });
      return [
        {
          kind: "if",
          arms,
          otherwise: node.otherwise.length > 0 ? emitBody(emitter, node.otherwise) : undefined,
          origin: undefined,
        },
      ];
    }
    case "block":
      return jumps.block(node.label, endsRound, () => emitBody(emitter, node.body));
    case "loop":
      return jumps.loop(node.label, () => emitLoop(emitter, node));
    case "count":
      return jumps.loop(node.label, () => emitCount(emitter, node));
    case "break":
      if (!emitter.target.hasAgent) return jumps.emitBreak(node.label);
      // Lua may merge a jump with the code before it, so a debugger needs another instruction to stop at.
      return [{ kind: "do", body: [declare({ name: "_" }, boolean(true)), ...jumps.emitBreak(node.label)] }];
    case "catch":
    case "finally":
      return [{ kind: "do", body: emitTry(emitter, node) }];
  }
}

/**
 * A cast does not call `type` to look for an `Integer`: indexing the number makes the VM raise an error, and the line
 * table then supplies the class for the exception's message. That does not work for the JDK subset, which is not in the
 * line table, or for a value of the host, which may be anything.
 */
function emitCastCheck(emitter: Emitter, node: Extract<ir.Statement, { kind: "castCheck" }>): Statement {
  const { references, facts } = emitter;
  const { operand, from, origin } = node;
  const castTo = runtimeName(node.of);
  const failsInVm = origin !== undefined && facts.admitsNonTable(from) && !facts.admitsForeign(from);
  const value = emitValue(emitter, operand);
  const fails = negate(emitTypeTest(emitter, node, true, !failsInVm));
  const raise = run(references.fault("badCast"), value, string(castTo));
  const check = when(isNonNull(operand) ? fails : binary("and", value, fails), [raise]);
  return failsInVm ? { ...check, origin: { ...origin, castTo } } : check;
}

function emitFor({ lazy }: Emitter, variable: ir.Variable): typeof emitValue {
  return lazy?.has(variable) ? emitUnwrapped : emitValue;
}

function emitAssign(emitter: Emitter, { target, operand, checkedAs }: ir.Assign): Statement {
  if (target.kind === "local")
    return assign(local(target.variable), emitFor(emitter, target.variable)(emitter, operand));
  if (target.kind !== "element") return assign(emitPlace(emitter, target), emitValue(emitter, operand));
  if (!checkedAs) return assign(emitPlace(emitter, target), emitStored(emitter, operand));
  const operands = [target.array, target.index, operand].map((value) => emitValue(emitter, value));
  return run(emitter.references.core("storeChecked"), ...operands);
}

function emitEvaluate(emitter: Emitter, node: ir.Expression): Statement {
  const statement = node.kind === "native" ? emitHostStatement(emitter, node) : undefined;
  if (statement) return statement;
  const value = emitLoose(emitter, node);
  return value.kind === "call" ? { kind: "callStatement", call: value } : declare({ name: "_" }, value);
}

/** The condition of an `if` that does nothing but leave the loop. */
function exitTest(node: ir.Statement | undefined, label: ir.Label): ir.Arm | undefined {
  if (node?.kind !== "if" || node.arms.length > 1 || node.otherwise.length > 0) return undefined;
  const [first] = node.arms[0].body;
  return first?.kind === "break" && first.label === label ? node.arms[0] : undefined;
}

function emitLoop(emitter: FunctionEmitter, { label, body }: ir.Labeled): Statement {
  const first = exitTest(body[0], label);
  const last = first ? undefined : exitTest(body.at(-1), label);
  // The line of an `until` has no origin of its own, so a stack trace would name the wrong line.
  if (last && !last.origin && !breaksTo(body.slice(0, -1), label)) {
    return {
      kind: "repeat",
      body: emitBody(emitter, body.slice(0, -1)),
      condition: emitCondition(emitter, last.condition),
    };
  }
  const condition = first ? emitCondition(emitter, not(first.condition)) : boolean(true);
  return {
    kind: "while",
    condition,
    body: emitBody(emitter, first ? body.slice(1) : body, true),
    origin: first?.origin,
  };
}

function emitCount(emitter: FunctionEmitter, node: ir.Count): Statement {
  const { variable } = node;
  const { low, high } = rangeOf(node.step);
  const start = emitValue(emitter, node.start);
  const limit = node.includesLimit ? emitValue(emitter, node.limit) : lastBefore(emitter, node.limit, Math.sign(low));
  const step = low === 1 && high === 1 ? undefined : emitValue(emitter, node.step);
  const body = emitBody(emitter, node.body, true);
  return { kind: "numericFor", variable, start, limit, step, body };
}

/** The last value before an exclusive limit. The subtraction must not wrap around. */
function lastBefore(emitter: Emitter, limit: ir.Expression, direction: number): Expression {
  const isPlainSum = limit.kind === "native" && limit.native.kind === "operator" && limit.native.name === "+";
  const isSum = limit.kind === "arithmetic" && limit.operator === "+" && rangeOf(limit.left).high < INT.high;
  if (direction > 0 && (isPlainSum || isSum)) {
    const [last, one] = operandsOf(limit);
    if (one.kind === "constant" && one.value === 1) return emitValue(emitter, last);
  }
  const { low, high } = rangeOf(limit);
  const operator = direction > 0 ? "-" : "+";
  const isSafe = direction > 0 ? low > INT.low : high < INT.high;
  if (isSafe && limit.kind === "constant") return number(low - direction);
  if (isSafe) return emitValue(emitter, arithmetic(operator, limit, int(1)));
  const mayBeNarrow = emitter.target.integers === "int32" || emitter.target.integers === "unknown";
  return binary(operator, emitValue(emitter, limit), number(mayBeNarrow ? "1.0" : 1));
}
