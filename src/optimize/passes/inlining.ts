import { NewObjects } from "../../analysis/new-objects.js";
import type { Origin } from "../../diagnostics/origin.js";
import { callChecked } from "../../lower/expressions/calls.js";
import { assign, block, call, declare, evaluate, isSimple, leave, local, NOTHING, sequence } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import { isDroppable, isNonNull } from "../../ir/effects.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import { hasReceiver, isBuiltin, isLibrary, isThrowable } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import { simplifyJumps } from "../../ir/jumps.js";
import type { Body, Call, Dispatch, Expression, Statement, Variable } from "../../ir/nodes.js";
import { assignedIn, sizeOf } from "../../ir/visit.js";
import {
  isLoop,
  mapBodies,
  mapExpressions,
  mapList,
  mapOperands,
  rewriteStatements,
  someStatement,
} from "../../ir/walk.js";
import { hasHint } from "../../lower/library-hints.js";
import { copyBody, copyValue } from "../../ir/copy.js";
import { mergeStatements } from "./statement-merging.js";
import { annotateSummaries } from "./summary-annotation.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Inlining: a call of a small function is replaced by a copy of its body.
 *
 *     int area() { return w * h; }    =>
 *     total += box.area();                  total += box.w * box.h;
 *
 * A virtual call that has only one possible target is inlined too, or else made direct. How large a callee may be
 * depends on where the call is: see `budget`.
 */
export const inlining: FunctionPass = {
  name: "inlining",
  appliesTo: ({ counts }) => counts.calls > 0,
  run: inlineCalls,
};

// Each budget is the size, in IR nodes, of the largest callee that is inlined in some situation.

/** About what a call takes to write, so inlining such a function costs no space. */
const TRIVIAL = 10;
/** A getter, or a call that hands its arguments on. */
const FORWARDING = 5;
/** For a method that changes a collection. It admits `ArrayList.add`, and nothing with a loop or a slow path. */
const COLLECTION_UPDATE = 24;
const SMALL = 32;
const IN_LOOP = 90;
/** For a callee that is given a lambda. Once the callee is inlined, the lambda can be inlined too. */
const FOR_LAMBDA = 130;
const ONLY_CALL = 250;
/** A function stops growing here, to stay clear of Lua's limits on locals and jumps. */
const MAX_CALLER = 1500;
/**
 * A caller also stops growing at twice its original size plus this much, or plus three times this much in an innermost
 * loop. That keeps the size of the output near that of the source.
 */
const MAX_GROWTH = 100;

/** How often a call is expected to run. `loop` means in an innermost loop, and `outerLoop` in any other. */
type Frequency = "cold" | "plain" | "outerLoop" | "loop";

function inlineCalls({ context, function: caller, body, counts, originalSize }: FunctionUnit): Body {
  let { size } = counts;
  // Exception classes are many and their code seldom runs, so its size matters more than its speed.
  const isRare = context.isCold(caller) || isThrowable(caller.owner);
  const allocations = new Map<Variable, IrClass>();

  /** The class of an object that the caller itself allocates. */
  function allocatedClassOf(node: Expression): IrClass | undefined {
    return node.kind === "local" ? allocations.get(node.variable) : node.kind === "allocate" ? node.of : undefined;
  }

  function budget(callee: IrFunction, operands: readonly Expression[], frequency: Frequency): number {
    if (isRare) return FORWARDING;
    if (hasHint(callee.symbol, "InlineForNewKey")) {
      const key = operands[hasReceiver(callee) ? 1 : 0];
      return frequency !== "cold" && size <= MAX_CALLER && allocatedClassOf(key) ? ONLY_CALL : 0;
    }
    if (callee.role === "constructor" && caller.role === "factory")
      return context.isCalledOnce(callee) ? MAX_CALLER : IN_LOOP;
    if (frequency === "cold" && callee.role === "factory") return 0;
    if (frequency === "cold" || size > MAX_CALLER) return TRIVIAL;
    // Inlining a static `void` method that runs once would save one call, and reveal nothing to other passes.
    if (callee.role === "method" && callee.result === "void" && !hasReceiver(callee) && context.runsOnce(callee))
      return TRIVIAL;
    // The user's code should not show the inside of a collection. A lambda gains too much to be held back.
    const takesLambda = operands.some((operand) => allocatedClassOf(operand)?.lambda);
    if (!isLibrary(caller.owner) && !takesLambda && changesCollection(callee)) return COLLECTION_UPDATE;
    // The function itself is then dropped, so the output does not grow.
    // Outside an innermost loop, that is worth it only if scalar replacement may then remove the function's result.
    if (frequency !== "plain" && context.isOnlyFor(callee, caller)) {
      if (frequency === "loop" || returnsNewObject(context.codeOf(callee))) return ONLY_CALL;
    }
    // Once all the methods of an object such as an iterator are inlined, scalar replacement can remove the object.
    const isOnNewObject = hasReceiver(callee) && allocatedClassOf(operands[0]) && !isLibrary(caller.owner);
    if (isOnNewObject && (frequency !== "plain" || isPartOfStream(callee))) return IN_LOOP;
    if (size > 2 * originalSize + MAX_GROWTH * (frequency === "loop" ? 3 : 1)) return TRIVIAL;
    if (takesLambda) return FOR_LAMBDA;
    // Every program includes part of the JDK subset, whose loops are seldom the program's hot ones.
    if (isLibrary(caller.owner) && !context.isCalledOnce(callee)) return SMALL;
    return frequency !== "plain" || callee.role === "constructor" ? IN_LOOP : SMALL;
  }

  /** The callee's size if it is to be inlined, and otherwise undefined. */
  function sizeToInline(callee: IrFunction, operands: readonly Expression[], frequency: Frequency): number | undefined {
    // A recursive method is inlined only on a receiver that the caller allocates, so the unrolling is finite.
    if (context.isRecursive(callee) && !(hasReceiver(callee) && allocatedClassOf(operands[0]))) return undefined;
    return callee === caller ? undefined : context.sizeWithin(callee, budget(callee, operands, frequency));
  }

  function replace(node: Call | Dispatch, frequency: Frequency, origin: Origin | undefined): Expression {
    const callee = node.kind === "call" ? node.callee : (node.target ?? context.soleTarget(node.selector));
    if (!callee || (node.kind === "dispatch" && !context.mayBeNamed(callee, caller))) return node;
    const added = sizeToInline(callee, node.operands, frequency);
    if (added !== undefined) {
      size += Math.max(0, added - TRIVIAL);
      return expandCall(callee, annotateSummaries(context.codeOf(callee), context), node, origin);
    }
    if (node.kind === "call") return node;
    if (isNonNull(node.operands[0])) return call(callee, node.operands, false, context.summaryOf(callee));
    // A direct call needs an explicit null check, which pays only in a loop or on a string or an `Integer`.
    return frequency === "loop" || frequency === "outerLoop" || isBuiltin(callee.owner)
      ? callChecked(callee, node.operands, origin, context.summaryOf(callee))
      : node;
  }

  // The position of the walk.
  let statement: Statement;
  let arm = 0;
  let valueFrequency: Frequency;
  let valueOrigin: Origin | undefined;

  function inValue(value: Expression): Expression {
    valueOrigin = (statement.kind === "if" ? statement.arms[arm++] : statement).origin;
    return inOperand(value);
  }

  function inOperand(value: Expression): Expression {
    const node = mapOperands(value, inOperand);
    return node.kind === "call" || node.kind === "dispatch" ? replace(node, valueFrequency, valueOrigin) : node;
  }

  function inLoop(inner: Body): Body {
    return inlineIn(inner, someStatement(inner, isLoop) ? "outerLoop" : "loop");
  }

  function inlineIn(nodes: Body, outer: Frequency): Body {
    const frequency = nodes.at(-1)?.kind === "throw" ? "cold" : outer;
    const inBody = (inner: Body): Body => inlineIn(inner, frequency);
    return mapList(nodes, (node) => {
      if (node.kind === "declare" && node.operand?.kind === "allocate") allocations.set(node.variable, node.operand.of);
      statement = node;
      arm = 0;
      valueFrequency = node.kind === "throw" ? "cold" : frequency;
      return mapBodies(mapExpressions(node, inValue), isLoop(node) ? inLoop : inBody);
    });
  }

  const inlined =
    caller.role === "entry"
      ? body
      : inlineIn(body, caller.role === "initializer" || context.runsOnce(caller) ? "cold" : "plain");
  return inlined === body ? body : flatten(inlined);
}

/** The size that counts against a budget. Little is gained by inlining a function with a `try`. */
export function inlinedSize(one: IrFunction, { body }: Code, size = sizeOf(body)): number {
  if (hasHint(one.symbol, "Inline")) return 0;
  return hasHint(one.symbol, "OutOfLine") || someStatement(body, (node) => "handler" in node) ? Infinity : size;
}

function returnsNewObject({ body }: Code): boolean {
  const last = body.at(-1);
  const result = last?.kind === "return" ? last.operand : undefined;
  return result?.kind === "allocate" || (result?.kind === "local" && new NewObjects(body).isNew(result.variable));
}

function changesCollection({ owner, symbol }: IrFunction): boolean {
  return (
    owner.host.packageName === "java.util" &&
    /^(add|offer|push|put|store|poll|pop|remove|clear)/.test(symbol?.name ?? "")
  );
}

/** A stream runs a loop of its own, so it is worth fusing even where it is made outside one. */
function isPartOfStream({ owner }: IrFunction): boolean {
  return owner.name.startsWith("moonbean.internal.stream.");
}

/** A copy of the callee's code that does what the call does. The result must be flattened. */
export function expandCall(
  callee: IrFunction,
  calleeCode: Code,
  node: Call | Dispatch,
  origin: Origin | undefined,
): Expression {
  const { parameters, body } = calleeCode;
  const isPlain = node.operands.every(isSimple);
  const reassigned = isPlain ? undefined : assignedIn(node.operands.map((operand) => evaluate(operand, origin)));
  const before: Statement[] = [];
  const given = new Map<Variable, Expression>();
  parameters.forEach((parameter, index) => {
    const operand = node.operands[index];
    const isStable = operand.kind === "constant" || (operand.kind === "local" && !reassigned?.has(operand.variable));
    if (isStable && !calleeCode.assigned.has(parameter)) return given.set(parameter, operand);
    const variable = { name: parameter.name === "self" ? "object" : parameter.name, type: parameter.type };
    before.push(declare(variable, operand, origin));
    return given.set(parameter, local(variable));
  });
  const receiver = hasReceiver(callee) ? given.get(parameters[0]) : undefined;
  if (receiver && node.kind === "dispatch" && !isNonNull(node.operands[0]))
    before.push({ kind: "nullCheck", operand: receiver, origin });
  if (node.kind === "call" && node.triggers && callee.owner.isLazy)
    before.push({ kind: "initialize", of: callee.owner, origin });

  const [only] = body;
  if (body.length === 1 && before.length === 0 && only.kind === "return" && only.operand && isDroppable(only.operand)) {
    return copyValue(only.operand, given);
  }
  const result: Variable = { name: callee.symbol?.name.replace("<init>", "object") ?? "result", type: callee.result };
  const hasResult = callee.result !== "void";
  const code = storingResult(copyBody(body, given, origin), result, origin);
  const merged = mergeStatements([...before, ...code, evaluate(hasResult ? local(result) : NOTHING, origin)]);
  const last = merged[merged.length - 1];
  return last.kind === "evaluate" ? sequence(merged.slice(0, -1), last.operand) : sequence(merged, NOTHING);
}

/** Rewrites a callee's body to declare `result` and assign to it, in place of each `return`. */
function storingResult(body: Body, result: Variable, origin: Origin | undefined): Body {
  const last = body.at(-1);
  const leading = last?.kind === "return" ? body.slice(0, -1) : body;
  if (!someStatement(leading, ({ kind }) => kind === "return")) {
    if (result.type === "void") return leading;
    if (last?.kind === "return") return [...leading, declare(result, last.operand, last.origin)];
  }
  const label = { name: "done" };
  const code = rewriteStatements(body, (inner) => {
    if (inner.kind !== "return") return inner;
    return [...(inner.operand ? [assign(local(result), inner.operand, inner.origin)] : []), leave(label, inner.origin)];
  });
  return [
    ...(result.type === "void" ? [] : [declare(result, undefined, origin)]),
    ...simplifyJumps([block(label, code, origin)]),
  ];
}
