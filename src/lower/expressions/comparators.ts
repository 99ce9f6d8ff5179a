import type * as typed from "../../check/typed.js";
import { call, compare, field, int, local, present, returning, save, when } from "../../ir/build.js";
import type { IrField } from "../../ir/entities.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { callVirtual } from "./calls.js";
import { lowerAs, requireNonNull } from "./conversions.js";

const COMPARATOR = "java.util.Comparator";

/** One of the orders that a chain tries in turn. It has a key, an order, or an order on a key. */
interface Criterion {
  readonly key: typed.Lambda | undefined;
  /** `Int`, `Long` or `Double` for a key of a primitive type, and otherwise empty. */
  readonly primitive: string;
  readonly order: typed.Expression | undefined;
  readonly isReversed: boolean;
}

/**
 * Lowers a chain such as `Comparator.comparingInt(Slot::worth).reversed().thenComparing(Slot::name)` to one lambda.
 * The JDK subset would make an object for each link, whose code all the chains of a program share, so that no key
 * could be inlined. Gives undefined for any other call.
 */
export function lowerComparatorChain(outer: Context, node: typed.Call): Expression | undefined {
  const { program, lambdaNames } = outer;
  const criteria = outer.isLibrary ? undefined : criteriaOf(node);
  if (!criteria || !lambdaNames) return undefined;
  const name = lambdaNames.nextClass(program.classOf(outer.owner));
  const owner = program.syntheticClass(name, outer.owner.topLevel, [program.known(COMPARATOR)]);
  // Like the JDK's own code, it has no frame in a stack trace.
  const context = new Context(program, outer.owner, "", lambdaNames);
  context.enter(outer.file, node.at);
  const { origin } = context;
  const [self, left, right] = ["self", "left", "right"].map((one): Variable => ({ name: one, type: "reference" }));
  const operands: Expression[] = [];

  /** Evaluates an argument of the chain, and gives the way to it from inside the lambda. */
  function capture(argument: typed.Expression, role: string): Expression {
    const value = requireNonNull(outer, lowerAs(outer, argument, argument.type));
    if (value.kind === "allocate" && value.of.lambda && value.operands.length === 0) return value;
    const held: IrField = { name: role, owner, type: "reference", isStatic: false, isFinal: true };
    owner.captures.push(held);
    operands.push(value);
    return field(present(self), held);
  }

  function invoke(className: string, methodName: string, values: readonly Expression[]): Expression {
    const method = program.knownMethod(className, methodName);
    return callVirtual(context, method, method.owner, values);
  }

  function signOf({ key, primitive, order, isReversed }: Criterion): Expression {
    let pair: Expression[] = (isReversed ? [right, left] : [left, right]).map(local);
    if (key) {
      const extractor = capture(key, "key");
      const type = `java.util.function.${primitive && `To${primitive}`}Function`;
      pair = pair.map((one) => invoke(type, primitive ? `applyAs${primitive}` : "apply", [extractor, one]));
    }
    if (order) return invoke(COMPARATOR, "compare", [capture(order, "order"), ...pair]);
    if (!primitive) return invoke("java.lang.Comparable", "compareTo", pair);
    return call(program.knownFunction(`java.lang.${primitive === "Int" ? "Integer" : primitive}`, "compare"), pair);
  }

  const body: Statement[] = [];
  for (const criterion of criteria) {
    const sign = save(body, "sign", signOf(criterion), origin);
    const result = returning(sign, origin);
    body.push(criterion === criteria.at(-1) ? result : when(compare("!=", sign, int(0)), [result], [], origin));
  }
  const code = context.finish([self, left, right], body);
  const symbol = program.knownMethod(COMPARATOR, "compare");
  owner.lambda = program.newFunction({ role: "lambda", owner, symbol, result: "int" }, () => code);
  owner.isWritten = true;
  return { kind: "allocate", type: "reference", of: owner, fields: owner.captures, operands };
}

/** Undefined unless the chain starts with `comparing` or the like, and each key is a lambda or a method reference. */
function criteriaOf(node: typed.Expression): Criterion[] | undefined {
  if (node.kind !== "call" || node.method.owner.qualifiedName !== COMPARATOR) return undefined;
  const { method, receiver } = node;
  const [, start, primitive] = /^(comparing|thenComparing|reversed)(Int|Long|Double|)$/.exec(method.name) ?? [];
  const earlier = receiver ? criteriaOf(receiver) : start === "comparing" ? [] : undefined;
  if (!start || !earlier || (start === "comparing" && receiver)) return undefined;
  if (start === "reversed") return earlier.map((one) => ({ ...one, isReversed: !one.isReversed }));
  const [first, second] = [node.arguments[0], node.arguments.at(1)];
  const [parameter] = method.parameterTypes;
  if (parameter.kind === "class" && parameter.symbol.qualifiedName === COMPARATOR) {
    return [...earlier, ...(criteriaOf(first) ?? [{ key: undefined, primitive, order: first, isReversed: false }])];
  }
  return first.kind === "lambda"
    ? [...earlier, { key: first, primitive, order: second, isReversed: false }]
    : undefined;
}
