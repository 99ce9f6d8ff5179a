import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { Code } from "../../ir/code.js";
import type { IrClass, IrField } from "../../ir/entities.js";
import { hasField } from "../../ir/entities.js";
import type { Arithmetic, Expression, Statement, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";

export type Pair<Half> = readonly [high: Half, low: Half];

/**
 * Without 64-bit integers, a `long` of 2^53 or more is a table. Hashes and random numbers are nearly always that large,
 * so the variables and private fields that hold them are kept as two `int`s instead.
 */
export class WideLongs {
  readonly variables = new Map<Variable, Pair<Variable>>();
  readonly fields = new Map<IrField, Pair<IrField>>();

  /** Where each function has a value of type `long`. */
  private readonly uses = new Map<Code, (Expression | IrField)[]>();
  private readonly held = new Map<IrClass, readonly IrField[]>();

  /** A tracing compiler gains from halves in all bit operations, which then do not branch on the size of a value. */
  constructor(
    reached: Reachability,
    private readonly splitsAllBits: boolean,
  ) {
    const stores: (readonly [Variable | IrField, Expression])[] = [];
    for (const one of reached.functions) {
      const code = reached.codeOf(one);
      if (!code.hasLongs) continue;
      const used: (Expression | IrField)[] = [];
      visit(code.body, {
        operation: (node) => node.type === "long" && used.push(node),
        read: (node) => node.type === "long" && used.push(node),
        statement: (node) => {
          const holder = longHolder(node);
          if (holder && "owner" in holder) used.push(holder);
          if (holder && "operand" in node && node.operand) stores.push([holder, node.operand]);
        },
      });
      this.uses.set(code, used);
    }
    for (let size = -1; size !== this.variables.size + this.fields.size;) {
      size = this.variables.size + this.fields.size;
      for (const [holder, value] of stores) if (this.isWide(value)) this.split(holder);
    }
  }

  isWide(node: Expression): boolean {
    if (node.type !== "long") return false;
    if (node.kind === "local") return this.variables.has(node.variable);
    if (node.kind === "field") return this.fields.has(node.field);
    if (node.kind !== "arithmetic" || !this.canSplit(node)) return false;
    if (node.operator === "^" || (this.splitsAllBits && isBitOperation(node))) return true;
    return [node.left, node.right].some((operand) => isHuge(operand) || this.isWide(operand));
  }

  canSplit(node: Arithmetic): boolean {
    if (isShift(node)) return this.splitsAllBits || node.right.kind === "constant";
    return node.operator !== "/" && node.operator !== "%";
  }

  occurIn(code: Code): boolean {
    if (this.uses.get(code)?.some((use) => ("kind" in use ? this.isWide(use) : this.fields.has(use)))) return true;
    return code.mentions.some((node) => node.kind === "allocate" && this.fieldsOf(node.of).length > 0);
  }

  fieldsOf(irClass: IrClass): readonly IrField[] {
    return memoize(this.held, irClass, () => [...this.fields.keys()].filter((field) => hasField(irClass, field)));
  }

  private split(holder: Variable | IrField): void {
    const [high, low] = pairFor(holder.name);
    if (!("owner" in holder)) {
      if (!this.variables.has(holder)) this.variables.set(holder, [high, low]);
    } else if (!this.fields.has(holder) && !holder.isFinal && holder.symbol?.modifiers.has("private")) {
      const shared = { owner: holder.owner, isStatic: false, isFinal: false };
      this.fields.set(holder, [
        { ...shared, ...high },
        { ...shared, ...low },
      ]);
    }
  }
}

function longHolder(node: Statement): Variable | IrField | undefined {
  const place = node.kind === "assign" ? node.target : node.kind === "declare" ? node : undefined;
  const holder = place && "variable" in place ? place.variable : place?.kind === "field" ? place.field : undefined;
  return holder?.type === "long" ? holder : undefined;
}

function isHuge(node: Expression): boolean {
  return node.kind === "constant" && Math.abs(Number(node.value)) >= 2 ** 53;
}

export function pairFor(name: string): Pair<Variable> {
  return [
    { name: name ? `${name}High` : "high", type: "int" },
    { name: name ? `${name}Low` : "low", type: "int" },
  ];
}

function isShift({ operator }: Arithmetic): boolean {
  return operator === "<<" || operator === ">>" || operator === ">>>";
}

/** `~x` is lowered to `-1 - x`. */
export function isComplement({ operator, left }: Arithmetic): boolean {
  return operator === "-" && left.kind === "constant" && left.value === -1n;
}

function isBitOperation(node: Arithmetic): boolean {
  return node.operator === "&" || node.operator === "|" || isShift(node) || isComplement(node);
}
