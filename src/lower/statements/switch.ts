import { isPattern } from "../../check/expressions/patterns.js";
import { enumOf } from "../../check/statements/switch.js";
import type * as typed from "../../check/typed.js";
import { primitiveOf } from "../../check/types/conversions.js";
import { primitives } from "../../check/types/type.js";
import type { Type } from "../../check/types/type.js";
import { assign, block, call, compare, declare, evaluate, field, int, leave, local, logical } from "../../ir/build.js";
import { NULL, save, sequence, when } from "../../ir/build.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import { canComplete } from "../../ir/walk.js";
import type { Context } from "../context.js";
import { convert, lowerAs, requireNonNull } from "../expressions/conversions.js";
import { lower, lowerCondition } from "../expressions/expression.js";
import { blamed, invoking, unboxing } from "../expressions/null-messages.js";
import { match } from "../expressions/patterns.js";
import { valueType } from "../program.js";
import { chooseByKey } from "./choose-by-key.js";
import { lowerStatements } from "./statement.js";

/** Cases that share their statements. */
interface Group {
  readonly keys: number[];
  readonly conditions: Expression[];
  isDefault: boolean;
  body: Body;
}

export function lowerSwitchExpression(context: Context, node: typed.SwitchExpression): Expression {
  const { origin } = context;
  const variable = { name: "result", type: valueType(node.type) };
  context.jumpsOf(node.target).result = { variable, type: node.type };
  const body = lowerSwitch(context, node);
  context.origin = origin;
  return sequence([declare(variable, undefined, origin), ...body], local(variable));
}

/** JLS 14.11.3. */
export function lowerSwitch(context: Context, node: typed.Switch): Body {
  const { origin, program } = context;
  const { exit } = context.jumpsOf(node.target);
  const { type } = node.selector;
  const labels = node.cases.flatMap((clause) => clause.labels);
  const takesNull = labels.some(({ kind }) => kind === "null");
  const isKeyed = !takesNull && !labels.some(isPattern) && (primitiveOf(type) ?? enumOf(type)) !== undefined;
  const given = takesNull || labels.some(isPattern) ? lowerAs(context, node.selector, type) : lowerKey(context, node);
  const before: Statement[] = [];
  const value = isKeyed ? keyOf(context, given, type) : takesNull ? given : requireNonNull(context, given);
  const selector = save(before, "selector", value, origin);

  const groups = lowerGroups(context, node, isKeyed ? undefined : selector);
  const fallback = groups.find((group) => group.isDefault);
  const unmatched = node.mustBeExhaustive ? [evaluate(call(program.fault("noMatch"), []), origin)] : [];
  const choose = (bodyOf: (group: Group) => Body, otherwise: Body): Body => {
    // Keys never overlap, so those of the default need no test. Guarded patterns do overlap, but come before it.
    const tested = groups.filter((group) => group !== fallback);
    if (isKeyed)
      return chooseByKey(
        selector,
        tested.map((group) => ({ keys: group.keys, body: bodyOf(group) })),
        otherwise,
        origin,
      );
    const arms = tested.map((group) => ({ condition: logical("||", group.conditions), body: bodyOf(group), origin }));
    return arms.length > 0 ? [{ kind: "if", arms, otherwise, origin }] : otherwise;
  };

  if (!groups.slice(0, -1).some((group) => canComplete(group.body))) {
    return [
      ...before,
      block(
        exit,
        choose((group) => group.body, fallback?.body ?? unmatched),
        origin,
      ),
    ];
  }
  const entry = save(before, "entry", int(fallback ? groups.indexOf(fallback) : groups.length), origin);
  const positions = new Map(groups.map((group, index) => [group, int(index)]));
  const enter = choose((group) => [assign(entry, positions.get(group) ?? int(0), origin)], fallback ? [] : unmatched);
  const runs = groups.map(({ body }, index) => when(compare("<=", entry, int(index)), body, [], origin));
  return [...before, ...enter, block(exit, runs, origin)];
}

/** The JVM calls a method of the selector, which is what it names if that is null. */
function lowerKey(context: Context, { selector }: typed.Switch): Expression {
  const { program } = context;
  const value = lowerAs(context, selector, selector.type);
  if (selector.type.kind === "primitive") return value;
  if (primitiveOf(selector.type))
    return blamed(context, value, selector, unboxing(context, selector.type, primitives.int));
  const [owner, name] = enumOf(selector.type) ? ["java.lang.Enum", "ordinal"] : ["java.lang.String", "hashCode"];
  return blamed(context, value, selector, invoking(program.knownMethod(owner, name), selector));
}

function keyOf(context: Context, value: Expression, type: Type): Expression {
  if (!enumOf(type)) return convert(context, value, type, primitives.int);
  const { program } = context;
  const [ordinal] = program.table.known("java.lang.Enum").fields.filter(({ name }) => name === "ordinal");
  return field(value, program.fieldOf(ordinal));
}

/** Without a `selector`, the labels become keys rather than conditions. */
function lowerGroups(context: Context, node: typed.Switch, selector: Expression | undefined): Group[] {
  const { exit } = context.jumpsOf(node.target);
  const groups: Group[] = [];
  for (const [index, clause] of node.cases.entries()) {
    context.moveTo(clause.at);
    const { origin } = context;
    if (groups.at(-1)?.body.length !== 0) groups.push({ keys: [], conditions: [], isDefault: false, body: [] });
    const group = groups[groups.length - 1];
    group.isDefault ||= clause.isDefault;
    if (selector) {
      const tests = clause.labels.map((label) => testLabel(context, label, selector, node));
      const guard = clause.guard ? [lowerCondition(context, clause.guard)] : [];
      group.conditions.push(logical("&&", [logical("||", tests), ...guard]));
    } else {
      group.keys.push(...clause.labels.map(keyOfLabel));
    }
    const isShared = !clause.isArrow && index < node.cases.length - 1;
    // A variable declared under one label is in scope under the later ones.
    for (const inner of clause.body) if (isShared && inner.kind === "declare") context.hoist(inner.variable);
    const body = lowerStatements(context, clause.body);
    group.body = clause.isArrow && canComplete(body) ? [...body, leave(exit, origin)] : body;
  }
  return groups;
}

function keyOfLabel(label: typed.CaseLabel): number {
  if (label.kind === "field") return label.field.owner.fields.indexOf(label.field);
  return label.kind === "constant" ? Number(label.value) : 0;
}

function testLabel(context: Context, label: typed.CaseLabel, selector: Expression, node: typed.Switch): Expression {
  const { type } = node.selector;
  if (isPattern(label)) return match(context, label, selector, type, false);
  const value = lower(context, label);
  if (value.type === "reference") return compare("==", selector, value);
  const present = compare("!=", selector, NULL);
  return logical("&&", [present, compare("==", convert(context, selector, type, primitives.int), value)]);
}
