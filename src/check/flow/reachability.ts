import { initializersOf } from "../bodies.js";
import { report } from "../names/env.js";
import type { Env } from "../names/env.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type {
  Block,
  If,
  JumpTarget,
  Lambda,
  Loop,
  Statement,
  Switch,
  SwitchCase,
  SwitchExpression,
  Try,
} from "../typed.js";
import { showType } from "../types/type.js";
import { alwaysMatches, isConstantly } from "./children.js";
import { methodCode } from "./class-code.js";
import { checkExhaustive } from "./switches/exhaustiveness.js";
import { hasBindings } from "./switches/labels.js";

/**
 * Whether a point is reachable (JLS 14.22). Code after a statement that was reported as unreachable is `excused`: it
 * gets no further error, and does not count as completing normally.
 */
type Liveness = typeof dead | typeof excused | typeof alive;
const dead = 0;
const excused = 1;
const alive = 2;

function either(a: Liveness, b: Liveness): Liveness {
  return a > b ? a : b;
}

/** A class, a lambda or a switch expression. No jump leaves one, so each is analysed on its own. */
export type Enclosure = ClassSymbol | Lambda | SwitchExpression;

/** JLS 14.22. */
export class Reachability {
  /** The `finally` blocks that cannot complete normally, and so cancel the jumps and exceptions that enter them. */
  readonly abruptFinalizers = new Set<Block>();
  private jumps = { break: new Set<JumpTarget>(), continue: new Set<JumpTarget>() };

  constructor(private readonly env: Env) {}

  check(node: Enclosure): void {
    if (node.kind === "class") return this.checkClass(node);
    if (node.kind === "switchExpression") return this.checkYields(node);
    if (this.after(node.body, alive) === alive && node.result.kind !== "void") {
      report(this.env, node.at, "missing-return", "lambda", showType(node.result));
    }
  }

  private checkClass(symbol: ClassSymbol): void {
    for (const part of [...initializersOf(symbol, true), ...initializersOf(symbol, false)]) {
      if (part.kind === "block" && this.after(part.block, alive) === dead) {
        report(this.env, part.block.at, "initializer-cannot-complete");
      }
    }
    for (const { method, block } of methodCode([...symbol.constructors, ...symbol.methods])) {
      if (this.after(block, alive) === alive && method.result.kind !== "void") {
        report(this.env, block.closeAt, "missing-return", "method", showType(method.result));
      }
    }
  }

  private after(node: Statement, before: Liveness): Liveness {
    if (before === dead) report(this.env, node.at, "unreachable-statement");
    const start = either(before, excused);
    switch (node.kind) {
      case "empty":
      case "declare":
      case "localClass":
      case "expression":
      case "constructorCall":
      case "assert":
        return start;
      case "block":
        return this.afterAll(node.statements, start);
      case "synchronized":
        return this.after(node.body, start);
      case "if":
        return this.afterIf(node, start);
      case "loop":
        return this.afterLoop(node, start);
      case "forEach":
        this.after(node.body, start);
        return alive;
      case "labeled":
        return either(this.after(node.body, start), this.arrivals("break", node.target));
      case "switch": {
        const ends = this.afterCases(node).filter((_, index) => leavesSwitch(node, index));
        return ends.reduce(either, alwaysMatches(node) ? this.arrivals("break", node.target) : alive);
      }
      case "try":
        return this.afterTry(node, start);
      case "break":
      case "continue":
        this.jumps[node.kind].add(node.target);
        return dead;
      case "yield":
      case "return":
      case "throw":
        return dead;
    }
  }

  private afterAll(statements: readonly Statement[], before: Liveness): Liveness {
    let liveness = before;
    for (const statement of statements) liveness = this.after(statement, liveness);
    return liveness;
  }

  private arrivals(kind: "break" | "continue", target: JumpTarget): Liveness {
    return this.jumps[kind].delete(target) ? alive : dead;
  }

  private afterIf({ arms, otherwise }: If, start: Liveness): Liveness {
    let end: Liveness = otherwise ? this.after(otherwise, alive) : alive;
    for (const arm of arms) end = either(end, this.after(arm.body, arm === arms[0] ? start : alive));
    return end;
  }

  private afterLoop({ target, condition, isDoWhile, body }: Loop, start: Liveness): Liveness {
    const entry = isDoWhile ? start : isConstantly(false, condition) ? dead : alive;
    const end = either(this.after(body, entry), this.arrivals("continue", target));
    const isEndless = !condition || isConstantly(true, condition);
    return either(isEndless ? dead : isDoWhile ? end : alive, this.arrivals("break", target));
  }

  private afterTry({ body, catches, finalizer }: Try, start: Liveness): Liveness {
    const outer = this.jumps;
    const inner = finalizer ? { break: new Set<JumpTarget>(), continue: new Set<JumpTarget>() } : outer;
    this.jumps = inner;
    let end = this.after(body, start);
    for (const clause of catches) end = either(end, this.after(clause.body, alive));
    this.jumps = outer;
    if (!finalizer) return end;
    if (this.after(finalizer, alive) === dead) {
      this.abruptFinalizers.add(finalizer);
      return dead;
    }
    for (const kind of ["break", "continue"] as const) for (const target of inner[kind]) outer[kind].add(target);
    return end;
  }

  private afterCases(node: Switch): Liveness[] {
    if (node.mustBeExhaustive) checkExhaustive(this.env, node);
    const ends: Liveness[] = [];
    for (const clause of node.cases) {
      if (ends.at(-1) === alive && needsOwnMatch(clause)) {
        report(this.env, clause.labels[0].at, "pattern-fall-through", "into");
      }
      ends.push(this.afterAll(clause.body, alive));
    }
    return ends;
  }

  /** JLS 15.28.1. */
  private checkYields(node: SwitchExpression): void {
    for (const [index, end] of this.afterCases(node).entries()) {
      if (end !== alive || !leavesSwitch(node, index)) continue;
      const { isArrow, body } = node.cases[index];
      if (isArrow && body[0].kind === "block") report(this.env, body[0].closeAt, "missing-yield", "rule");
      else report(this.env, node.closeAt, "missing-yield", "expression");
    }
  }
}

function leavesSwitch({ cases }: Switch, index: number): boolean {
  return cases[index].isArrow || index === cases.length - 1;
}

function needsOwnMatch(clause: SwitchCase): boolean {
  return !clause.isArrow && clause.body.length > 0 && hasBindings(clause);
}
