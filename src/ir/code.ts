import type { IrField } from "./entities.js";
import type { Body, Expression, Statement, Variable } from "./nodes.js";
import { assignedInFlat, visit } from "./visit.js";

/** The parameters and the body of a function. It is immutable, so it can cache the analyses of its body. */
export class Code {
  #mentions: Mentions | undefined;
  #assigned: ReadonlySet<Variable> | undefined;

  constructor(
    /** The receiver comes first. */
    readonly parameters: readonly Variable[],
    readonly body: Body,
    /** Whether its source has a raw type, an unchecked cast or a widened generic array. Never in the JDK subset. */
    readonly mayPolluteHeap = false,
  ) {}

  /**
   * The nodes that matter to analyses of the whole program, parents first: those that refer to a function, a class or a
   * native, that store to the heap, or that box an `int`.
   */
  get mentions(): readonly (Statement | Expression)[] {
    return (this.#mentions ??= findMentions(this.body)).nodes;
  }

  /** The statements that assign a reference to a variable or return one. */
  get transfers(): readonly Statement[] {
    return (this.#mentions ??= findMentions(this.body)).transfers;
  }

  /** The instance fields that the body reads. */
  get fieldsRead(): readonly IrField[] {
    return (this.#mentions ??= findMentions(this.body)).fields;
  }

  get hasLongs(): boolean {
    return (this.#mentions ??= findMentions(this.body)).hasLongs;
  }

  get assigned(): ReadonlySet<Variable> {
    return (this.#assigned ??= assignedInFlat(this.body));
  }

  withBody(body: Body): Code {
    return body === this.body ? this : new Code(this.parameters, body, this.mayPolluteHeap);
  }
}

/** The results of the one walk that most analyses of the whole program share. */
interface Mentions {
  readonly nodes: readonly (Statement | Expression)[];
  readonly transfers: readonly Statement[];
  readonly fields: readonly IrField[];
  readonly hasLongs: boolean;
}

function findMentions(body: Body): Mentions {
  const nodes: (Statement | Expression)[] = [];
  const transfers: Statement[] = [];
  const fields: IrField[] = [];
  let hasLongs = false;
  visit(body, {
    statement: (node) => {
      const { kind } = node;
      if (kind === "declare" || kind === "return") {
        if (node.operand?.type === "reference") transfers.push(node);
      } else if (kind === "assign") {
        if (node.target.type === "long") hasLongs = true;
        if (node.target.kind !== "local") nodes.push(node);
        else if (node.operand.type === "reference") transfers.push(node);
      } else if (kind === "castCheck" || kind === "initialize") {
        nodes.push(node);
      } else if (kind === "receive" || kind === "catch" || kind === "finally") {
        transfers.push(node);
      }
    },
    read: ({ type }) => (hasLongs ||= type === "long"),
    operation: (node) => {
      const { kind, type } = node;
      if (type === "long") hasLongs = true;

      if (kind === "field") fields.push(node.field);
      else if (kind === "convert" ? type === "reference" : naming.has(kind)) nodes.push(node);
    },
  });
  return { nodes, transfers, fields, hasLongs };
}

const naming = new Set<Expression["kind"]>([
  "static",
  "call",
  "dispatch",
  "native",
  "allocate",
  "newArray",
  "arrayLiteral",
  "classTable",
  "isInstance",
]);
