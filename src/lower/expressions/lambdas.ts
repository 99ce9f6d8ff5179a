import { isSubsignature, isVirtual, overrides, signatureIn } from "../../check/symbols/inheritance.js";
import type { LocalSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { classesOf } from "../../check/types/substitution.js";
import { isReifiable } from "../../check/types/type.js";
import { declare, field, local, present } from "../../ir/build.js";
import type { Expression, Local, Statement, Variable } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { initializedFirst } from "../initialization-order.js";
import { captureField, valueType } from "../program.js";
import { lowerStatements } from "../statements/statement.js";
import { bridgeCasts, lowerAs, requireNonNull, withSaved } from "./conversions.js";

/**
 * A lambda is an instance of a class of its own, with a field for each variable that it captures. That takes one
 * allocation rather than a table and a closure, and LuaJIT cannot compile the making of a closure.
 */
export function lowerLambda(outer: Context, node: typed.Lambda): Expression {
  const { program, lambdaNames } = outer;
  if (!lambdaNames) throw new Error("a lambda stands outside any member");
  const interfaces = classesOf(node.type).map((symbol) => program.classOf(symbol));
  const owner = program.syntheticClass(
    lambdaNames.nextClass(program.classOf(outer.owner)),
    outer.owner.topLevel,
    interfaces,
  );
  // A method reference has no frame of its own, and casts its result only to the erasure of the interface's.
  const isReference = node.body.at === node.at;
  const context = new Context(program, outer.owner, isReference ? "" : lambdaNames.nextFrame(), lambdaNames);
  const isObject = node.result.kind === "class" || (node.result.kind === "array" && isReifiable(node.result));
  context.resultType = isReference && isObject ? node.method.result : node.result;
  context.enter(outer.file, node.at);
  const { origin } = context;
  const self: Variable = { name: "self", type: "reference" };
  const prologue: Statement[] = [];
  const operands: Expression[] = [];
  const copies = new Map<LocalSymbol, Local>();

  function capture(symbol: LocalSymbol, value: Expression): Local {
    const held = captureField(owner, symbol);
    const variable = { name: held.name, type: held.type };
    const copy = { ...local(variable), isNonNull: symbol.role === "this" || symbol === node.bound?.variable };
    owner.captures.push(held);
    operands.push(value);
    prologue.push(declare(variable, field(present(self), held), origin));
    copies.set(symbol, copy);
    return copy;
  }

  if (node.bound) {
    const { variable, value } = node.bound;
    capture(variable, requireNonNull(outer, lowerAs(outer, value, variable.type)));
  }
  context.capture = (symbol) => copies.get(symbol) ?? capture(symbol, outer.read(symbol));
  const parameters = node.parameters.map((parameter) => context.introduce(parameter, false));
  const implemented = context.isLibrary ? [] : implementedBy(node);
  const types = node.parameters.map(({ type }) => type);
  const casts = bridgeCasts(context, implemented, parameters, types, "lambda");
  const body = lowerStatements(context, node.body.statements);
  const code = context.finish([self, ...parameters], [...prologue, ...casts, ...body]);
  const details = { role: "lambda", owner, symbol: node.method, result: valueType(node.method.result) } as const;
  owner.lambda = program.newFunction(details, () => code);
  owner.isWritten = true;
  owner.origin = outer.originAt(node.at);
  owner.overriddenDefaults = implemented.filter(({ modifiers }) => modifiers.has("default"));
  const made: Expression = { kind: "allocate", type: "reference", of: owner, fields: owner.captures, operands };
  const earlier = initializedFirst(owner).filter((one) => program.staticInitializers(one).length > 0);
  if (earlier.length === 0) return made;
  return withSaved(outer, [made], ([saved], after) => {
    after.push(...earlier.map((of): Statement => ({ kind: "initialize", of, origin: outer.origin })));
    return saved;
  });
}

/** A functional interface may inherit its one method under several erasures (JLS 9.8). */
function implementedBy({ type, method }: typed.Lambda): MethodSymbol[] {
  const others = classesOf(type)
    .flatMap(({ ancestors }) => [...ancestors])
    .flatMap((ancestor) => (ancestor.isInterface ? ancestor.methodsNamed(method.name) : []))
    .filter((other) => other !== method && isVirtual(other));
  const isOverridden = (other: MethodSymbol): boolean => {
    const [own, inherited] = [signatureIn(type, method), signatureIn(type, other)];
    return isSubsignature(own, inherited) || overrides(method, other, method.owner);
  };
  return [method, ...others.filter(isOverridden)];
}
