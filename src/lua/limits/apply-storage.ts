import type { Origin } from "../../diagnostics/origin.js";
import type { Block, Expression, FunctionExpression, Statement, Variable } from "../ast.js";
import { NameSupply } from "../text/names.js";
import { asTarget, loopVariables, mapOperands, mapParts } from "../walk.js";
import { assign, call, declare, element, literal, local, returning } from "./nodes.js";
import type { Capture, Storage } from "./plan-storage.js";
import { prepend } from "./support.js";

const emptyTable: Expression = { kind: "table", entries: [] };

/** Carries out the plan of `plan-storage.ts`: moves variables into tables, and functions to the top of the chunk. */
export function applyStorage(chunk: Block, storage: Storage): Block {
  return storage.spills.size + storage.captures.size === 0 ? chunk : new Mover(storage).chunk(chunk);
}

class Mover {
  private readonly fieldNames = new NameSupply();
  private readonly fields = new Map<Variable, string>();
  /** For each enclosing closure with copies, from the outermost, the table that holds each. */
  private readonly copies: ReadonlyMap<Variable, Variable>[] = [];
  private readonly liftedTable: Variable = { name: "lifted" };
  private readonly lifted: Statement[] = [];
  private origin: Origin | undefined;

  constructor(private readonly storage: Storage) {}

  chunk(chunk: Block): Block {
    const body = this.block(chunk, []);
    return this.lifted.length === 0 ? body : prepend([declare(this.liftedTable, emptyTable), ...this.lifted], body);
  }

  /** `bound` are the parameters or loop variables, which arrive in registers even when they then live in a table. */
  private block(nodes: Block, bound: readonly Variable[]): Block {
    const table = this.storage.tables.get(nodes);
    const entries = bound
      .filter((variable) => this.storage.spills.has(variable))
      .map((variable) => ({ key: literal(this.fieldFor(variable)), value: local(variable) }));
    const outerOrigin = this.origin;
    const body: Statement[] = [];
    for (const node of nodes) {
      this.origin = node.origin ?? outerOrigin;
      body.push(...this.statement(node));
    }
    this.origin = outerOrigin;
    return table ? prepend([declare(table, { kind: "table", entries })], body) : body;
  }

  private statement(node: Statement): Block {
    if (node.kind === "declare") return this.declaration(node);
    if (
      node.kind === "localFunction" &&
      (this.storage.spills.has(node.variable) || this.storage.captures.has(node.value))
    ) {
      const { variable, value, origin } = node;
      const definition = { ...assign(this.reference(variable), this.expression(value)), origin };
      return this.storage.spills.has(variable)
        ? [definition]
        : [{ kind: "declare", variables: [variable], values: [], origin }, definition];
    }
    const moved = mapParts(
      node,
      (part) => this.expression(part),
      (body) => this.block(body, loopVariables(node)),
    );
    return [moved];
  }

  private declaration(node: Extract<Statement, { kind: "declare" }>): Block {
    const { spills } = this.storage;
    const values = node.values.map((value) => this.expression(value));
    const kept = node.variables.filter((variable) => !spills.has(variable));
    if (kept.length === node.variables.length) return [{ ...node, values }];
    const { origin } = node;
    const declaration: Block = kept.length > 0 ? [{ kind: "declare", variables: kept, values: [], origin }] : [];
    if (values.length > 0) {
      const targets = node.variables.map((variable) => asTarget(this.reference(variable)));
      return [...declaration, { kind: "assign", targets, values, origin }];
    }
    const stale = node.variables.filter((variable) => spills.get(variable)?.isReused);
    return [
      ...declaration,
      ...stale.map((variable) => ({ ...assign(this.reference(variable), { kind: "nil" }), origin })),
    ];
  }

  private expression(node: Expression): Expression {
    if (node.kind === "local") return this.reference(node.variable);
    if (node.kind !== "function") return mapOperands(node, (operand) => this.expression(operand));
    const capture = this.storage.captures.get(node);
    return capture ? this.closure(node, capture) : { ...node, body: this.block(node.body, node.parameters) };
  }

  private closure(node: FunctionExpression, { table, variables, isLifted }: Capture): Expression {
    const entries = variables.map((variable) => ({
      key: literal(this.fieldFor(variable)),
      value: this.reference(variable),
    }));
    this.copies.push(new Map(variables.map((variable) => [variable, table])));
    const body = [returning({ ...node, body: this.block(node.body, node.parameters) })];
    this.copies.pop();
    const maker: Expression = { kind: "function", parameters: [table], body };
    if (!isLifted) return { kind: "single", value: call(maker, { kind: "table", entries }) };
    const home = element(local(this.liftedTable), this.lifted.length + 1);
    this.lifted.push({ ...assign(home, maker), origin: this.origin });
    return { kind: "single", value: call(home, { kind: "table", entries }) };
  }

  private reference(variable: Variable): Expression {
    const table =
      this.storage.spills.get(variable)?.table ?? this.copies.find((copies) => copies.has(variable))?.get(variable);
    return table ? { ...element(this.reference(table), this.fieldFor(variable)), isVariable: true } : local(variable);
  }

  private fieldFor(variable: Variable): string {
    const field = this.fields.get(variable) ?? this.fieldNames.take(variable.name);
    this.fields.set(variable, field);
    return field;
  }
}
