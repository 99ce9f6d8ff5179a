import { memoize } from "../../algorithms/memoize.js";
import type * as ir from "../../ir/nodes.js";
import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { assign, boolean, declare, local, number, returning, when } from "../build.js";
import type { Target } from "../targets.js";

/**
 * A construct that a jump may leave. `loop` is any Lua loop, `goto` a block with a label after it, `round` a loop's
 * whole body on a VM with `continue`, and `closure` the function of a `try`.
 */
interface Frame {
  readonly kind: "loop" | "goto" | "round" | "closure";
  readonly label: ir.Label | undefined;
  /**
   * The jumps that leave it for an outer label, and must be resumed after it. In a closure, undefined is a `return`.
   */
  readonly crossed: (ir.Label | undefined)[];
  exit?: Label;
  flag?: Variable;
}

/** Turns the IR's one jump into what the VM has: `break`, `goto`, `continue`, flags, or the result of a closure. */
export class Jumps {
  private readonly frames: Frame[] = [];
  private readonly flags = new Map<ir.Label, Variable>();

  constructor(private readonly target: Target) {}

  get isInLoop(): boolean {
    return this.frames.some(({ kind }) => kind === "loop");
  }

  loop(label: ir.Label, emit: () => Statement): Block {
    return this.within({ kind: "loop", label, crossed: [] }, () => [emit()]);
  }

  block(label: ir.Label, isWholeRound: boolean, emit: () => Block): Block {
    if (isWholeRound && this.target.hasContinue) return this.within({ kind: "round", label, crossed: [] }, emit);
    if (this.target.hasGoto)
      return this.within({ kind: "goto", label, crossed: [] }, () => [{ kind: "do", body: emit() }]);
    return this.loop(label, () => ({ kind: "repeat", body: emit(), condition: boolean(true) }));
  }

  /** The closure returns 1 for the first of the jumps that leave it, 2 for the second, and so on. */
  closure(emit: () => Block): { readonly body: Block; readonly exits: readonly (ir.Label | undefined)[] } {
    const frame: Frame = { kind: "closure", label: undefined, crossed: [] };
    this.frames.push(frame);
    const body = emit();
    this.frames.pop();
    return { body, exits: frame.crossed };
  }

  emitReturn(values: readonly Expression[]): Statement {
    const closure = this.frames.findLast(({ kind }) => kind === "closure");
    return closure ? returning(cross(closure, undefined), ...values) : returning(...values);
  }

  emitBreak(label: ir.Label, isFlagSet = false): Block {
    const position = this.frames.findLastIndex((frame) => frame.label === label);
    const frame = this.frames[position];
    const inside = this.frames.slice(position + 1);
    const closure = inside.findLast(({ kind }) => kind === "closure");
    if (closure) return [returning(cross(closure, label))];
    const loop = inside.findLast(({ kind }) => kind === "loop");
    if (!loop && frame.kind !== "goto") return [{ kind: frame.kind === "loop" ? "break" : "continue" }];
    if (!loop || this.target.hasGoto) return [{ kind: "goto", label: (frame.exit ??= { name: label.name }) }];
    cross(loop, label);
    frame.flag = memoize(this.flags, label, () => ({ name: label.name }));
    return [...(isFlagSet ? [] : [assign(local(frame.flag), boolean(true))]), { kind: "break" }];
  }

  private within(frame: Frame, emit: () => Block): Block {
    this.frames.push(frame);
    const body = emit();
    this.frames.pop();
    const resumed = frame.crossed.flatMap((label) => {
      const flag = label && this.flags.get(label);
      return flag ? when(local(flag), this.emitBreak(label, true)) : [];
    });
    const exit: Block = frame.exit ? [{ kind: "label", label: frame.exit }] : [];
    return [...(frame.flag ? [declare(frame.flag, boolean(false))] : []), ...body, ...exit, ...resumed];
  }
}

function cross(frame: Frame, label: ir.Label | undefined): Expression {
  if (!frame.crossed.includes(label)) frame.crossed.push(label);
  return number(frame.crossed.indexOf(label) + 1);
}
