import type { Origin } from "../../diagnostics/origin.js";
import type { Block, Expression, FunctionExpression, Statement, Variable } from "../ast.js";
import { forEachOperand, forEachPart, isLoop, loopVariables } from "../walk.js";
import { bodyDepth, expressionCost, loopLocals, statementRegisters } from "./cost.js";

/** How one function, or the chunk, uses locals and nesting. */
export interface Frame {
  readonly node?: FunctionExpression;
  readonly body: Block;
  readonly outer?: Frame;
  readonly origin?: Origin;
  /** The parser's depth at this body, counted from the outer function's. */
  readonly level: number;
  /** The parser's greatest depth in this body, apart from the functions in it. */
  depth: number;
  temporaries: number;
  readonly upvalues: Set<Binding>;
  readonly slots: Slot[];
}

/** Registers that are held from one declaration in a chunk until another. */
export interface Slot {
  readonly start: number;
  end: number;
  readonly count: number;
  /** Undefined for what must stay in registers: parameters and the state of loops. */
  readonly binding?: Binding;
  readonly origin?: Origin;
}

export interface Binding {
  readonly variable: Variable;
  readonly frame: Frame;
  /** The body of the innermost loop or function. Each execution of it creates the variable anew. */
  readonly region: Block;
  /** A guess at how often it is used. */
  weight: number;
  isCaptured: boolean;
  /** Whether its value may change after a closure has captured it. */
  isMutable: boolean;
}

const loopWeight = 8;
const functionWeight = 4;
const greatestWeight = 2 ** 16;

/** The weight of a use inside a loop, given the weight of a use outside it. */
function weightInside(weight: number): number {
  return Math.min(weight * loopWeight, greatestWeight);
}

/** The frames of a chunk in which each variable is declared just once. A function comes before those inside it. */
export function findFrames(chunk: Block): Frame[] {
  return new FrameFinder(chunk).frames;
}

/** Where a piece of code stands. */
interface Place {
  readonly frame: Frame;
  readonly region: Block;
  readonly level: number;
  readonly weight: number;
  readonly origin?: Origin;
}

class FrameFinder {
  readonly frames: Frame[] = [];
  private readonly bindings = new Map<Variable, Binding>();
  private readonly open: Slot[] = [];
  private position = 0;

  constructor(chunk: Block) {
    this.function(chunk, undefined, undefined);
  }

  private function(body: Block, node: FunctionExpression | undefined, outer: Place | undefined): void {
    const { level = 0, origin } = outer ?? {};
    const frame: Frame = {
      node,
      body,
      outer: outer?.frame,
      origin,
      level,
      depth: 0,
      temporaries: 0,
      upvalues: new Set(),
      slots: [],
    };
    this.frames.push(frame);
    const place = { frame, region: body, level: 1, weight: outer ? outer.weight * functionWeight : 1, origin };
    const parameters = node?.parameters ?? [];
    this.block(body, place, parameters, parameters.length);
  }

  private block(body: Block, place: Place, bound: readonly Variable[], pinned: number, until?: Expression): void {
    const outerCount = this.open.length;
    if (pinned > 0) this.hold(place, pinned);
    for (const variable of bound) this.bind(variable, place);
    for (const node of body) this.statement(node, node.origin ? { ...place, origin: node.origin } : place);
    if (until) this.part(until, place, 0);
    for (const slot of this.open.splice(outerCount)) slot.end = this.position;
  }

  private statement(node: Statement, place: Place): void {
    const weight = isLoop(node) ? weightInside(place.weight) : place.weight;
    const block = (body: Block, until?: Expression): void => {
      const inner = {
        ...place,
        region: isLoop(node) ? body : place.region,
        level: place.level + bodyDepth(node),
        weight,
      };
      this.block(body, inner, loopVariables(node), loopLocals(node), until);
    };
    if (node.kind === "repeat") return block(node.body, node.condition);
    if (node.kind === "localFunction") {
      const binding = this.declare(node.variable, place);
      this.part(node.value, place, 0);
      binding.isMutable ||= binding.isCaptured;
      return;
    }
    const here = node.kind === "while" ? { ...place, weight } : place;
    forEachPart(node, (part) => this.part(part, here, statementRegisters(node)), block);
    if (node.kind === "declare") for (const variable of node.variables) this.declare(variable, place);
    if (node.kind !== "assign") return;
    for (const target of node.targets) if (target.kind === "local") this.bindingOf(target.variable).isMutable = true;
  }

  private part(root: Expression, place: Place, registers: number): void {
    const { frame } = place;
    const { depth, temporaries } = expressionCost(root);
    frame.depth = Math.max(frame.depth, place.level + depth);
    frame.temporaries = Math.max(frame.temporaries, registers + temporaries);
    const visit = (node: Expression): void => {
      if (node.kind === "local") this.use(this.bindingOf(node.variable), frame, Math.min(place.weight, greatestWeight));
      else if (node.kind === "function") this.function(node.body, node, { ...place, level: place.level + depth });
      else forEachOperand(node, visit);
    };
    visit(root);
  }

  private use(binding: Binding, user: Frame, weight: number): void {
    binding.weight += weight;
    let frame: Frame | undefined = user;
    for (; frame && frame !== binding.frame && !frame.upvalues.has(binding); frame = frame.outer) {
      frame.upvalues.add(binding);
      binding.isCaptured = true;
    }
  }

  private declare(variable: Variable, place: Place): Binding {
    const binding = this.bind(variable, place);
    this.hold(place, 1, binding);
    return binding;
  }

  private bind(variable: Variable, { frame, region }: Place): Binding {
    const binding = { variable, frame, region, weight: 0, isCaptured: false, isMutable: false };
    this.bindings.set(variable, binding);
    return binding;
  }

  private hold({ frame, origin }: Place, count: number, binding?: Binding): void {
    const slot = { start: this.position++, end: Infinity, count, binding, origin };
    frame.slots.push(slot);
    this.open.push(slot);
  }

  private bindingOf(variable: Variable): Binding {
    const binding = this.bindings.get(variable);
    if (!binding) throw new Error(`the Lua local ${variable.name} is used outside its scope`);
    return binding;
  }
}
