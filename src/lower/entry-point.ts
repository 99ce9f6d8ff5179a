import { memberMethods } from "../check/symbols/inheritance.js";
import { isStatic } from "../check/symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { isString } from "../check/types/type.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { call, evaluate, local, NULL } from "../ir/build.js";
import type { Code } from "../ir/code.js";
import type { IrFunction } from "../ir/entities.js";
import { flatCode } from "../ir/flat-code.js";
import type { Body, Expression, Variable } from "../ir/nodes.js";
import { countReads } from "../ir/visit.js";
import type { Program } from "./program.js";

/** The method that the `java` launcher would pick (JLS 12.1.4). */
function mainOf(symbol: ClassSymbol): MethodSymbol | undefined {
  const candidates = memberMethods(symbol, "main").filter((method) => {
    const [parameter, second] = method.parameterTypes;
    const takesArguments = parameter?.kind === "array" && isString(parameter.element) && !second;
    return method.result.kind === "void" && !method.modifiers.has("private") && (takesArguments || !parameter);
  });
  const main = candidates.find((method) => method.parameterTypes.length > 0) ?? candidates.at(0);
  return main && (isStatic(main) || plainConstructor(symbol)) ? main : undefined;
}

function plainConstructor(symbol: ClassSymbol): MethodSymbol | undefined {
  if (symbol.isAbstract || symbol.isInnerMember) return undefined;
  return symbol.constructors.find((one) => one.parameterTypes.length === 0 && !one.modifiers.has("private"));
}

/** The class to start, if there is just one to choose. A bundle must have one. */
export function chooseMain(
  classes: readonly ClassSymbol[],
  name: string | undefined,
  isRequired: boolean,
): ClassSymbol | undefined {
  const declaring = classes.filter((symbol) => mainOf(symbol)?.owner === symbol);
  const topLevel = declaring.filter((symbol) => !symbol.enclosing);
  const candidates = topLevel.length > 0 ? topLevel : declaring;
  const choices = `these have one: ${candidates.map((symbol) => symbol.qualifiedName).join(", ")}`;
  if (name !== undefined) {
    const exact = classes.filter(
      (symbol) => symbol.qualifiedName === name.replaceAll("$", ".") || symbol.qualifiedName === name,
    );
    const named = exact.length > 0 ? exact : declaring.filter((symbol) => symbol.name === name);
    if (named.length === 1 && mainOf(named[0])) return named[0];
    const problem =
      named.length === 1 ? `class ${name} has no main method` : `there is no class ${name} with a main method`;
    throw new UsageError(problem, candidates.length > 0 ? choices : undefined);
  }
  if (candidates.length === 1 || !isRequired) return candidates.length === 1 ? candidates[0] : undefined;
  if (candidates.length === 0)
    throw new UsageError("no class has a main method", "add one, or name the class with --main");
  throw new UsageError("several classes have a main method: choose one with --main", choices);
}

/** A function that takes the program's arguments and runs it. */
export function lowerEntryPoint(program: Program, symbol: ClassSymbol, codeOf: (one: IrFunction) => Code): IrFunction {
  const main = mainOf(symbol);
  if (!main) throw new Error(`${symbol.name} has no main method`);
  const owner = program.classOf(symbol);
  const args: Variable = { name: "args", type: "reference" };
  const constructor = isStatic(main) ? undefined : plainConstructor(symbol);
  const receiver: Expression[] = constructor ? [call(program.factoryOf(constructor), [], true)] : [];
  const callee = program.functionOf(main);
  // A program that ignores its arguments needs no array for them.
  const mainCode = codeOf(callee);
  const readsArguments = countReads(mainCode.body).has(mainCode.parameters[receiver.length]);
  const parameters = readsArguments ? [args] : [];
  const given = main.parameterTypes.map(() => (readsArguments ? local(args) : NULL));
  const start = call(callee, [...receiver, ...given], !constructor);
  const first: Body = main.owner === symbol ? [] : [{ kind: "initialize", of: owner, origin: undefined }];
  const code = flatCode(parameters, [...first, evaluate(start, undefined)]);
  return program.newFunction({ role: "entry", owner, symbol: undefined, result: "void" }, () => code);
}
