import type { ClassTable } from "../symbols/class-table.js";
import { asSuper, mapVariables } from "../types/substitution.js";
import {
  isSameType,
  isSubtype,
  isSubtypeUnchecked,
  isSubtypeWithoutCapture,
  needsUncheckedConversion,
} from "../types/subtyping.js";
import type { BoundKind, BoundSink } from "../types/subtyping.js";
import { isObject, isParameterized, isProper, mentions, partsOf, upperBound } from "../types/type.js";
import type { ClassType, InferenceVariable, Type, Wildcard } from "../types/type.js";

export interface VariableBounds {
  readonly equal: Type[];
  readonly upper: Type[];
  readonly lower: Type[];
  instance?: Type;
  isThrown?: boolean;
  /** For a captured wildcard, the bound of its type parameter. That holds by definition, so it is never checked. */
  declared?: Type;
}

/** A constraint on a lambda or method reference that must wait for its parameter types (JLS 18.5.2.2). */
export interface Deferred {
  inputs(bounds: Bounds): InferenceVariable[];
  outputs(bounds: Bounds): InferenceVariable[];
  reduce(bounds: Bounds): boolean;
}

const mirrored: Record<BoundKind, BoundKind> = { equal: "equal", upper: "lower", lower: "upper" };

/** Incorporation need not end for expansive types. Past this many parameterized bounds of one kind, more are ignored. */
const mostBounds = 400;

function copyOf({ equal, upper, lower, instance, isThrown, declared }: VariableBounds): VariableBounds {
  return { equal: [...equal], upper: [...upper], lower: [...lower], instance, isThrown, declared };
}

/** A bound set (JLS 18.1.3), kept incorporated (JLS 18.3). After a contradiction it carries on, for error recovery. */
export class Bounds implements BoundSink {
  readonly variables = new Map<InferenceVariable, VariableBounds>();
  readonly deferred: Deferred[] = [];
  /** The bound sets of the nested calls that are inferred together with this one. */
  readonly absorbed = new Set<Bounds>();
  failed = false;
  /** Set when an argument that failed to check would have given a bound. */
  lacksBounds = false;
  /** Set when one bound meets another only by unchecked conversion. */
  isUnchecked = false;
  /** False while only applicability is tested. */
  isSolving = false;

  private readonly queue: (readonly [InferenceVariable, BoundKind, Type])[] = [];
  private isIncorporating = false;
  /** What was known at the checkpoint of each variable that has changed since. */
  private saved: Map<InferenceVariable, VariableBounds> | undefined;

  constructor(readonly table: ClassTable) {}

  declare(variable: InferenceVariable): void {
    this.variables.set(variable, { equal: [], upper: [], lower: [] });
  }

  of(variable: InferenceVariable): VariableBounds {
    const found = this.variables.get(variable);
    if (!found) throw new Error(`inference variable ${variable.name} is not in this bound set`);
    return found;
  }

  absorb(other: Bounds): void {
    if (this.absorbed.has(other)) return;
    this.restore(other);
    this.deferred.push(...other.deferred);
    for (const nested of [other, ...other.absorbed]) this.absorbed.add(nested);
    this.failed ||= other.failed;
    this.lacksBounds ||= other.lacksBounds;
    this.isUnchecked ||= other.isUnchecked;
  }

  copy(): Bounds {
    const copy = new Bounds(this.table);
    copy.absorb(this);
    return copy;
  }

  /** Replaces this set's bounds for the other set's variables with those of the other set. */
  restore(other: Bounds): void {
    for (const [variable, known] of other.variables) this.variables.set(variable, copyOf(known));
  }

  /** Returns a function that undoes what is added from now on. It is cheaper than a copy of a large set. */
  checkpoint(): () => void {
    const { failed } = this;
    const saved = (this.saved = new Map<InferenceVariable, VariableBounds>());
    return () => {
      for (const [variable, known] of saved) this.variables.set(variable, known);
      this.failed = failed;
      this.saved = undefined;
    };
  }

  /** Replaces the variables that are instantiated. */
  apply(type: Type): Type {
    if (isProper(type)) return type;
    return mapVariables(type, (variable) => this.variables.get(variable as InferenceVariable)?.instance);
  }

  /** The variables in the types that are not instantiated. */
  freeIn(types: readonly Type[]): InferenceVariable[] {
    const found = new Set<InferenceVariable>();
    const collect = (inner: Type): boolean => {
      if (inner.kind === "inference" && !this.of(inner).instance) found.add(inner);
      return false;
    };
    for (const type of types) mentions(type, collect);
    return [...found];
  }

  add(variable: InferenceVariable, kind: BoundKind, bound: Type): boolean {
    this.queue.push([variable, kind, bound]);
    if (this.isIncorporating) return true;
    this.isIncorporating = true;
    let holds = true;
    for (const [next, nextKind, nextBound] of this.queue) holds = this.incorporate(next, nextKind, nextBound) && holds;
    this.queue.length = 0;
    this.isIncorporating = false;
    this.failed ||= !holds;
    return holds;
  }

  private incorporate(variable: InferenceVariable, kind: BoundKind, written: Type): boolean {
    const bound = this.apply(written);
    const known = this.of(variable);
    if (this.saved && !this.saved.has(variable)) this.saved.set(variable, copyOf(known));
    if (bound === variable || (isParameterized(bound) && known[kind].filter(isParameterized).length > mostBounds))
      return true;
    if (known.instance) return this.relate(known.instance, kind, bound);
    if (known[kind].some((other) => isSameType(other, bound))) return true;
    if (bound.kind === "inference") this.queue.push([bound, mirrored[kind], variable]);

    const results = known.equal.map((equal) => this.relate(equal, kind, bound));
    if (kind !== "lower") results.push(...known.lower.map((lower) => this.relate(lower, "upper", bound)));
    if (kind !== "upper") results.push(...known.upper.map((upper) => this.relate(bound, "upper", upper)));
    if (kind === "upper") results.push(...known.upper.map((upper) => this.shareTypeArguments(upper, bound)));
    if (variable.captured) results.push(this.fitsCapture(variable.captured, kind, bound));
    known[kind].push(bound);
    if (kind === "equal" && isProper(bound)) known.instance = bound;
    return !results.includes(false);
  }

  /** Reduces "`bound` is a bound of that kind for `type`". */
  private relate(type: Type, kind: BoundKind, bound: Type): boolean {
    const [s, t] = [this.apply(type), this.apply(bound)];
    if (kind === "equal") return isSameType(s, t, this);
    const [below, above] = kind === "upper" ? [s, t] : [t, s];
    if (needsUncheckedConversion(below, above)) return (this.isUnchecked = true);
    return isProper(above) ? isSubtypeUnchecked(below, above, this) : isSubtypeWithoutCapture(below, above, this);
  }

  /** Two upper bounds with a generic supertype in common must agree on its arguments (JLS 18.3.1). */
  private shareTypeArguments(a: Type, b: Type): boolean {
    if (isObject(a) || isObject(b)) return true;
    const [own, others] = [partsOf(upperBound(a)), partsOf(upperBound(b))];
    return own.every((one) =>
      others.every((other) => one.kind !== "class" || other.kind !== "class" || this.shareWithinClasses(one, other)),
    );
  }

  private shareWithinClasses(a: ClassType, b: ClassType): boolean {
    const isOwnWildcard = (type: Type): boolean =>
      type.kind === "wildcard" && (a.arguments.includes(type) || b.arguments.includes(type));
    // A type argument that contains one of the two types' own wildcards stands for many types, so it implies no
    // equality.
    const isLoose = (type: Type): boolean => type.kind === "wildcard" || mentions(type, isOwnWildcard);
    return [...a.symbol.ancestors].every((symbol) => {
      const [viewA, viewB] = isParameterized(symbol.type) ? [asSuper(a, symbol), asSuper(b, symbol)] : [];
      if (!viewA || !viewB || viewA.arguments.length !== viewB.arguments.length) return true;
      return viewA.arguments.every((argument, index) => {
        const other = viewB.arguments[index];
        return isLoose(argument) || isLoose(other) || this.relate(argument, "equal", other);
      });
    });
  }

  /** JLS 18.3.2. */
  private fitsCapture(wildcard: Wildcard, kind: BoundKind, bound: Type): boolean {
    if (bound.kind === "inference" || (bound.kind === "variable" && bound.captured)) return true;
    if (kind === "upper") return wildcard.upper?.kind !== "inference" || this.relate(wildcard.upper, "upper", bound);
    return kind === "lower" && !!wildcard.lower && isSubtype(bound, this.apply(wildcard.lower), this);
  }
}
