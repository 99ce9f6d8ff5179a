/**
 * Overrides the comparison of two objects, or returns undefined to compare them part by part. `key` is the property
 * that holds them.
 */
export type Judge = (a: object, b: object, key: string) => boolean | undefined;

/** Whether a property of the IR or of a Lua tree holds variables or a label, which are known by identity. */
export function isNaming(key: string): boolean {
  return key === "variable" || key === "variables" || key === "parameters" || key === "label";
}

/** Compares trees of plain objects. Their variables and labels must correspond one to one. */
class Comparison {
  private readonly partners = new Map<object, object>();
  private readonly taken = new Set<object>();

  constructor(private readonly judge?: Judge) {}

  holds(a: unknown, b: unknown, key = ""): boolean {
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
    if (a === b && !isNaming(key)) return true;
    if (Array.isArray(a) || Array.isArray(b)) {
      if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) if (!this.holds(a[index], b[index], key)) return false;
      return true;
    }
    if (isNaming(key)) return this.holdsForNamed(a, b);
    return this.judge?.(a, b, key) ?? this.holdsForParts(a, b);
  }

  /** Pairs `b` with `a` from now on, if neither is paired yet and the test passes. */
  private pair(a: object, b: object, test: () => boolean): boolean {
    if (this.partners.has(a) || this.taken.has(b)) return this.partners.get(a) === b;
    this.partners.set(a, b);
    this.taken.add(b);
    return test();
  }

  private holdsForNamed(a: object, b: object): boolean {
    return this.pair(a, b, () => a === b || this.holdsForParts(a, b));
  }

  private holdsForParts(a: object, b: object): boolean {
    const first = a as Record<string, unknown>;
    const second = b as Record<string, unknown>;
    for (const key in first) {
      const part = first[key];
      const other = second[key];
      if ((typeof part !== "string" || part !== other) && !this.holds(part, other, key)) return false;
    }
    for (const key in second) if (!(key in first)) return false;
    return true;
  }
}

export function areStructurallyEqual(a: unknown, b: unknown, judge?: Judge): boolean {
  return new Comparison(judge).holds(a, b);
}
