import type { Block, Expression, FunctionExpression, Label, Statement, Variable } from "../ast.js";
import { forEachOperand, forEachPart, loopVariables } from "../walk.js";
import type { Budget } from "./budget.js";
import { bodyDepth, closureSize, heldByOperator, loopLocals, registersHeld, statementRegisters } from "./cost.js";
import { chunkAllowance } from "./fit-functions.js";

/**
 * Which of the fitting passes can be skipped. The answers are conservative: false does not mean that a limit is passed.
 */
export interface Survey {
  /** Every expression, statement and block is within the budget. */
  readonly isSmall: boolean;
  /** It is small and distinct, and its locals, upvalues and nesting of functions are within the budget too. */
  readonly fits: boolean;
  /** It is small, and nothing is declared twice. */
  readonly isDistinct: boolean;
  /** The functions that are small, whatever the rest of the chunk is. */
  readonly small: ReadonlySet<FunctionExpression>;
}

/**
 * Nearly all code is far from every limit, which this shows in one walk. Its estimates are coarser than those of
 * cost.ts, and must never be lower.
 */
export function surveyChunk(chunk: Block, budget: Budget): Survey {
  const surveyor = new Surveyor(budget);
  const { size, depth } = surveyor.function([], chunk);
  const isSmall =
    surveyor.isSmall && (size <= Math.min(budget.blockSize, budget.chunkSize) || size <= chunkAllowance(chunk, budget));
  const isDistinct = isSmall && !surveyor.repeats;
  return { isSmall, isDistinct, small: surveyor.small, fits: isDistinct && surveyor.hasRoom && depth <= budget.depth };
}

/** The most that cost.ts counts for an expression with its entry in a table, and for a statement, arm or variable. */
const EXPRESSION_SIZE = 7;
const STATEMENT_SIZE = 8;

/** The most levels of the parser's recursion that an operand adds. */
const OPERAND_DEPTH = 2;

/** What has been seen of one function. */
class Frame {
  readonly upvalues = new Set<Variable>();
  size = 0;
  /** The nesting level at the current statement. */
  level = 0;
  locals = 0;
  loopLocals = 0;
  /** The greatest nesting level so far. */
  mostLevels = 0;
  mostHeight = 0;
  mostLocals = 0;
  mostTemporaries = 0;
  innerDepth = 0;

  constructor(readonly outer: Frame | undefined) {}

  get depth(): number {
    return 1 + this.mostLevels + OPERAND_DEPTH * this.mostHeight + this.innerDepth;
  }
}

class Surveyor {
  isSmall = true;
  hasRoom = true;
  repeats = false;
  readonly small = new Set<FunctionExpression>();

  private readonly homes = new Map<Variable | Label, Frame>();
  private readonly greatestHeight: number;
  private frame = new Frame(undefined);

  constructor(private readonly budget: Budget) {
    this.greatestHeight = Math.min(2 * budget.links, budget.expressionDepth / OPERAND_DEPTH);
  }

  function(parameters: readonly Variable[], body: Block): Frame {
    const { budget, frame: outer } = this;
    const frame = (this.frame = new Frame(outer));
    this.block(parameters, body);
    this.frame = outer;
    outer.innerDepth = Math.max(outer.innerDepth, frame.depth);
    this.isSmall &&= parameters.length <= budget.parameters && frame.mostTemporaries <= budget.temporaries;
    const room = Math.min(budget.locals, budget.registers - frame.mostTemporaries);
    this.hasRoom &&= frame.mostLocals <= room && frame.upvalues.size <= budget.upvalues;
    return frame;
  }

  private block(bound: readonly Variable[], body: Block): void {
    const { frame } = this;
    const { locals } = frame;
    this.declareAll(bound);
    for (let index = 0; index < body.length; index++) this.statement(body[index]);
    frame.locals = locals;
  }

  private declareAll(variables: readonly Variable[]): void {
    const { frame } = this;
    for (let index = 0; index < variables.length; index++) this.declare(variables[index]);
    frame.locals += variables.length;
    frame.mostLocals = Math.max(frame.mostLocals, frame.locals);
    frame.size += STATEMENT_SIZE * variables.length;
  }

  private declare(named: Variable | Label): void {
    this.repeats ||= this.homes.has(named);
    this.homes.set(named, this.frame);
  }

  private statement(node: Statement): void {
    const { budget, frame } = this;
    if (node.kind === "comment" || node.kind === "blank") return;
    frame.size += STATEMENT_SIZE;
    switch (node.kind) {
      case "declare":
        this.isSmall &&= node.variables.length <= budget.targets;
        this.values(node, node.values, budget.targets, node.values.length);
        return this.declareAll(node.variables);
      case "assign":
        this.values(node, node.targets, budget.targets, node.targets.length + node.values.length);
        return this.values(node, node.values, budget.targets, node.targets.length + node.values.length);
      case "return":
        return this.values(node, node.values, budget.arguments, node.values.length);
      case "callStatement":
        return this.part(node, node.call, 1);
      case "label":
        return this.declare(node.label);
      case "localFunction":
        this.declareAll([node.variable]);
        return this.part(node, node.value, 1);
      default:
        return this.compound(node);
    }
  }

  private compound(node: Statement): void {
    const { budget, frame } = this;
    const arms = node.kind === "if" ? node.arms.length : 0;
    const parts = node.kind === "genericFor" ? node.values.length : 3;
    const { size, level, locals, loopLocals: outerLoopLocals } = frame;
    frame.size += STATEMENT_SIZE * arms;
    frame.level += bodyDepth(node);
    frame.mostLevels = Math.max(frame.mostLevels, frame.level);
    frame.locals += loopLocals(node);
    frame.loopLocals += loopLocals(node);
    this.isSmall &&= arms <= budget.arms && frame.level < budget.blockDepth && frame.loopLocals <= budget.loopLocals;
    forEachPart(
      node,
      (part) => this.part(node, part, parts),
      (body) => this.block(loopVariables(node), body),
    );
    this.isSmall &&= frame.size - size <= budget.blockSize;
    frame.level = level;
    frame.locals = locals;
    frame.loopLocals = outerLoopLocals;
  }

  private values(node: Statement, values: readonly Expression[], most: number, parts: number): void {
    this.isSmall &&= values.length <= most;
    for (let index = 0; index < values.length; index++) this.part(node, values[index], parts);
  }

  /** The parts of a statement share one allowance, and an index counts as two. */
  private part(node: Statement, part: Expression, parts: number): void {
    const { size } = this.frame;
    this.expression(part, statementRegisters(node) + 1, 1);
    this.isSmall &&= (this.frame.size - size) * 2 * parts <= this.budget.expressionSize;
  }

  private expression(node: Expression, temporaries: number, height: number): void {
    const { frame } = this;
    frame.size += EXPRESSION_SIZE;
    if (temporaries > frame.mostTemporaries) frame.mostTemporaries = temporaries;
    if (height > frame.mostHeight) frame.mostHeight = height;
    if (height > this.greatestHeight) {
      this.isSmall = false;
      return;
    }
    const { kind } = node;
    if (kind === "local") return this.use(node.variable);
    if (kind === "string" || kind === "number") return;
    if (kind === "index" || (kind === "binary" && node.operator !== "..")) {
      this.expression(kind === "index" ? node.table : node.left, temporaries + heldByOperator(0), height + 1);
      return this.expression(kind === "index" ? node.key : node.right, temporaries + heldByOperator(1), height + 1);
    }
    if (kind === "function") return this.closure(node);
    if (kind === "call") this.isSmall &&= node.arguments.length <= this.budget.arguments;
    this.operands(node, temporaries, height);
  }

  private operands(node: Expression, temporaries: number, height: number): void {
    const heldBefore = registersHeld(node);
    let index = 0;
    forEachOperand(node, (operand) => this.expression(operand, temporaries + heldBefore(index++), height + 1));
  }

  private closure(node: FunctionExpression): void {
    const { isSmall } = this;
    this.repeats ||= this.small.has(node);
    this.isSmall = true;
    const { size, upvalues } = this.function(node.parameters, node.body);
    if (this.isSmall && size <= this.budget.blockSize) this.small.add(node);
    this.isSmall = isSmall && this.small.has(node);
    this.frame.size += closureSize(upvalues.size);
  }

  private use(variable: Variable): void {
    const home = this.homes.get(variable);
    let frame: Frame | undefined = this.frame;
    for (; frame && frame !== home && !frame.upvalues.has(variable); frame = frame.outer) frame.upvalues.add(variable);
  }
}
