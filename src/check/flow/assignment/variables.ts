import { report } from "../../names/env.js";
import type { Env } from "../../names/env.js";
import type { FieldSymbol, LocalSymbol } from "../../symbols/symbols.js";
import { unreached } from "./state.js";
import type { State } from "./state.js";

type Tracked = LocalSymbol | FieldSymbol;

/** Code that may use only the effectively final variables around it, as a message names it. */
export type Boundary = "in a lambda" | "in an inner class" | "in a guard";

interface Slot {
  /** Zero for a variable that has a value wherever it is in scope. */
  readonly bit: bigint;
  readonly isBlank: boolean;
  /** How many boundaries enclose the declaration. */
  readonly depth: number;
}

interface Use {
  readonly variable: Tracked;
  readonly at: number;
}

/** Follows what declarations, reads and assignments do to variables (JLS 16), and which are effectively final. */
export class Variables {
  state: State = unreached;
  /** The variables assigned since the innermost `try` began, any of which may be set when it is left by an exception. */
  touched = 0n;
  /** The local variables that are not effectively final (JLS 4.12.4). */
  readonly reassigned = new Set<LocalSymbol>();
  readonly boundaries: Boundary[] = [];

  private readonly slots = new Map<Tracked, Slot>();
  private nextBit = 1n;
  /**
   * The assignments to variables that were definitely unassigned. An enclosing loop may yet show that they were not.
   */
  private readonly firstAssignments: (Use & Slot)[] = [];
  private readonly captures: { readonly variable: LocalSymbol; readonly at: number; readonly place: string }[] = [];

  constructor(protected readonly env: Env) {}

  /** Declares variables that have no value yet. One that is not blank has an initialiser. */
  declare(variable: Tracked, isBlank: boolean): void {
    const bit = this.nextBit;
    this.nextBit <<= 1n;
    this.slots.set(variable, { bit, isBlank, depth: this.boundaries.length });
    this.state = { unset: this.state.unset | bit, set: this.state.set & ~bit };
  }

  /** Declares parameters and their like. */
  declareAssigned(variables: readonly LocalSymbol[]): void {
    for (const variable of variables)
      this.slots.set(variable, { bit: 0n, isBlank: false, depth: this.boundaries.length });
  }

  bitOf(variable: Tracked): bigint {
    return this.slots.get(variable)?.bit ?? 0n;
  }

  /** Treats the variables as definitely assigned from here on. */
  assume(bits: bigint): void {
    this.state = { ...this.state, unset: this.state.unset & ~bits };
  }

  read(variable: Tracked, at: number): void {
    const bit = this.bitOf(variable);
    if (this.state.unset & bit) {
      report(this.env, at, "unassigned-variable", variable.name);
      this.assume(bit);
    }
    const boundary = this.boundaryAround(variable);
    if (boundary && variable.kind === "local") this.capture(variable, at, boundary);
  }

  assign(variable: Tracked, at: number): void {
    const slot = this.slots.get(variable);
    if (!slot) return;
    const boundary = this.boundaryAround(variable);
    if (boundary) {
      report(this.env, at, "captured-assignment", variable.name, boundary);
    } else if (!slot.isBlank || this.state.set & slot.bit) {
      this.reassign({ variable, at }, "again");
    } else if (this.state.unset & slot.bit) {
      this.firstAssignments.push({ variable, at, ...slot });
      this.touched |= slot.bit;
    }
    this.state = { unset: this.state.unset & ~slot.bit, set: this.state.set | slot.bit };
  }

  /** Notes a use that needs the variable to be effectively final, which is known only at the end. */
  capture(variable: LocalSymbol, at: number, place: string): void {
    this.captures.push({ variable, at, place });
  }

  reportCaptures(): void {
    for (const { variable, at, place } of this.captures) {
      if (this.reassigned.has(variable)) report(this.env, at, "not-effectively-final", variable.name, place);
    }
  }

  /**
   * Starts a loop, and returns a function to call with the state at its back edge. Checking the assignments there saves
   * a second pass over the body, which would take exponential time in nested loops.
   */
  enterLoop(): () => void {
    const { nextBit, firstAssignments } = this;
    const start = firstAssignments.length;
    return () => {
      for (const assignment of firstAssignments.splice(start)) {
        if (assignment.bit >= nextBit) continue;
        if (this.state.set & assignment.bit) this.reassign(assignment, "inLoop");
        else firstAssignments.push(assignment);
      }
    };
  }

  /** Starts code that runs later, such as a lambda's body, and returns a function to call at its end. */
  enterDeferred(): () => void {
    const { state, touched, nextBit, firstAssignments } = this;
    const { length } = firstAssignments;
    return () => {
      this.state = state;
      this.touched = touched;
      this.nextBit = nextBit;
      firstAssignments.length = length;
    };
  }

  /** Stops following a field, whose bit is about to be used again. */
  forget(field: FieldSymbol): void {
    this.slots.delete(field);
  }

  private boundaryAround(variable: Tracked): Boundary | undefined {
    const depth = variable.kind === "local" ? this.slots.get(variable)?.depth : undefined;
    return depth !== undefined && depth < this.boundaries.length ? this.boundaries.at(-1) : undefined;
  }

  private reassign({ variable, at }: Use, how: "again" | "inLoop"): void {
    if (variable.kind === "local" && !variable.isFinal) this.reassigned.add(variable);
    else report(this.env, at, "final-reassignment", variable.name, how === "inLoop");
  }
}
