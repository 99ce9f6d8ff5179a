import { memoize } from "../../algorithms/memoize.js";
import type { FunctionType } from "../../check/symbols/function-type.js";
import { functionTypeOf } from "../../check/symbols/function-type.js";
import type { Signature } from "../../check/symbols/inheritance.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { classesOf } from "../../check/types/substitution.js";
import type { Type } from "../../check/types/type.js";
import { showType } from "../../check/types/type.js";
import { call, core, evaluate, field, local, NULL, returning } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import { PURE } from "../../ir/effects.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Expression, Variable } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { callVirtual } from "../expressions/calls.js";
import { convert } from "../expressions/conversions.js";
import type { Program } from "../program.js";
import { valueType } from "../program.js";
import { fromHost, fromHostCall, fromHostValues } from "./from-host.js";
import { functionValue, hostAction, hostValue } from "./host-nodes.js";
import { toHost, toHostResults } from "./to-host.js";

// Adapters let Lua call Java, and wrappers let Java call Lua. Each top-level class has its own, one for each type.

function once<Made>(
  all: WeakMap<ClassSymbol, Map<string, Made>>,
  { owner }: Context,
  key: string,
  make: () => Made,
): Made {
  return memoize(
    memoize(all, owner.topLevel, () => new Map<string, Made>()),
    key,
    make,
  );
}

function keyOf(type: Type): string {
  if (type.kind === "array") return `${keyOf(type.element)}[]`;
  if (type.kind === "primitive") return type.name;
  const inner = type.kind === "class" ? type.arguments.map(keyOf) : [];
  return `${classesOf(type)
    .map(({ qualifiedName }) => qualifiedName)
    .join()} ${showType(type)} (${inner.join()})`;
}

/** Code with no frame of its own, which cannot assume that any class is initialised. */
export function detached(program: Program, owner: ClassSymbol): Context {
  const context = new Context(program, owner, "");
  context.isDetached = true;
  return context;
}

/** Takes an object and Lua's arguments, and gives Lua the result of `invoke`. */
function adapter(
  context: Context,
  { parameterTypes, result }: Signature,
  names: readonly string[],
  invoke: (object: Expression, values: Expression[]) => Expression,
): IrFunction {
  const details = { role: "adapter", owner: context.program.classOf(context.owner), symbol: undefined } as const;
  return context.program.newFunction(
    { ...details, result: result.kind === "void" ? "void" : "reference" },
    (): Code => {
      const parameters = ["object", ...names].map((name): Variable => ({ name, type: "reference" }));
      const values = parameterTypes.map((type, index) => fromHost(context, local(parameters[index + 1]), type));
      const value = invoke(local(parameters[0]), values);
      return context.finish(parameters, [
        result.kind === "void"
          ? evaluate(value, undefined)
          : returning(toHostResults(context, value, result), undefined),
      ]);
    },
  );
}

function guarded(callee: IrFunction, object: Expression, name: string): Expression {
  return core(name, "reference", PURE, functionValue(callee), object);
}

/** One direction of crossing, for a value of any type. */
export type Convert = (context: Context, value: Expression, type: Type) => Expression;

/** A function that converts its one argument. `direction` is the name of `convert`. */
export function converter(
  outer: Context,
  direction: "toEntry" | "fromEntry" | "fromHost" | "fromCaller",
  convert: Convert,
  type: Type,
): IrFunction {
  const { program } = outer;
  return once(program.adapters, outer, `${direction} ${keyOf(type)}`, () => {
    const context = detached(program, outer.owner.topLevel);
    const owner = program.classOf(context.owner);
    const takesJava = direction === "toEntry";
    return program.newFunction({ role: "adapter", owner, symbol: undefined, result: "reference" }, () => {
      const parameter: Variable = { name: "value", type: takesJava ? valueType(type) : "reference" };
      const value = hostValue("same", "reference", convert(context, local(parameter), type));
      return context.finish([parameter], [returning(value, undefined)]);
    });
  });
}

/** The Lua function that calls a static method. */
export function luaFunctionForMethod(program: Program, method: MethodSymbol): Expression {
  return luaFunctionWith(program, method.owner, method, method.parameterNames, (_, values) =>
    call(program.functionOf(method), values, true),
  );
}

/** A Lua function with this signature, which runs the code that `invoke` builds from its converted arguments. */
export function luaFunctionWith(
  program: Program,
  owner: ClassSymbol,
  signature: Signature,
  names: readonly string[],
  invoke: (context: Context, values: Expression[]) => Expression,
): Expression {
  const context = detached(program, owner);
  const callee = adapter(context, signature, names, (_, values) => invoke(context, values));
  return guarded(callee, NULL, "guard");
}

/** The Lua function that calls an instance of a functional interface. */
export function luaFunctionFor(outer: Context, value: Expression, type: Type): Expression {
  const callee = once(outer.program.adapters, outer, keyOf(type), () => {
    const context = detached(outer.program, outer.owner.topLevel);
    const signature = functionTypeOf(type) as FunctionType;
    const { method, result } = signature;
    return adapter(context, signature, method.parameterNames, (object, values) =>
      convert(
        context,
        callVirtual(context, method, classesOf(type)[0], [object, ...values]),
        result,
        result,
        method.result,
      ),
    );
  });
  return guarded(callee, value, "luaFunction");
}

function wrapperClass(
  outer: Context,
  key: string,
  type: Type,
  lower: (context: Context, owner: IrClass, self: Variable) => Code,
): IrClass {
  return once(outer.program.wrappers, outer, key, () => {
    const { program } = outer;
    const host = outer.owner.topLevel;
    const owner = program.syntheticClass(
      `${program.classOf(host).name}$$Lua/${key.replaceAll(".", "/")}`,
      host,
      classesOf(type).map((one) => program.classOf(one)),
    );
    const { method } = functionTypeOf(type) as FunctionType;
    const details = { role: "lambda", owner, symbol: method, result: valueType(method.result) } as const;
    owner.lambda = program.newFunction(details, () =>
      lower(detached(program, host), owner, { name: "self", type: "reference" }),
    );
    return owner;
  });
}

/** An instance of a functional interface that calls a Lua function. */
export function javaObjectFor(outer: Context, value: Expression, type: Type): Expression {
  const of = wrapperClass(outer, keyOf(type), type, (context, owner, self) => {
    const { method, parameterTypes, result } = functionTypeOf(type) as FunctionType;
    const parameters = method.parameterNames.map((name, index): Variable => ({
      name,
      type: valueType(parameterTypes[index]),
    }));
    const values = parameters.map((parameter, index) => toHost(context, local(parameter), parameterTypes[index]));
    const value = fromHostCall(
      context,
      hostAction("call", "", [field(local(self), owner.captures[0]), ...values]),
      result,
    );
    return context.finish(
      [self, ...parameters],
      [result.kind === "void" ? evaluate(value, undefined) : returning(value, undefined)],
    );
  });
  if (of.captures.length === 0)
    of.captures.push({ name: "target", owner: of, type: "reference", isStatic: false, isFinal: true });
  return {
    kind: "allocate",
    type: "reference",
    of,
    fields: of.captures,
    operands: [hostValue("same", "reference", value)],
  };
}

/** The function with which a `LuaIterator` converts the values of each step into one element. */
export function convertingFunction(outer: Context, element: Type): Expression {
  const converter = outer.program.table.known("lua.LuaIterator").memberClasses.get("Converter") as ClassSymbol;
  const of = wrapperClass(outer, `element ${keyOf(element)}`, converter.rawType, (context, _, self) => {
    const parameters = converter.methods[0].parameterNames.map((name): Variable => ({ name, type: "reference" }));
    return context.finish(
      [self, ...parameters],
      [returning(fromHostValues(context, parameters.map(local), element), undefined)],
    );
  });
  return { kind: "allocate", type: "reference", of, fields: [], operands: [] };
}
