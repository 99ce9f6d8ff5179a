import { memoize } from "../algorithms/memoize.js";

export type Query = (first: unknown, second: unknown, third: unknown) => unknown;

interface Dependency {
  readonly name: string;
  readonly first: unknown;
  readonly second: unknown;
  readonly third: unknown;
  readonly answer: unknown;
}

/** The queries that one run of a step has made, each once, with their answers. */
export class DependencyTrace {
  private readonly dependencies: Dependency[] = [];
  private readonly byFirstArgument = new Map<unknown, Dependency[]>();

  /** Gives the answer back. */
  record(name: string, first: unknown, second: unknown, third: unknown, answer: unknown): unknown {
    const related = memoize(this.byFirstArgument, first, () => []);
    if (!related.some((known) => known.name === name && known.second === second && known.third === third)) {
      const dependency = { name, first, second, third, answer };
      related.push(dependency);
      this.dependencies.push(dependency);
    }
    return answer;
  }

  /**
   * Whether the queries still give the same answers. They are repeated in their first order, up to the first that
   * differs, so only those are made that the step itself would make. That matters because a query may allot a name.
   */
  holdsFor(queries: Readonly<Record<string, Query>>): boolean {
    return this.dependencies.every(({ name, first, second, third, answer }) =>
      isSameAnswer(queries[name](first, second, third), answer),
    );
  }
}

/** An answer is compared by identity, and a list by its items. */
function isSameAnswer(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, index) => item === b[index]);
}
