import { greatestLowerBound, isInhabited } from "../types/greatest-lower-bound.js";
import { leastUpperBound } from "../types/least-upper-bound.js";
import { meet, substitute } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { isProper } from "../types/type.js";
import type { InferenceVariable, Type, TypeVariable } from "../types/type.js";
import type { Bounds, Deferred } from "./bounds.js";

/** Reduces the deferred constraints, then instantiates every variable (JLS 18.5.2.2). */
export function solve(bounds: Bounds): void {
  bounds.isSolving = true;
  while (bounds.deferred.length > 0) {
    const next = nextDeferred(bounds);
    bounds.deferred.splice(bounds.deferred.indexOf(next), 1);
    resolve(bounds, next.inputs(bounds));
    if (!next.reduce(bounds)) bounds.failed = true;
  }
  resolve(bounds, [...bounds.variables.keys()]);
}

/** The first constraint that depends on no other, or only on constraints in a cycle with it (JLS 18.5.2.2). */
function nextDeferred(bounds: Bounds): Deferred {
  const { deferred } = bounds;
  const ready = deferred.length === 1 ? deferred[0] : deferred.find((one) => one.inputs(bounds).length === 0);
  if (ready) return ready;
  const outputs = deferred.map((one) => one.outputs(bounds));
  const awaited = deferred.map((one) => {
    const needed = withDependencies(bounds, one.inputs(bounds));
    return deferred.flatMap((_, index) => (outputs[index].some((output) => needed.has(output)) ? [index] : []));
  });
  const sizes = deferred.map((_, start) => {
    const reached = new Set([start]);
    for (const index of reached) for (const other of awaited[index]) reached.add(other);
    return reached.size;
  });
  return deferred[sizes.indexOf(Math.min(...sizes))];
}

function dependenciesOf(bounds: Bounds, variable: InferenceVariable): InferenceVariable[] {
  const { equal, upper, lower, declared } = bounds.of(variable);
  return bounds.freeIn([...equal, ...upper, ...lower, ...(declared ? [declared] : [])]);
}

function withDependencies(bounds: Bounds, variables: readonly InferenceVariable[]): Set<InferenceVariable> {
  const found = new Set(variables);
  for (const variable of found) for (const other of dependenciesOf(bounds, variable)) found.add(other);
  return found;
}

/** JLS 18.4. */
export function resolve(bounds: Bounds, variables: readonly InferenceVariable[]): void {
  for (const variable of variables) {
    while (!bounds.of(variable).instance) resolveTogether(bounds, smallestClosedSet(bounds, variable));
  }
}

/** Among the variables that `start` depends on, a set that depend on each other and on nothing else (JLS 18.4). */
function smallestClosedSet(bounds: Bounds, start: InferenceVariable): InferenceVariable[] {
  const dependents = new Map<InferenceVariable, InferenceVariable[]>([[start, []]]);
  for (const variable of dependents.keys()) {
    for (const other of dependenciesOf(bounds, variable)) {
      if (!dependents.has(other)) dependents.set(other, []);
      dependents.get(other)?.push(variable);
    }
  }
  const needingStart = new Set([start]);
  for (const variable of needingStart) for (const other of dependents.get(variable) ?? []) needingStart.add(other);
  const closed = [...dependents.keys()];
  const lower = closed.filter((variable) => !needingStart.has(variable)).at(-1);
  return lower ? smallestClosedSet(bounds, lower) : closed;
}

type Step = (bounds: Bounds, variable: InferenceVariable) => Type | undefined;

const steps: readonly Step[] = [fromEqualBound, fromLowerBounds, fromWildcard, fromUpperBounds];

function resolveTogether(bounds: Bounds, variables: readonly InferenceVariable[]): void {
  const undo = bounds.failed ? undefined : bounds.checkpoint();
  for (let open = variables; open.length > 0; open = bounds.freeIn(open)) {
    const chosen = firstInstantiations(bounds, open);
    if (chosen.length === 0) instantiateAfresh(bounds, open);
    for (const [variable, type] of chosen) instantiate(bounds, variable, type);
  }
  if (undo && bounds.failed) {
    const attempt = bounds.copy();
    undo();
    instantiateAfresh(bounds, variables);
    // The first attempt makes for the better error message.
    if (bounds.failed) bounds.restore(attempt);
  }
}

function firstInstantiations(bounds: Bounds, open: readonly InferenceVariable[]): [InferenceVariable, Type][] {
  for (const step of steps) {
    const chosen = open.flatMap((variable): [InferenceVariable, Type][] => {
      const type = step(bounds, variable);
      return type ? [[variable, type]] : [];
    });
    if (chosen.length > 0) return step === fromWildcard ? chosen.slice(0, 1) : chosen;
  }
  return [];
}

function instantiate(bounds: Bounds, variable: InferenceVariable, type: Type): void {
  if (!isInhabited(type)) bounds.failed = true;
  if (!bounds.of(variable).instance) bounds.add(variable, "equal", type);
  bounds.of(variable).instance ??= type;
}

function proper(bounds: Bounds, types: readonly Type[]): Type[] {
  return types.map((type) => bounds.apply(type)).filter(isProper);
}

function fromEqualBound(bounds: Bounds, variable: InferenceVariable): Type | undefined {
  return proper(bounds, bounds.of(variable).equal)[0];
}

function fromLowerBounds(bounds: Bounds, variable: InferenceVariable): Type | undefined {
  const lower = isCapture(bounds, variable) ? [] : proper(bounds, bounds.of(variable).lower);
  return lower.length > 0 ? leastUpperBound(bounds.table, lower) : undefined;
}

function fromWildcard(bounds: Bounds, variable: InferenceVariable): Type | undefined {
  const captured = variable.captured && bounds.apply(variable.captured);
  if (captured?.kind !== "wildcard" || !isProper(captured)) return undefined;
  const { object } = bounds.table;
  const { upper, declared = object } = bounds.of(variable);
  const fresh: TypeVariable = { kind: "variable", name: "?", upper: object, lower: captured.lower, captured };
  fresh.upper = meet([object, ...proper(bounds, [...upper, substitute(declared, [variable], [fresh])])]);
  return fresh;
}

function fromUpperBounds(bounds: Bounds, variable: InferenceVariable): Type | undefined {
  const known = bounds.of(variable);
  const upper = isCapture(bounds, variable) ? [] : proper(bounds, known.upper);
  if (upper.length === 0) return undefined;
  const unchecked = known.isThrown && bounds.table.known("java.lang.RuntimeException").rawType;
  return unchecked && upper.every((bound) => isSubtype(unchecked, bound)) ? unchecked : greatestLowerBound(upper);
}

function isCapture(bounds: Bounds, variable: InferenceVariable): boolean {
  return [variable, ...bounds.of(variable).equal].some((type) => type.kind === "inference" && type.captured);
}

/**
 * Instantiates variables whose bounds mention each other as new type variables with those bounds. As in javac, one
 * whose upper bounds are all proper takes those instead.
 */
function instantiateAfresh(bounds: Bounds, variables: readonly InferenceVariable[]): void {
  const isSettled = (variable: InferenceVariable): boolean => {
    const { equal, upper } = bounds.of(variable);
    return !variable.captured && bounds.freeIn([...equal, ...upper]).length === 0;
  };
  for (const variable of variables.filter(isSettled)) {
    instantiate(
      bounds,
      variable,
      greatestLowerBound([bounds.table.object, ...proper(bounds, bounds.of(variable).upper)]),
    );
  }
  instantiateAsTypeVariables(bounds, bounds.freeIn(variables));
}

function instantiateAsTypeVariables(bounds: Bounds, variables: readonly InferenceVariable[]): void {
  const { object } = bounds.table;
  const fresh: TypeVariable[] = [];
  for (const variable of variables) {
    const twin = variables.findIndex((other) => bounds.of(variable).equal.includes(other));
    fresh.push(
      fresh[twin] ?? {
        kind: "variable",
        name: variable.name,
        upper: object,
        captured: { kind: "wildcard" },
        isInferred: true,
      },
    );
  }
  // A variable has all the upper bounds of its supertypes and more, so this order puts the supertypes first.
  const ordered = [...variables].sort((a, b) => bounds.of(a).upper.length - bounds.of(b).upper.length);
  ordered.forEach((variable, rank) => {
    const index = variables.indexOf(variable);
    const known = bounds.of(variable);
    const isUsable = (bound: Type): boolean =>
      bound.kind !== "inference" ||
      (ordered.slice(0, rank).includes(bound) && fresh[variables.indexOf(bound)] !== fresh[index]);
    const upper = [...known.upper, known.declared ?? object].map((bound) => bounds.apply(bound)).filter(isUsable);
    const lower = proper(bounds, known.lower);
    fresh[index].upper = greatestLowerBound([object, ...upper.map((bound) => substitute(bound, variables, fresh))]);
    if (!isInhabited(fresh[index].upper)) bounds.failed = true;
    if (lower.length > 0) fresh[index].lower = leastUpperBound(bounds.table, lower);
  });
  variables.forEach((variable, index) => instantiate(bounds, variable, fresh[index]));
}
