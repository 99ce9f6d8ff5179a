import { memoize } from "../algorithms/memoize.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { isLibrary, isNamed, isSubtypeOf, isThrowable } from "../ir/entities.js";
import type { Body, Expression, Statement, Try, Variable } from "../ir/nodes.js";
import { countReads, visit } from "../ir/visit.js";
import { bodiesOf, expressionsOf, someExpression } from "../ir/walk.js";
import type { Reachability } from "./reachability.js";

const THROWABLE = "java.lang.Throwable";

/**
 * The factories of the exceptions whose stack trace nothing can read. Each such exception is thrown as soon as it is
 * made, and on every path up the call graph it meets a handler that neither reads the trace nor lets it escape.
 */
export function findUnreadTraces(reached: Reachability, open: ReadonlySet<IrFunction>): IrFunction[] {
  const hasHandler = (one: IrFunction): boolean =>
    !isLibrary(one.owner) && reached.codeOf(one).transfers.some(({ kind }) => kind === "catch");
  const functions = [...reached.functions];
  if (!functions.some(hasHandler)) return [];
  const callers = new Map<IrFunction, Set<IrFunction>>();
  for (const one of functions) {
    for (const node of reached.codeOf(one).mentions) {
      for (const callee of targetsOf(node, reached)) memoize(callers, callee, () => new Set()).add(one);
    }
  }
  return functions.filter(
    (one) => one.role === "factory" && isThrowable(one.owner) && new Search(reached, open, callers, one).isUnread(),
  );
}

function targetsOf(node: Statement | Expression, { targets }: Reachability): readonly IrFunction[] {
  if (node.kind === "call") return [node.callee];
  return node.kind === "dispatch" ? [...(targets.get(node.selector) ?? [])] : [];
}

/** Follows the exceptions of one factory. A function that is met again is assumed to be harmless. */
class Search {
  private readonly thrown: IrClass;
  private readonly left = new Set<IrFunction>();
  private readonly followed = new Set<Variable>();

  constructor(
    private readonly reached: Reachability,
    private readonly open: ReadonlySet<IrFunction>,
    private readonly callers: ReadonlyMap<IrFunction, ReadonlySet<IrFunction>>,
    private readonly factory: IrFunction,
  ) {
    this.thrown = factory.owner;
  }

  isUnread(): boolean {
    const { factory, reached } = this;
    const { program } = reached;
    const isNew = (node: Statement | Expression): boolean => node.kind === "call" && node.callee === factory;
    const makers = [...(this.callers.get(factory) ?? [])];
    const recorder = program.knownMethod(THROWABLE, "fillInStackTrace");
    if (this.open.has(factory) || !factory.symbol || makers.some(({ owner }) => isLibrary(owner))) return false;
    if (program.implementation(this.thrown, recorder) !== program.functionOf(recorder)) return false;
    const isThrownAtOnce = (one: IrFunction): boolean => {
      const { body, mentions } = reached.codeOf(one);
      let throws = 0;
      visit(body, { statement: (node) => (throws += Number(node.kind === "throw" && isNew(node.operand))) });
      return throws === mentions.filter(isNew).length;
    };
    return (
      makers.every(isThrownAtOnce) &&
      this.keepsArgument(program.functionOf(factory.symbol), 0) &&
      makers.every((one) => this.isHandledIn(one, isNew))
    );
  }

  /** Whether the exception stays unread when it comes out of the nodes that `raises` picks in a function. */
  private isHandledIn(one: IrFunction, raises: (node: Expression) => boolean): boolean {
    const inBody = (body: Body, around: readonly Try[]): boolean =>
      body.every((node) => {
        if ("handler" in node) return inBody(node.body, [node, ...around]) && inBody(node.handler, around);
        const isSite = expressionsOf(node).some((value) => someExpression(value, raises));
        return (!isSite || this.isHandledBy(around, one)) && bodiesOf(node).every((inner) => inBody(inner, around));
      });
    return inBody(this.reached.codeOf(one).body, []);
  }

  /** The innermost `try` comes first. */
  private isHandledBy(tries: readonly Try[], one: IrFunction): boolean {
    for (const { kind, variable, handler } of tries) {
      const code = kind === "catch" ? this.clauseFor(handler, variable) : handler;
      const [first] = code;
      if (first?.kind === "throw" && isRead(first.operand, variable)) continue;
      if (!this.keeps(code, variable)) return false;
      if (kind === "catch") return true;
    }
    if (this.left.has(one)) return true;
    this.left.add(one);
    const callers = this.callers.get(one);
    const isCall = (node: Expression): boolean => targetsOf(node, this.reached).includes(one);
    return !!callers && !this.open.has(one) && [...callers].every((caller) => this.isHandledIn(caller, isCall));
  }

  /** The part of a handler that runs for the exception. It is a lone `throw` if no clause matches. */
  private clauseFor(handler: Body, variable: Variable): Body {
    const [choice] = handler;
    if (choice?.kind !== "if") return handler;
    const matches = (node: Expression): boolean =>
      node.kind === "isInstance" && isRead(node.operand, variable) && isSubtypeOf(this.thrown, node.of);
    const isClause = ({ condition }: { condition: Expression }): boolean =>
      someExpression(condition, (node) => isRead(node, variable));
    if (handler.length > 1 || !choice.arms.every(isClause)) return handler;
    return choice.arms.find(({ condition }) => someExpression(condition, matches))?.body ?? choice.otherwise;
  }

  /** Whether the code keeps the exception in the variable to itself, and does not read its trace. */
  private keeps(body: Body, variable: Variable): boolean {
    let harmless = 0;
    const count = (node: Expression | undefined, isHarmless: () => boolean = () => true): void => {
      if (node && isRead(node, variable) && isHarmless()) harmless++;
    };
    visit(body, {
      statement: (node) => {
        if (node.kind === "declare") count(node.operand, () => this.keeps(body, node.variable));
        else if (node.kind === "nullCheck") count(node.operand);
        else if (node.kind === "assign" && node.target.kind === "field") count(node.target.operand);
      },
      operation: (node) => {
        if (node.kind === "field") {
          count(node.operand, () => !isNamed(node.field.owner, THROWABLE) || node.field.name !== "stack");
        } else if (node.kind === "isInstance") {
          count(node.operand);
        } else if (node.kind === "compare") {
          [node.left, node.right].forEach((side) => count(side));
        } else if (node.kind === "native") {
          count(node.operands.at(0), () => node.native.kind === "core" && node.native.name === "classOf");
        } else if (node.kind === "call" || node.kind === "dispatch") {
          node.operands.forEach((operand, index) => count(operand, () => this.isKeptBy(node, index)));
        }
      },
    });
    return harmless === (countReads(body).get(variable) ?? 0);
  }

  private isKeptBy(node: Expression, index: number): boolean {
    const onException = node.kind === "dispatch" && index === 0;
    const own = onException && this.reached.program.implementation(this.thrown, node.selector.slot);
    return (own ? [own] : targetsOf(node, this.reached)).every((callee) => this.keepsArgument(callee, index));
  }

  private keepsArgument(callee: IrFunction, index: number): boolean {
    if (callee.role === "constructor" && isNamed(callee.owner, THROWABLE) && index === 0) return true;
    const { parameters, body } = this.reached.codeOf(callee);
    if (this.followed.has(parameters[index])) return true;
    this.followed.add(parameters[index]);
    return this.keeps(body, parameters[index]);
  }
}

function isRead(node: Expression, variable: Variable): boolean {
  return node.kind === "local" && node.variable === variable;
}
