import { memoize } from "../../algorithms/memoize.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type { MemberPart, Part } from "../../lower/descriptions/description.js";

/** The parts of each class that are to be described. It only ever grows. */
export class DescriptionPlan {
  readonly parts = new Map<ClassSymbol, Map<Part["kind"], Part>>();

  addHeader(symbol: ClassSymbol): void {
    this.partsOf(symbol).set("header", { kind: "header" });
  }

  /** Without `names`, all the members of that kind. */
  addMembers(symbol: ClassSymbol, kind: MemberPart, names: readonly string[] | undefined, isReflected: boolean): void {
    const known = this.partsOf(symbol).get(kind);
    const before = known?.kind === kind ? known : { names: [], isReflected };
    this.partsOf(symbol).set(kind, {
      kind,
      names: names && before.names && union(before.names, names).sort(),
      isReflected: isReflected || before.isReflected,
    });
  }

  addSaving(symbol: ClassSymbol, subclasses: readonly ClassSymbol[] = []): void {
    const known = this.partsOf(symbol).get("saving");
    const before = known?.kind === "saving" ? known.subclasses : [];
    this.partsOf(symbol).set("saving", { kind: "saving", subclasses: union(before, subclasses) });
  }

  addNamed(caller: ClassSymbol, classes: readonly ClassSymbol[], missing: readonly string[]): void {
    const known = this.partsOf(caller).get("named");
    const before = known?.kind === "named" ? known : { classes: [], missing: [] };
    this.partsOf(caller).set("named", {
      kind: "named",
      classes: union(before.classes, classes),
      missing: union(before.missing, missing),
    });
  }

  private partsOf(symbol: ClassSymbol): Map<Part["kind"], Part> {
    return memoize(this.parts, symbol, () => new Map<Part["kind"], Part>());
  }
}

function union<Item>(first: readonly Item[], second: readonly Item[]): Item[] {
  return [...new Set([...first, ...second])];
}
