/** The state of definite assignment at one point of the code, as sets with one bit for each variable. */
export interface State {
  /** The variables that are not definitely assigned. */
  readonly unset: bigint;
  /** The variables that are not definitely unassigned. */
  readonly set: bigint;
}

/** The states after a boolean expression. */
export interface Outcomes {
  readonly whenTrue: State;
  readonly whenFalse: State;
}

/** Where no path leads, every variable is both definitely assigned and definitely unassigned (JLS 16). */
export const unreached: State = { unset: 0n, set: 0n };

export function join(a: State, b: State): State {
  return a === b ? a : { unset: a.unset | b.unset, set: a.set | b.set };
}

/**
 * Composes two states. Some code was analysed from a more general state and ended in `end`. This is the state after
 * that code when it starts from `before`.
 */
export function followedBy(before: State, end: State): State {
  return { unset: before.unset & end.unset, set: before.set | end.set };
}
