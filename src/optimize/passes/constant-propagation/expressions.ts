import { call, compare, conditional, constant, FALSE, isInt, isNull, logical, not, NULL } from "../../../ir/build.js";
import { isDroppable, isNonNull } from "../../../ir/effects.js";
import type { IrClass, IrFunction, RuntimeType, Selector } from "../../../ir/entities.js";
import { isBuiltin, isSubtypeOf } from "../../../ir/entities.js";
import type { Compare, Expression, Local, Logical, NativeCall, Range, TypeTest } from "../../../ir/nodes.js";
import { INDEX, INT, intersect, isWithin, LENGTH, rangeOf } from "../../../ir/ranges.js";
import { mapOperands } from "../../../ir/walk.js";
import type { OptimizerContext } from "../../context.js";
import { fold } from "./fold.js";
import { asTypeTest } from "./fold-native.js";
import type { Fact, MaybeState, State } from "./state.js";
import { copyOf, inRange, join, learn, NO_FACT, NON_NULL } from "./state.js";

/** A simplified condition, with what holds where it is true and where it is false. */
export interface Outcome {
  readonly condition: Expression;
  readonly whenTrue: MaybeState;
  readonly whenFalse: MaybeState;
}

interface Mapping {
  readonly state: State;
  readonly map: (node: Expression) => Expression;
}

/** Simplifies expressions by what is known, and adds to the state what their evaluation proves. */
export class ExpressionFacts {
  private mapping: Mapping | undefined;

  constructor(
    readonly context: OptimizerContext,
    private readonly caller: IrFunction,
  ) {}

  value(node: Expression, state: State): Expression {
    const { kind } = node;
    if (kind === "local") return read(node, state);
    if (kind === "constant") return node;
    if (kind === "logical") return this.merge(state, this.condition(node, copyOf(state)));
    if (kind === "conditional") {
      const { condition, whenTrue, whenFalse } = this.condition(node.condition, copyOf(state));
      const first = whenTrue ? this.value(node.whenTrue, whenTrue) : node.whenTrue;
      const second = whenFalse ? this.value(node.whenFalse, whenFalse) : node.whenFalse;
      return conditional(this.merge(state, { condition, whenTrue, whenFalse }), first, second);
    }
    const mapped = mapOperands(node, this.valuesIn(state));
    if (mapped.kind === "element" && mapped.array.kind === "arrayLiteral" && mapped.index.kind === "constant") {
      const element = mapped.array.operands[Number(mapped.index.value)] as Expression | undefined;
      if (element && isDroppable(mapped.array)) return element;
    }
    const part = kind === "field" || kind === "length" ? knownPart(mapped, state) : undefined;
    return part ? this.value(part, state) : this.complete(mapped, state);
  }

  /** `value` with its state bound. The closure is kept, because most nodes have the same state as the one before. */
  valuesIn(state: State): (node: Expression) => Expression {
    if (this.mapping?.state !== state) this.mapping = this.newMapping(state);
    return this.mapping.map;
  }

  private newMapping(state: State): Mapping {
    return { state, map: (node) => this.value(node, state) };
  }

  /** Simplifies a node whose operands are already simplified, and records what its evaluation proves. */
  complete(node: Expression, state: State): Expression {
    switch (node.kind) {
      case "element":
        narrow(node.index, INDEX, state);
        return this.dereference(node.array, state, node);
      case "field":
      case "length":
        return this.dereference(node.operand, state, node);
      case "newArray":
        narrow(node.operand, LENGTH, state);
        return node;
      case "dispatch": {
        const first = node.operands[0];
        const target = this.soleTarget(this.factOf(first, state), node.selector);
        if (target && isNonNull(first) && this.context.mayBeNamed(target, this.caller))
          return call(target, node.operands, false, this.context.summaryOf(target));
        return this.dereference(first, state, target && target !== node.target ? { ...node, target } : node);
      }
      case "static":
        return node.triggers && this.initialize(node.field.owner, state) ? { ...node, triggers: false } : node;
      case "call":
        return node.triggers && this.initialize(node.callee.owner, state) ? { ...node, triggers: false } : node;
      case "isInstance": {
        const passes = this.passes(node, state);
        if (passes) return fold(compare("!=", node.operand, NULL));
        return (passes === false || isNull(node.operand)) && isDroppable(node.operand) ? FALSE : node;
      }
      case "native": {
        const test = asTypeTest(node, this.context.declarations.object);
        return test ? this.complete(test, state) : (this.knownMetatable(node, state) ?? fold(node));
      }
      case "compare":
        return byBound(node, state) ?? fold(node);
      default:
        return fold(node);
    }
  }

  /** The metatable of an object whose class is known. The object then need not exist. */
  private knownMetatable({ native, operands: [object] }: NativeCall, state: State): Expression | undefined {
    const name = native.kind === "global" ? native.path[0] : native.kind === "core" && native.name;
    if ((name !== "getmetatable" && name !== "classOf") || object.kind !== "local") return undefined;
    const { type, isExact, isNonNull } = this.factOf(object, state);
    const isKnown = isExact && isNonNull && type?.kind === "class" && !isBuiltin(type);
    return isKnown ? { kind: "classTable", type: "reference", of: type } : undefined;
  }

  /** Records that a class is initialised, and says whether that was known. */
  initialize(irClass: IrClass, state: State): boolean {
    const isKnown = state.has(irClass) || !irClass.isLazy;
    if (!isKnown) state.set(irClass, NO_FACT);
    return isKnown;
  }

  /** Whether a value that is not null passes the test, if that is known. */
  passes({ operand, of, from }: TypeTest, state: State): boolean | undefined {
    const { type, isExact } = this.factOf(operand, state);
    const isFinal = type?.kind === "class" && isBuiltin(type);
    if (type && (isExact || isFinal || isSubtypeOf(type, of))) return isSubtypeOf(type, of);
    const { declarations } = this.context;
    const mayComeFromLua = of.kind !== "class" || declarations.integer.ancestors.has(of);
    if (!mayComeFromLua && !this.context.hasInstances(of)) return false;
    const known = type ?? from;
    if (known.kind !== "class" || declarations.array.ancestors.has(known)) return undefined;
    return this.context.areAll(known, of) || undefined;
  }

  /** Whether an array is sure to accept the value without an `ArrayStoreException`. */
  canStore(array: Expression, value: Expression, state: State): boolean {
    const { type, isExact } = this.factOf(array, state);
    const stored = this.factOf(value, state).type ?? this.context.declarations.object;
    return isNull(value) || (isExact === true && type?.kind === "array" && isSubtypeOf(stored, type.element));
  }

  factOf(node: Expression, state: State): Fact {
    if (isInt(node.type)) return inRange(rangeOf(node));
    if (node.type !== "reference") return NO_FACT;
    const { declarations } = this.context;

    switch (node.kind) {
      case "local": {
        const known = state.get(node.variable);
        return ofType(node, known?.type ?? node.variable.holds, known?.isExact);
      }
      case "allocate":
      case "newArray":
      case "arrayLiteral":
        return ofType(node, node.of, true);
      case "constant":
      case "concat":
        return ofType(node, isNull(node) ? undefined : declarations.string, !isNull(node));
      case "convert":
        return ofType(node, isInt(node.operand.type) ? declarations.integer : undefined);
      case "native":
        return ofType(node, node.isText ? declarations.string : undefined);
      case "field":
      case "static":
        if (node.kind === "static" && node.soleClass) return ofType(node, node.soleClass, true);
        return ofType(node, node.field.symbol && declarations.runtimeType(node.field.symbol.type));
      case "call":
        if (node.callee.role === "factory") return ofType(node, node.callee.owner, true);
        return ofType(node, node.callee.symbol && declarations.runtimeType(node.callee.symbol.result));
      default:
        return ofType(node, undefined);
    }
  }

  /** Simplifies a condition, and splits the state into its two outcomes. It may modify `state`. */
  condition(node: Expression, state: State): Outcome {
    if (node.kind === "not") return opposite(this.condition(node.operand, state));
    if (node.kind === "logical") return this.shortCircuit(node, state);
    const condition = this.value(node, state);
    if (condition.kind === "constant")
      return {
        condition,
        whenTrue: condition.value ? state : undefined,
        whenFalse: condition.value ? undefined : state,
      };
    const whenFalse = copyOf(state);
    assume(condition, state);
    if (condition.kind === "compare" || condition.kind === "not") assume(not(condition), whenFalse);
    return { condition, whenTrue: state, whenFalse };
  }

  private shortCircuit({ operator, operands: given }: Logical, state: State): Outcome {
    const flip = (outcome: Outcome): Outcome =>
      operator === "&&"
        ? outcome
        : { condition: outcome.condition, whenTrue: outcome.whenFalse, whenFalse: outcome.whenTrue };
    const operands: Expression[] = [];
    let undecided: MaybeState = state;
    let decided: MaybeState;
    for (const operand of given) {
      if (!undecided) break;
      const outcome = flip(this.condition(operand, undecided));
      operands.push(outcome.condition);
      undecided = outcome.whenTrue;
      decided = join(decided, outcome.whenFalse);
    }
    return flip({ condition: logical(operator, operands), whenTrue: undecided, whenFalse: decided });
  }

  private merge(state: State, { condition, whenTrue, whenFalse }: Outcome): Expression {
    join(whenTrue, whenFalse)?.forEach((fact, key) => state.set(key, fact));
    return condition;
  }

  private dereference(object: Expression, state: State, node: Expression): Expression {
    if (object.kind === "local" && !object.isNonNull) learn(state, object.variable, NON_NULL);
    return node;
  }

  private soleTarget({ type, isExact }: Fact, selector: Selector): IrFunction | undefined {
    if (type?.kind !== "class") return undefined;
    // An interface that is unrelated to the receiver's type still narrows it: a `List` that is an `AbstractCollection`.
    const { receiver } = selector;
    const narrows = type.ancestors.has(receiver) || (type.symbol?.isInterface && !receiver.ancestors.has(type));
    return narrows ? this.context.soleTargetOn(type, isExact ?? false, selector) : undefined;
  }
}

function ofType(node: Expression, type: RuntimeType | undefined, isExact = false): Fact {
  return {
    range: undefined,
    isNonNull: isNonNull(node),
    type,
    isExact,
    same: undefined,
    bound: undefined,
    parts: undefined,
  };
}

function opposite({ condition, whenTrue, whenFalse }: Outcome): Outcome {
  return { condition: not(condition), whenTrue: whenFalse, whenFalse: whenTrue };
}

function knownPart(node: Expression, state: State): Expression | undefined {
  if ((node.kind !== "field" && node.kind !== "length") || node.operand.kind !== "local") return undefined;
  return state.get(node.operand.variable)?.parts?.get(node.kind === "field" ? node.field : "length");
}

/** Decides a comparison of two variables when one is known not to exceed the other. */
function byBound({ operator, left, right }: Compare, state: State): Expression | undefined {
  if (left.kind !== "local" || right.kind !== "local") return undefined;
  const bound = state.get(left.variable)?.bound;
  if (bound?.variable !== right.variable) return undefined;
  if (operator === "<=" || operator === ">") return constant("boolean", operator === "<=");
  return bound.isStrict ? constant("boolean", operator === "<" || operator === "!=") : undefined;
}

function read(node: Local, state: State): Expression {
  const fact = state.get(node.variable);
  if (!fact) return node;
  if (fact.same?.kind === "constant") return fact.same;
  const source = fact.same ? read(fact.same, state) : node;
  if (source.kind !== "local") return source;
  if (!isInt(node.type))
    return (fact.isNonNull || node.isNonNull) && !source.isNonNull ? marked(source, source.range, true) : source;
  const range = intersect(intersect(rangeOf(source), rangeOf(node)), fact.range ?? INT);
  if (range.low === range.high) return constant(node.type, range.low);
  return range.low < range.high && !isWithin(rangeOf(source), range) ? marked(source, range, source.isNonNull) : source;
}

function marked({ kind, type, variable }: Local, range: Range | undefined, isNonNull: boolean | undefined): Local {
  return { kind, type, variable, range, isNonNull };
}

/** Records that an `int` expression lies in the range. */
function narrow(node: Expression, range: Range, state: State): void {
  if (
    node.kind === "arithmetic" &&
    node.right.kind === "constant" &&
    (node.operator === "+" || node.operator === "-")
  ) {
    const shift = Number(node.right.value) * (node.operator === "+" ? -1 : 1);
    const shifted = { low: range.low + shift, high: range.high + shift };
    // If the shifted range leaves `int`, the operand may also be one that wraps around, so nothing is learnt.
    if (shifted.low >= INT.low && shifted.high <= INT.high) narrow(node.left, shifted, state);
  }
  if (node.kind !== "local") return;
  const narrowed = intersect(intersect(rangeOf(node), state.get(node.variable)?.range ?? INT), range);
  if (narrowed.low <= narrowed.high) learn(state, node.variable, inRange(narrowed));
}

const mirrored = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" } as const;

/** The values that stand in the relation to some value of `other`, for an expression whose values are `own`. */
function satisfying(operator: Compare["operator"], own: Range, other: Range): Range {
  if (operator === "==") return other;
  if (operator !== "!=") {
    const strict = Number(operator.length === 1);
    return operator.startsWith("<")
      ? { low: INT.low, high: other.high - strict }
      : { low: other.low + strict, high: INT.high };
  }
  if (other.low !== other.high) return INT;
  return { low: own.low + Number(own.low === other.low), high: own.high - Number(own.high === other.low) };
}

function assume(condition: Expression, state: State): void {
  if (condition.kind === "isInstance" && condition.operand.kind === "local") {
    learn(state, condition.operand.variable, { type: condition.of, isExact: false, isNonNull: true });
  }
  if (condition.kind !== "compare") return;
  const { operator, left, right } = condition;
  if (isInt(left.type)) {
    narrow(left, satisfying(operator, rangeOf(left), rangeOf(right)), state);
    narrow(right, satisfying(mirrored[operator], rangeOf(right), rangeOf(left)), state);
    if (left.kind === "local" && right.kind === "local" && operator.startsWith("<"))
      learn(state, left.variable, { bound: { variable: right.variable, isStrict: operator === "<" } });
  } else if (operator === "!=" && left.kind === "local" && isNull(right)) {
    learn(state, left.variable, NON_NULL);
  }
}
