import { countNodes, type NodeCounts } from "../analysis/node-counts.js";
import { type Usage, usageOf } from "../analysis/variable-usage.js";
import type { Code } from "../ir/code.js";
import { bodyEffects, isNonNull } from "../ir/effects.js";
import type { IrFunction, Summary } from "../ir/entities.js";
import type { Body, Expression } from "../ir/nodes.js";
import { hull, rangeOf } from "../ir/ranges.js";
import { forEachStatement } from "../ir/walk.js";
import type { Optimized, OptimizerContext } from "./context.js";
import type { FunctionPass, FunctionUnit } from "./pass.js";
import { inlinedSize } from "./passes/inlining.js";
import { runFunctionPasses } from "./schedule.js";

/** A larger function is left as it is, because some passes take more than linear time. */
const MAX_SIZE = 20_000;

/** Runs the function passes of the schedule on one function. Returns undefined if the function is too large. */
export function optimizeFunction(input: Code, context: OptimizerContext, one: IrFunction): Optimized | undefined {
  const unit = new PassRunner(one, context, input);
  if (unit.originalSize > MAX_SIZE) return undefined;
  runFunctionPasses(unit, (...passes) => unit.run(passes));
  const { code } = unit;
  const isRecursive = code.mentions.some((node) => node.kind === "call" && node.callee === one);
  return { code, summary: summarize(code.body), size: inlinedSize(one, code, unit.counts.size), isRecursive };
}

/** Holds a function's code from one pass to the next, with the analyses that are still valid for it. */
class PassRunner implements FunctionUnit {
  readonly function: IrFunction;
  readonly originalSize: number;
  private knownCounts: NodeCounts | undefined;
  private knownUsage: Usage | undefined;

  constructor(
    one: IrFunction,
    readonly context: OptimizerContext,
    public code: Code,
  ) {
    this.function = one;
    this.originalSize = this.counts.size;
  }

  get body(): Body {
    return this.code.body;
  }

  get counts(): NodeCounts {
    return (this.knownCounts ??= countNodes(this.body));
  }

  get usage(): Usage {
    return (this.knownUsage ??= usageOf(this.body));
  }

  run(passes: readonly FunctionPass[]): boolean {
    const before = this.code;
    for (const pass of passes) {
      if (pass.appliesTo?.(this) === false) continue;
      const body = pass.run(this);
      if (body === this.body) continue;
      this.code = this.code.withBody(body);
      this.knownCounts = this.knownUsage = undefined;
      this.context.observer?.observe(this.function, this.code, pass.name);
    }
    return this.code !== before;
  }
}

function summarize(body: Body): Summary {
  const results: Expression[] = [];
  forEachStatement(body, (node) => node.kind === "return" && node.operand && results.push(node.operand));
  const range = results.length > 0 ? results.map(rangeOf).reduce(hull) : undefined;
  return { effects: bodyEffects(body), range, isNonNull: results.length > 0 && results.every(isNonNull) };
}
