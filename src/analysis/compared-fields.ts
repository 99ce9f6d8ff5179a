import { isInt } from "../ir/build.js";
import type { IrClass, IrField, IrFunction } from "../ir/entities.js";
import { isSubtypeOf } from "../ir/entities.js";
import type { Body, Compare, Expression, Statement, Variable } from "../ir/nodes.js";
import { equalityMethodsOf, readsMetatable } from "./equality-methods.js";
import type { Reachability } from "./reachability.js";

/**
 * The whole-number fields by which a class tells its objects apart: `equals` is true exactly if these are equal, and
 * `hashCode` depends on nothing else. Neither has an effect. Undefined if there are more than `most`, or if that cannot
 * be shown.
 *
 * People and editors write these methods in many ways, so they are not matched with patterns. They are run on symbolic
 * values, once for each combination of fields that may differ.
 */
export function comparedFields(reached: Reachability, irClass: IrClass, most: number): IrField[] | undefined {
  const [equals, hashCode] = equalityMethodsOf(reached, irClass);
  const ofEqual = new Execution(reached, irClass, []);
  if (ofEqual.call(equals, ["this", "twin"]) !== true) return undefined;
  const fields = [...ofEqual.fieldsRead].sort((a, b) => (a.symbol?.at ?? 0) - (b.symbol?.at ?? 0));
  if (fields.length === 0 || fields.length > most) return undefined;

  function resultOf(method: IrFunction | undefined, values: Value[], differing: IrField[] = []): Value | undefined {
    const execution = new Execution(reached, irClass, differing);
    const result = execution.call(method, values);
    return [...execution.fieldsRead].every((field) => fields.includes(field)) ? result : undefined;
  }

  if (resultOf(hashCode, ["this"]) === undefined || resultOf(equals, ["this", null]) !== false) return undefined;
  for (let subset = 1; subset < 2 ** fields.length; subset++) {
    const differing = fields.filter((_, index) => subset & (1 << index));
    if (resultOf(equals, ["this", "twin"], differing) !== false) return undefined;
  }
  return fields;
}

/** One of the two objects that are compared. Both are of exactly the class. */
type Instance = "this" | "twin";

interface FieldValue {
  readonly field: IrField;
  readonly of: Instance;
}

/** `class` is the metatable of both objects, and `number` any number that was computed without an effect. */
type Value = Instance | FieldValue | "class" | "number" | boolean | null;

type Variables = Map<Variable, Value | undefined>;

/** Getters and `Integer.hashCode` are followed. The limit ends recursion. */
const MAX_CALLS = 20;

/** A symbolic execution. Each step gives undefined for what it does not understand, and then the whole call does. */
class Execution {
  readonly fieldsRead = new Set<IrField>();
  private calls = 0;

  constructor(
    private readonly reached: Reachability,
    private readonly irClass: IrClass,
    private readonly differing: readonly IrField[],
  ) {}

  call(callee: IrFunction | undefined, values: readonly (Value | undefined)[]): Value | undefined {
    if (!callee || !this.reached.functions.has(callee)) return undefined;
    if (values.includes(undefined) || ++this.calls > MAX_CALLS) return undefined;
    const { parameters, body } = this.reached.codeOf(callee);
    const result = this.run(body, new Map(parameters.map((parameter, index) => [parameter, values[index]])));
    return result === "completed" ? undefined : result;
  }

  /** The value that the body returns, or `completed` if it gets to its end. */
  private run(body: Body, variables: Variables): Value | "completed" | undefined {
    for (const node of body) {
      const result = this.execute(node, variables);
      if (result !== "completed") return result;
    }
    return "completed";
  }

  private execute(node: Statement, variables: Variables): Value | "completed" | undefined {
    const valueOf = (operand: Expression): Value | undefined => this.evaluate(operand, variables);
    const store = (variable: Variable, operand: Expression): "completed" | undefined =>
      variables.set(variable, valueOf(operand)).get(variable) === undefined ? undefined : "completed";
    switch (node.kind) {
      case "declare":
        return node.operand ? store(node.variable, node.operand) : "completed";
      case "assign":
        return node.target.kind === "local" ? store(node.target.variable, node.operand) : undefined;
      case "nullCheck":
        return isInstance(valueOf(node.operand)) ? "completed" : undefined;
      case "castCheck":
        return isInstance(valueOf(node.operand)) && isSubtypeOf(this.irClass, node.of) ? "completed" : undefined;
      case "return":
        return node.operand && valueOf(node.operand);
      case "if":
        for (const { condition, body } of node.arms) {
          const holds = valueOf(condition);
          if (holds !== false) return holds === true ? this.run(body, variables) : undefined;
        }
        return this.run(node.otherwise, variables);
      default:
        return undefined;
    }
  }

  private evaluate(node: Expression, variables: Variables): Value | undefined {
    const valueOf = (operand: Expression): Value | undefined => this.evaluate(operand, variables);
    switch (node.kind) {
      case "constant":
        if (node.value === null || typeof node.value === "boolean") return node.value;
        return node.type === "reference" ? undefined : "number";
      case "local":
        return variables.get(node.variable);
      case "field": {
        const of = valueOf(node.operand);
        this.fieldsRead.add(node.field);
        const isWhole = isInt(node.field.type) || node.field.type === "long";
        return isInstance(of) && isWhole ? { field: node.field, of } : undefined;
      }
      case "arithmetic": {
        const mayThrow = node.operator === "/" || node.operator === "%";
        return !mayThrow && isNumber(valueOf(node.left)) && isNumber(valueOf(node.right)) ? "number" : undefined;
      }
      case "convert":
        return node.type !== "reference" && isNumber(valueOf(node.operand)) ? "number" : undefined;
      case "compare":
        return this.compare(node, valueOf(node.left), valueOf(node.right));
      case "not": {
        const holds = valueOf(node.operand);
        return typeof holds === "boolean" ? !holds : undefined;
      }
      case "logical": {
        const goesOn = node.operator === "&&";
        for (const operand of node.operands) {
          const holds = valueOf(operand);
          if (holds !== goesOn) return holds === !goesOn ? holds : undefined;
        }
        return goesOn;
      }
      case "isInstance": {
        const tested = valueOf(node.operand);
        return tested === null ? false : isInstance(tested) ? isSubtypeOf(this.irClass, node.of) : undefined;
      }
      case "classTable":
        return node.of === this.irClass ? "class" : undefined;
      case "native":
        return readsMetatable(node) && isInstance(valueOf(node.operands[0])) ? "class" : undefined;
      case "call":
        return node.triggers && node.callee.owner.isLazy
          ? undefined
          : this.call(node.callee, node.operands.map(valueOf));
      case "dispatch": {
        const values = node.operands.map(valueOf);
        if (!isInstance(values[0])) return undefined;
        return this.call(this.reached.program.implementation(this.irClass, node.selector.slot), values);
      }
      default:
        return undefined;
    }
  }

  private compare({ operator }: Compare, left: Value | undefined, right: Value | undefined): boolean | undefined {
    if (left === undefined || right === undefined || (operator !== "==" && operator !== "!=")) return undefined;
    if (!isNumber(left) && !isNumber(right)) return (left === right) === (operator === "==");
    if (!isFieldValue(left) || !isFieldValue(right) || left.field !== right.field) return undefined;
    return (left.of === right.of || !this.differing.includes(left.field)) === (operator === "==");
  }
}

function isInstance(value: Value | undefined): value is Instance {
  return value === "this" || value === "twin";
}

function isFieldValue(value: Value | undefined): value is FieldValue {
  return typeof value === "object" && value !== null;
}

function isNumber(value: Value | undefined): boolean {
  return value === "number" || isFieldValue(value);
}
