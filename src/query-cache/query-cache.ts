import { memoize } from "../algorithms/memoize.js";
import type { Code } from "../ir/code.js";
import type { IrFunction } from "../ir/entities.js";
import { DependencyTrace, type Query } from "./dependency-trace.js";

/**
 * A piece of work on one function, such as optimising it or writing its Lua. An `IrFunction` holds no code, so the
 * context is the only way for a step to learn about the rest of the program.
 *
 * Each method of the context is a query, with at most three arguments. Its other properties are settings.
 */
export type Step<Context, Result> = (code: Code, context: Context, one: IrFunction) => Result;

/** A step with its context for one build. */
export type BoundStep<Result> = (one: IrFunction, code: Code) => Result;

interface Entry {
  readonly result: unknown;
  readonly trace: DependencyTrace;
}

interface StepEntries {
  readonly settings: readonly unknown[];
  readonly entries: WeakMap<Code, Entry>;
}

/**
 * Keeps the results of steps from one build for the next. A result is used again if the step is given the same code,
 * and each query that it made then has the same answer now.
 *
 * A step is known by the identity of its function. A closure is new in each build, so a step that could see a build's
 * state behind the cache's back is never reused.
 */
export class QueryCache {
  private readonly steps = new WeakMap<object, StepEntries>();
  private readonly interned = new Map<string, unknown>();

  bind<Context extends object, Result>(step: Step<Context, Result>, context: Context): BoundStep<Result> {
    const entries = this.entriesFor(step, context);
    const queries = context as Record<string, Query>;
    let trace = new DependencyTrace();
    const tracing = { ...queries };
    for (const [name, query] of Object.entries(queries)) {
      if (typeof query !== "function") continue;
      tracing[name] = (first, second, third) => trace.record(name, first, second, third, query(first, second, third));
    }
    return (one, code) => {
      const known = entries.get(code);
      if (known?.trace.holdsFor(queries)) return known.result as Result;
      trace = new DependencyTrace();
      const result = step(code, tracing as Context, one);
      entries.set(code, { result, trace });
      return result;
    };
  }

  /** The first value that was given under the key. Answers are compared by identity, so equal ones must be one object. */
  intern<Value>(key: string, value: Value): Value {
    return memoize(this.interned, key, () => value) as Value;
  }

  private entriesFor(step: object, context: object): WeakMap<Code, Entry> {
    const settings = Object.values(context).filter((value) => typeof value !== "function");
    const known = this.steps.get(step);
    if (known?.settings.every((value, index) => value === settings[index])) return known.entries;
    const entries = new WeakMap<Code, Entry>();
    this.steps.set(step, { settings, entries });
    return entries;
  }
}

/** Binds a step through the cache, or directly in a build that keeps nothing. */
export function bindStep<Context extends object, Result>(
  cache: QueryCache | undefined,
  step: Step<Context, Result>,
  context: Context,
): BoundStep<Result> {
  return cache ? cache.bind(step, context) : (one, code) => step(code, context, one);
}
