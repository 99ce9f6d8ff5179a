import type { Block, FunctionExpression, Variable } from "../ast.js";
import type { Budget } from "./budget.js";
import { LuaLimitError } from "./limit-error.js";
import type { Binding, Frame, Slot } from "./usage.js";

/** The plan for code that has too many locals or upvalues, or is nested too deeply: what is spilled or moved. */
export interface Storage {
  /** The locals that become fields, each with the loop or function body whose table holds it. */
  readonly spills: ReadonlyMap<Variable, Spill>;
  /** The table that a body starts by making. */
  readonly tables: ReadonlyMap<Block, Variable>;
  readonly captures: ReadonlyMap<FunctionExpression, Capture>;
}

export interface Spill {
  readonly table: Variable;
  /** Whether the table outlives the variable, so that a declaration may find an old value there. */
  readonly isReused: boolean;
}

/** A closure that gets copies of some unchanging variables in one table, rather than as upvalues. */
export interface Capture {
  readonly table: Variable;
  readonly variables: readonly Variable[];
  /** Whether it is nested too deeply, and so moves to the top of the chunk. It then has copies of all it needs. */
  readonly isLifted: boolean;
}

/** The nesting of `(function(captured) return <function> end)(...)`. */
const captureDepth = 4;

export function planStorage(frames: readonly Frame[], budget: Budget): Storage {
  const spilled = new Set<Binding>();
  for (const frame of frames) spillLocals(frame, budget, spilled);
  const lifted = findLifted(frames, budget);
  for (const frame of frames) spillUpvalues(frame, lifted.has(frame) ? 0 : budget.upvalues, spilled);

  const tables = new Map<Block, Variable>();
  const spills = new Map<Variable, Spill>();
  for (const { variable, frame, region, isCaptured } of spilled) {
    // Closures from different iterations must not share a variable, so a captured one needs a table for each iteration.
    const home = isCaptured ? region : frame.body;
    const table = tables.get(home) ?? { name: "locals" };
    tables.set(home, table);
    spills.set(variable, { table, isReused: home !== region });
  }
  return { spills, tables, captures: planCaptures(frames, lifted, spills, budget) };
}

/** Goes through the declarations in order, and spills the least used local whenever too many are in scope. */
function spillLocals(frame: Frame, budget: Budget, spilled: Set<Binding>): void {
  const room = Math.min(budget.locals, budget.registers - frame.temporaries);
  const live: Slot[] = [];
  let count = 0;
  for (const slot of frame.slots) {
    while (live.length > 0 && live[live.length - 1].end <= slot.start) count -= live.pop()?.count ?? 0;
    live.push(slot);
    for (count += slot.count; count > room; count--) {
      const [{ binding }] = live.splice(lightestOf(live), 1);
      if (!binding) throw new LuaLimitError("too many parameters and loop variables for one Lua function", slot.origin);
      spilled.add(binding);
    }
  }
}

/** The least used slot. Of several, it is the last. */
function lightestOf(slots: readonly Slot[]): number {
  let [lightest, least] = [0, Infinity];
  for (let index = 0; index < slots.length; index++) {
    const weight = slots[index].binding?.weight ?? Infinity;
    if (weight > least) continue;
    lightest = index;
    least = weight;
  }
  return lightest;
}

function findLifted(frames: readonly Frame[], budget: Budget): Set<Frame> {
  const lifted = new Set<Frame>();
  const levels = new Map<Frame | undefined, number>();
  for (const frame of frames) {
    const mayCapture = frame.upvalues.size > budget.upvalues;
    const level = (levels.get(frame.outer) ?? 0) + frame.level + (mayCapture ? captureDepth : 0);
    const isTooDeep = level > captureDepth && level + frame.depth > budget.depth;
    if (isTooDeep) lifted.add(frame);
    levels.set(frame, isTooDeep ? captureDepth : level);
  }
  return lifted;
}

/**
 * A closure cannot be given a copy of a mutable variable, but it can share a table. So all but the most used of those
 * variables are spilled to one.
 */
function spillUpvalues(frame: Frame, room: number, spilled: Set<Binding>): void {
  if (frame.upvalues.size <= room) return;
  const mutable = [...frame.upvalues].filter((binding) => binding.isMutable && !spilled.has(binding));
  for (const binding of byWeight(mutable).slice(Math.floor((room * 3) / 4))) spilled.add(binding);
}

function planCaptures(
  frames: readonly Frame[],
  lifted: ReadonlySet<Frame>,
  spills: ReadonlyMap<Variable, Spill>,
  budget: Budget,
): Map<FunctionExpression, Capture> {
  const captures = new Map<FunctionExpression, Capture>();
  // For each function, the upvalue through which it reaches each outer variable that it does not hold itself.
  const routes = new Map<Frame | undefined, Map<Binding, Variable>>();
  for (const frame of frames) {
    const outerRoutes = routes.get(frame.outer);
    const holderOf = (binding: Binding): Variable =>
      outerRoutes?.get(binding) ?? spills.get(binding.variable)?.table ?? binding.variable;
    const isLifted = lifted.has(frame);
    const table = { name: "captured" };
    const variables =
      isLifted || frame.upvalues.size > budget.upvalues
        ? chooseCopies(frame, holderOf, isLifted ? 0 : budget.upvalues)
        : [];
    if (frame.node && (isLifted || variables.length > 0)) captures.set(frame.node, { table, variables, isLifted });
    if (variables.length === 0 && !outerRoutes) continue;
    const copied = new Set(variables);
    const routeTo = (binding: Binding): Variable => (copied.has(holderOf(binding)) ? table : holderOf(binding));
    routes.set(frame, new Map(Array.from(frame.upvalues, (binding) => [binding, routeTo(binding)])));
  }
  return captures;
}

/** Leaves room to spare, so that the functions inside need not all copy again. */
function chooseCopies(frame: Frame, holderOf: (binding: Binding) => Variable, room: number): Variable[] {
  const upvalues = byWeight([...frame.upvalues]);
  const shared = upvalues.filter((binding) => binding.isMutable && holderOf(binding) === binding.variable);
  const holders = [...new Set([...shared, ...upvalues].map(holderOf))];
  return holders.length <= room ? [] : holders.slice(Math.floor((room * 3) / 4));
}

function byWeight(bindings: Binding[]): Binding[] {
  return bindings.sort((first, second) => second.weight - first.weight);
}
