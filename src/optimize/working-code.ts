import type { ProgramCode } from "../analysis/reachability.js";
import type { Code } from "../ir/code.js";
import type { IrFunction } from "../ir/entities.js";
import type { Program } from "../lower/program.js";
import { bindStep, type QueryCache, type Step } from "../query-cache/query-cache.js";

/** The code of each function as the passes of one build have left it so far. */
export class WorkingCode implements ProgramCode {
  readonly program: Program;

  private readonly replaced = new Map<IrFunction, Code>();

  constructor(
    private readonly lowered: ProgramCode,
    /** Undefined in a build that keeps nothing for the next. */
    readonly cache: QueryCache | undefined,
  ) {
    this.program = lowered.program;
  }

  codeOf(one: IrFunction): Code {
    return this.replaced.get(one) ?? this.lowered.codeOf(one);
  }

  replace(one: IrFunction, code: Code): void {
    this.replaced.set(one, code);
  }

  /** Runs a step on each of the functions, through the query cache. `applies` skips those that it cannot change. */
  rewrite<Context extends object>(
    functions: Iterable<IrFunction>,
    step: Step<Context, Code>,
    context: Context,
    applies: (code: Code) => boolean = () => true,
  ): void {
    const run = bindStep(this.cache, step, context);
    for (const one of functions) {
      const code = this.codeOf(one);
      if (applies(code)) this.replace(one, run(one, code));
    }
  }
}
