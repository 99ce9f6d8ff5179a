import { isPattern, patternVariables } from "../../expressions/patterns.js";
import { report } from "../../names/env.js";
import type { Env } from "../../names/env.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../../symbols/symbols.js";
import type * as typed from "../../typed.js";
import { alwaysMatches, childrenOf, isConstantly } from "../children.js";
import type { CodeNode } from "../children.js";
import { followedBy, join, unreached } from "./state.js";
import type { Outcomes, State } from "./state.js";
import { Variables } from "./variables.js";

/** The states at the jumps whose targets have not been reached yet. A yield has one for each outcome of its value. */
interface Jumps extends Record<"break" | "continue" | "whenTrue" | "whenFalse", Map<typed.JumpTarget, State>> {
  readonly return: Map<typed.Return, State>;
}

function noJumps(): Jumps {
  return { break: new Map(), continue: new Map(), whenTrue: new Map(), whenFalse: new Map(), return: new Map() };
}

function addJump<K>(jumps: Map<K, State>, key: K, state: State): void {
  jumps.set(key, join(jumps.get(key) ?? unreached, state));
}

function takeJump<K>(jumps: Map<K, State>, key: K): State {
  const state = jumps.get(key) ?? unreached;
  jumps.delete(key);
  return state;
}

/** The variable that an expression names, if it does so in a form that definite assignment follows. */
function variableOf(node: typed.Expression): LocalSymbol | FieldSymbol | undefined {
  if (node.kind === "local") return node.variable;
  if (node.kind !== "field" || !node.isSimple) return undefined;
  return node.receiver?.kind === "this" && node.receiver.symbol !== node.field.owner ? undefined : node.field;
}

/** Definite assignment through expressions and statements (JLS 16.1 and 16.2), in one pass. */
export abstract class CodeAssignments extends Variables {
  private jumps = noJumps();

  constructor(
    env: Env,
    private readonly abruptFinalizers: ReadonlySet<typed.Block>,
  ) {
    super(env);
  }

  protected abstract scanLocalClass(symbol: ClassSymbol): void;

  /** Follows the statements of a method or lambda, and gives the state at each `return`. */
  protected scanBody(statements: readonly typed.Statement[]): ReadonlyMap<typed.Return, State> {
    const outer = this.jumps;
    const inner = (this.jumps = noJumps());
    for (const statement of statements) this.scan(statement);
    this.jumps = outer;
    return inner.return;
  }

  protected scan(node: CodeNode): void {
    switch (node.kind) {
      case "local":
      case "field": {
        const variable = variableOf(node);
        if (variable) this.read(variable, node.at);
        else if (node.kind === "field" && node.receiver) this.scan(node.receiver);
        return;
      }
      case "assign":
      case "update": {
        const variable = variableOf(node.target);
        if (!variable || node.kind === "update") this.scan(node.target);
        this.scan(node.value);
        if (variable) this.assign(variable, node.target.at);
        return;
      }
      case "logical":
      case "conditional":
      case "switchExpression": {
        const { whenTrue, whenFalse } = this.scanCondition(node);
        this.state = join(whenTrue, whenFalse);
        return;
      }
      case "instanceOf":
        this.scan(node.operand);
        return this.declareAssigned(patternVariables(node.pattern));
      case "lambda":
        return this.scanLambda(node);
      case "localClass":
        return this.scanLocalClass(node.symbol);
      case "declare":
        return this.scanDeclaration(node.variable, node.value);
      case "if":
        return this.scanIf(node);
      case "loop":
      case "forEach":
        return this.scanLoop(node);
      case "switch":
        this.scanCases(node);
        return this.arrive("break", node.target);
      case "labeled":
        this.scan(node.body);
        return this.arrive("break", node.target);
      case "try":
        return this.scanTry(node);
      case "assert":
        return this.scanAssert(node.condition, node.detail);
      case "break":
      case "continue":
      case "yield":
      case "return":
      case "throw":
        return this.scanJump(node);
      default:
        for (const child of childrenOf(node)) this.scan(child);
        if (node.kind === "new" && node.anonymous) this.scanLocalClass(node.anonymous);
    }
  }

  private scanCondition(node: typed.Expression): Outcomes {
    if (isConstantly(true, node)) return { whenTrue: this.state, whenFalse: unreached };
    if (isConstantly(false, node)) return { whenTrue: unreached, whenFalse: this.state };
    if (node.kind === "logical") return this.scanLogical(node);
    if (node.kind === "unary" && node.operator === "!") {
      const { whenTrue, whenFalse } = this.scanCondition(node.operand);
      return { whenTrue: whenFalse, whenFalse: whenTrue };
    }
    // Beyond the JLS, javac follows a condition through a cast.
    if (node.kind === "cast" && node.operand.kind !== "constant") return this.scanCondition(node.operand);
    if (node.kind === "conditional") {
      const test = this.scanCondition(node.condition);
      this.state = test.whenTrue;
      const first = this.scanCondition(node.whenTrue);
      this.state = test.whenFalse;
      const second = this.scanCondition(node.whenFalse);
      const [whenTrue, whenFalse] = [join(first.whenTrue, second.whenTrue), join(first.whenFalse, second.whenFalse)];
      if (node.whenTrue.type.kind === "primitive" && node.whenFalse.type.kind === "primitive")
        return { whenTrue, whenFalse };
      // The outcomes of a `Boolean` operand are not told apart (JLS 16.1.6).
      const after = join(whenTrue, whenFalse);
      return { whenTrue: after, whenFalse: after };
    }
    if (node.kind === "switchExpression") {
      this.scanCases(node);
      const { whenTrue, whenFalse } = this.jumps;
      return { whenTrue: takeJump(whenTrue, node.target), whenFalse: takeJump(whenFalse, node.target) };
    }
    this.scan(node);
    return { whenTrue: this.state, whenFalse: this.state };
  }

  /** Continues in the state where the condition is true, and returns the state where it is false. */
  private branch(condition: typed.Expression | undefined): State {
    if (!condition) return unreached;
    const { whenTrue, whenFalse } = this.scanCondition(condition);
    this.state = whenTrue;
    return whenFalse;
  }

  private scanLogical({ operator, operands }: typed.Logical): Outcomes {
    const isAnd = operator === "&&";
    let decided = unreached;
    for (const operand of operands) {
      const { whenTrue, whenFalse } = this.scanCondition(operand);
      decided = join(decided, isAnd ? whenFalse : whenTrue);
      this.state = isAnd ? whenTrue : whenFalse;
    }
    return isAnd ? { whenTrue: this.state, whenFalse: decided } : { whenTrue: decided, whenFalse: this.state };
  }

  private scanLambda({ bound, parameters, body }: typed.Lambda): void {
    if (bound) this.scan(bound.value);
    const leave = this.enterDeferred();
    this.boundaries.push("in a lambda");
    this.declareAssigned(parameters);
    this.scanBody(body.statements);
    this.boundaries.pop();
    leave();
  }

  private scanDeclaration(variable: LocalSymbol, value: typed.Expression | undefined): void {
    this.declare(variable, !value);
    if (!value) return;
    this.scan(value);
    this.assume(this.bitOf(variable));
  }

  private scanIf({ arms, otherwise }: typed.If): void {
    let end = unreached;
    for (const arm of arms) {
      const skipped = this.branch(arm.condition);
      this.scan(arm.body);
      end = join(end, this.state);
      this.state = skipped;
    }
    if (otherwise) this.scan(otherwise);
    this.state = join(end, this.state);
  }

  private scanLoop(node: typed.Loop | typed.ForEach): void {
    const isBasic = node.kind === "loop";
    for (const part of isBasic ? node.init : [node.iterable]) this.scan(part);
    if (!isBasic) this.declareAssigned([node.variable]);
    const goRound = this.enterLoop();
    let exit = isBasic && !node.isDoWhile ? this.branch(node.condition) : this.state;
    this.scan(node.body);
    this.arrive("continue", node.target);
    if (!isBasic) exit = join(exit, this.state);
    else if (node.isDoWhile) exit = this.branch(node.condition);
    else for (const update of node.update) this.scan(update);
    goRound();
    this.state = exit;
    this.arrive("break", node.target);
  }

  /** A variable declared under one label is in scope, without a value, under the next. */
  private scanCases(node: typed.Switch): void {
    this.scan(node.selector);
    let selected = this.state;
    let fallen = unreached;
    let end = alwaysMatches(node) ? unreached : selected;
    for (const { labels, guard, body, isArrow } of node.cases) {
      this.state = selected;
      this.declareAssigned(labels.filter(isPattern).flatMap(patternVariables));
      this.boundaries.push("in a guard");
      this.branch(guard);
      this.boundaries.pop();
      this.state = join(this.state, fallen);
      for (const statement of body) {
        this.scan(statement);
        if (statement.kind === "declare") selected = join(selected, { unset: this.bitOf(statement.variable), set: 0n });
      }
      if (isArrow) end = join(end, this.state);
      else fallen = this.state;
    }
    this.state = join(end, fallen);
  }

  private scanAssert(condition: typed.Expression, detail: typed.Expression | undefined): void {
    const disabled = this.state;
    const { whenTrue, whenFalse } = this.scanCondition(condition);
    this.state = whenFalse;
    if (detail) this.scan(detail);
    this.state = { unset: disabled.unset, set: disabled.set | whenTrue.set };
  }

  private scanJump(
    node: Extract<typed.Statement, { kind: "break" | "continue" | "yield" | "return" | "throw" }>,
  ): void {
    if (node.kind === "yield") {
      const { whenTrue, whenFalse } = this.scanCondition(node.value);
      addJump(this.jumps.whenTrue, node.target, whenTrue);
      addJump(this.jumps.whenFalse, node.target, whenFalse);
    } else if (node.kind === "return" || node.kind === "throw") {
      if (node.value) this.scan(node.value);
      else if (node.kind === "return") addJump(this.jumps.return, node, this.state);
    } else {
      addJump(this.jumps[node.kind], node.target, this.state);
    }
    this.state = unreached;
  }

  private arrive(kind: "break" | "continue", target: typed.JumpTarget): void {
    this.state = join(this.state, takeJump(this.jumps[kind], target));
  }

  /** JLS 16.2.15. */
  private scanTry({ resources, body, catches, finalizer }: typed.Try): void {
    const { state: before, touched, jumps: outer } = this;
    const inner = (this.jumps = finalizer ? noJumps() : outer);
    this.touched = 0n;
    for (const resource of resources) this.scanResource(resource);
    this.scan(body);
    let end = this.state;
    const interrupted = { unset: before.unset, set: before.set | this.touched | end.set };
    for (const clause of catches) {
      this.state = interrupted;
      this.declareAssigned([clause.variable]);
      this.scan(clause.body);
      end = join(end, this.state);
    }
    this.jumps = outer;
    if (finalizer) {
      this.state = { unset: before.unset, set: interrupted.set | this.touched };
      this.scan(finalizer);
      const completes = !this.abruptFinalizers.has(finalizer);
      if (completes) this.resumeJumps(inner);
      end = completes ? followedBy(end, this.state) : unreached;
    }
    this.state = end;
    this.touched |= touched;
  }

  /** Resumes the jumps that were waiting for a `finally` block, which has just ended. */
  private resumeJumps(waiting: Jumps): void {
    for (const kind of ["break", "continue", "whenTrue", "whenFalse", "return"] as const) {
      for (const [key, state] of waiting[kind]) addJump<object>(this.jumps[kind], key, followedBy(state, this.state));
    }
  }

  /** JLS 14.20.3. */
  private scanResource({ variable, value }: typed.Resource): void {
    if (variable.role === "resource") return this.scanDeclaration(variable, value);
    this.scan(value);
    if (value.kind === "local") this.capture(value.variable, value.at, "as a resource");
    if (value.kind === "field" && !value.field.modifiers.has("final")) {
      report(this.env, value.at, "not-effectively-final", value.field.name, "as a resource");
    }
  }
}
