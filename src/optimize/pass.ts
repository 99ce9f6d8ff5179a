import type { NodeCounts } from "../analysis/node-counts.js";
import type { OpenMembers } from "../analysis/open-members.js";
import type { Reachability } from "../analysis/reachability.js";
import type { Usage } from "../analysis/variable-usage.js";
import type { Code } from "../ir/code.js";
import type { IrFunction, RuntimeType } from "../ir/entities.js";
import type { Body, Variable } from "../ir/nodes.js";
import type { OptimizerContext } from "./context.js";
import type { WorkingCode } from "./working-code.js";

/** A transformation of one function. */
export interface FunctionPass {
  /** The name of its file, which is also its name in IR dumps and in the fixtures. */
  readonly name: string;
  /** A cheap test that lets most functions skip the pass. */
  appliesTo?(unit: FunctionUnit): boolean;
  /** Returns `unit.body` itself when it changes nothing. */
  run(unit: FunctionUnit): Body;
}

/** The function that is being optimised, as the earlier passes have left it. */
export interface FunctionUnit {
  readonly function: IrFunction;
  /** The only way to learn about other functions, so that a rebuild knows what the result depends on. */
  readonly context: OptimizerContext;
  readonly code: Code;
  /** Short for `code.body`. */
  readonly body: Body;
  /** The number of nodes that the function had before the first pass. */
  readonly originalSize: number;
  /** Analyses of `body`, computed on demand and kept until a pass changes it. */
  readonly counts: NodeCounts;
  readonly usage: Usage;
}

/** A transformation that analyses the whole program, and then changes functions through `working.rewrite`. */
export interface ProgramPass {
  /** The name of its file, which is also its name in IR dumps and in the fixtures. */
  readonly name: string;
  run(unit: ProgramUnit): void;
}

/** The program that is being optimised. */
export interface ProgramUnit {
  readonly working: WorkingCode;
  readonly reached: Reachability;
  readonly open: OpenMembers;
  /** Computes `reached` and `open` again, after a pass has added calls of functions that nothing called before. */
  updateReached(): void;
  /** The type of each temporary whose cast has been removed. Type-flow analysis uses it in place of the cast. */
  readonly castTypes: Map<Variable, RuntimeType>;
}

/** Watches the IR change. The verifier, the IR dump and the fixtures of the passes are observers. */
export interface PassObserver {
  /** Called for each function with the stage "lowering", and then with the name of each pass that changes it. */
  observe(one: IrFunction, code: Code, stage: string): void;
}
