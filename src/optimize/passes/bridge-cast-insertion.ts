import { mayMistypeArguments, mayPolluteHeap } from "../../analysis/heap-pollution.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import type { Origin } from "../../diagnostics/origin.js";
import { declare, local, save, sequence } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import type { IrFunction, RuntimeType, Selector } from "../../ir/entities.js";
import { isLibrary, isSubtypeOf } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/walk.js";
import type { Declarations, Program } from "../../lower/program.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Bridge cast insertion: adds the casts that javac's bridge methods would make, in a program where they may fail.
 *
 * A method that overrides a generic one casts its own parameters (see `lowerMethod`). But a method may also come to
 * implement another only in a subclass, as `Printer.on(String)` does in `class Log extends Printer implements
 * Handler<String>`. javac gives `Log` a bridge method. Here the bridge's casts go into the inherited method instead,
 * where its other callers are sure to pass them:
 *
 *     void on(String line) { ... }    =>    void on(Object given) { String line = (String) given; ... }
 */
export const bridgeCastInsertion: ProgramPass = {
  name: "bridge-cast-insertion",
  run: insertBridgeCasts,
};

function insertBridgeCasts({ working, reached }: ProgramUnit): void {
  const { program } = reached;
  const narrowing = new Map<IrFunction, MethodSymbol[]>();
  const widening = new Set<MethodSymbol>();
  for (const [irClass, methods] of reached.instantiated) {
    if (!irClass.symbol || isLibrary(irClass)) continue;
    for (const [slot, target] of methods) {
      const { symbol } = target;
      if (!symbol || program.slotOf(symbol) === slot) continue;
      if (!fits(program, symbol.result, slot.result)) widening.add(slot);
      const narrows = slot.parameterTypes.some((type, index) => !fits(program, type, symbol.parameterTypes[index]));
      // Sorting in natural order may pass any object to `compareTo`, even in a program without raw types.
      if (narrows && (slot.owner.qualifiedName === "java.lang.Comparable" || mayMistypeArguments(reached)))
        narrowing.set(target, [...(narrowing.get(target) ?? []), slot]);
    }
  }
  const needsCast = (one: IrFunction, index: number): boolean =>
    !!narrowing.get(one)?.some(({ parameterTypes }) => !fits(program, parameterTypes[index], typesOf(one)[index]));
  working.rewrite(narrowing.keys(), castParameters, { declarations: program, needsCast });
  if (widening.size === 0 || !mayPolluteHeap(reached)) return;
  const isWidening = ({ slot }: Selector): boolean => widening.has(slot);
  working.rewrite(reached.functions, castResults, { declarations: program, isWidening }, ({ mentions }) =>
    mentions.some((node) => node.kind === "dispatch" && isWidening(node.selector)),
  );
}

function fits(program: Program, from: Type, to: Type): boolean {
  return isSubtypeOf(program.runtimeType(from), program.runtimeType(to));
}

function castCheck(operand: Expression, from: RuntimeType, of: RuntimeType): Statement {
  return { kind: "castCheck", operand, of, from, cause: "written", origin: undefined };
}

interface ParameterContext {
  readonly declarations: Declarations;
  /** Whether the function implements a method whose parameter at that place has a wider type. */
  needsCast(one: IrFunction, index: number): boolean;
}

function castParameters(code: Code, { declarations, needsCast }: ParameterContext, one: IrFunction): Code {
  const [self, ...declared] = code.parameters;
  const casts: Statement[] = [];
  const parameters = declared.map((parameter, index) => {
    if (!needsCast(one, index)) return parameter;
    // The body assumes that its parameter has the declared type, so a new parameter holds the value until it is cast.
    const given = { name: parameter.name, type: parameter.type };
    casts.push(castCheck(local(given), declarations.object, declarations.runtimeType(typesOf(one)[index])));
    casts.push(declare(parameter, local(given), undefined));
    return given;
  });
  return new Code([self, ...parameters], [...casts, ...code.body], code.mayPolluteHeap);
}

function typesOf({ symbol }: IrFunction): readonly Type[] {
  return symbol?.parameterTypes ?? [];
}

interface ResultContext {
  readonly declarations: Declarations;
  /** Whether the call may run a method with a wider result type than the one that it names. */
  isWidening(selector: Selector): boolean;
}

/** An inherited `T get()` may implement `String get()`. The calls that name `String get()` then cast its result. */
function castResults(code: Code, { declarations, isWidening }: ResultContext): Code {
  function inExpression(node: Expression, origin: Origin | undefined): Expression {
    const mapped = mapOperands(node, (operand) => inExpression(operand, origin));
    if (mapped.kind !== "dispatch" || !isWidening(mapped.selector)) return mapped;
    const body: Statement[] = [];
    const result = save(body, "value", mapped, origin);
    body.push(castCheck(result, declarations.object, declarations.runtimeType(mapped.selector.slot.result)));
    return sequence(body, result);
  }
  const body = rewriteStatements(code.body, (node) =>
    mapExpressions(node, (value) => inExpression(value, node.origin)),
  );
  return code.withBody(flatten(body));
}
