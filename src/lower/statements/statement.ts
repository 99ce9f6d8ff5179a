import { constructorName } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { assign, block, call, declare, evaluate, leave, local, not, returning, when } from "../../ir/build.js";
import { needsStatements } from "../../ir/flatten.js";
import type { Body, Statement } from "../../ir/nodes.js";
import { forEachStatement } from "../../ir/walk.js";
import { assignedIn } from "../../ir/visit.js";
import { append } from "../../ir/walk.js";
import type { Context } from "../context.js";
import { lowerAs, lowerExactlyAs, requireNonNull } from "../expressions/conversions.js";
import { lowerCondition, lowerEffect } from "../expressions/expression.js";
import { blamed } from "../expressions/null-messages.js";
import { throwForGap } from "../gaps.js";
import { lowerForEach, lowerLoop } from "./loops.js";
import { lowerSwitch } from "./switch.js";
import { lowerTry } from "./try.js";

/** The statements of a block. */
export function lowerStatements(context: Context, nodes: readonly typed.Statement[]): Body {
  const out: Statement[] = [];
  for (const node of nodes) {
    const failure = throwForGap(context, node);
    if (failure) return [...out, failure];
    const lowered = withHoisted(context, () => lowerStatement(context, node));
    append(out, lowered);
  }
  return out;
}

/** Puts the declarations of pattern variables before the code that binds them. */
export function withHoisted(context: Context, lowerCode: () => Body): Body {
  const { hoisted: outer, origin } = context;
  const hoisted: Statement[] = (context.hoisted = []);
  const body = lowerCode();
  context.hoisted = outer;
  context.origin = origin;
  return hoisted.length === 0 ? body : [...hoisted, ...body];
}

/** The body will be merged with the one around it, so a debugger is told where its variables go out of scope. */
function markScopes({ program }: Context, body: Body): Body {
  if (!program.isDevelopment) return body;
  let lastLine = 0;
  forEachStatement(body, ({ origin }) => (lastLine = Math.max(lastLine, origin?.line ?? 0)));
  for (const node of body)
    if (node.kind === "declare" && node.origin) node.variable.scopeLines ??= lastLine - node.origin.line;
  return body;
}

function lowerStatement(context: Context, node: typed.Statement): Body {
  context.moveTo(node.at);
  const { origin, program } = context;
  switch (node.kind) {
    case "block":
      return markScopes(context, lowerStatements(context, node.statements));
    case "declare":
      return lowerDeclare(context, node);
    case "expression":
      if (node.expression.kind === "call") context.origin = context.originWithin(node.expression.at);
      return lowerEffect(context, node.expression);
    case "if": {
      const arms = node.arms.map((arm) => {
        context.moveTo(arm.at);
        const condition = lowerCondition(context, arm.condition);
        const { origin: armOrigin } = context;
        return { condition, body: lowerStatements(context, [arm.body]), origin: armOrigin };
      });
      return [
        { kind: "if", arms, otherwise: lowerStatements(context, node.otherwise ? [node.otherwise] : []), origin },
      ];
    }
    case "loop":
      return markScopes(context, lowerLoop(context, node));
    case "forEach":
      return lowerForEach(context, node);
    case "switch":
      return lowerSwitch(context, node);
    case "labeled":
      return [block(context.jumpsOf(node.target).exit, lowerStatement(context, node.body), origin)];
    case "break":
      return [leave(context.jumpsOf(node.target).exit, origin)];
    case "continue":
      return [leave(context.jumpsOf(node.target).next, origin)];
    case "yield": {
      const { exit, result } = context.jumpsOf(node.target);
      const store = result
        ? [assign(local(result.variable), lowerExactlyAs(context, node.value, result.type), origin)]
        : [];
      return [...store, leave(exit, origin)];
    }
    case "return":
      return [returning(node.value && lowerAs(context, node.value, context.resultType), origin)];
    case "throw": {
      const thrown = lowerAs(context, node.value, node.value.type);
      const operand = requireNonNull(
        context,
        blamed(context, thrown, node.value, () => "throw exception"),
      );
      return [{ kind: "throw", operand, origin }];
    }
    case "try":
      return lowerTry(context, node);
    case "synchronized": {
      const given = lowerExactlyAs(context, node.lock, program.table.object);
      const lock = requireNonNull(
        context,
        blamed(context, given, node.lock, () => "enter synchronized block"),
      );
      return [evaluate(lock, origin), ...lowerStatements(context, node.body.statements)];
    }
    case "assert": {
      const condition = not(lowerCondition(context, node.condition));
      const detail = node.detail ? [lowerExactlyAs(context, node.detail, program.table.object)] : [];
      const error = program.knownMethod("java.lang.AssertionError", constructorName, node.detail ? "Object" : "");
      return [
        when(condition, [{ kind: "throw", operand: call(program.factoryOf(error), detail), origin }], [], origin),
      ];
    }
    // A constructor lowers its own constructor call.
    case "constructorCall":
    case "localClass":
    case "empty":
      return [];
  }
}

function lowerDeclare(context: Context, node: typed.Declare): Body {
  const { origin } = context;
  context.notice(node.variable.type);
  const hoisted = context.hoistedVariable(node.variable);
  const variable = hoisted ?? context.introduce(node.variable);
  const value = node.value && lowerAs(context, node.value, node.variable.type);
  const stores = value ? [assign(local(variable), value, origin)] : [];
  if (hoisted) return stores;
  // `int x = (x = 1) + x` is legal.
  return value && needsStatements(value) && assignedIn([evaluate(value, origin)]).has(variable)
    ? [declare(variable, undefined, origin), ...stores]
    : [declare(variable, value, origin)];
}
