import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { erasure } from "../types/substitution.js";
import { isErroneous } from "../types/type.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.js";

// A library often has a few members that name what the subset lacks, such as `readObject`. The errors in their
// signatures are held back until they are used.

const held = new WeakMap<FieldSymbol | MethodSymbol, Diagnostics>();

/** `declare` resolves a member's signature, and reports to the diagnostics that it is given. */
export function holdingErrors<M extends FieldSymbol | MethodSymbol>(
  owner: ClassSymbol,
  declare: (diagnostics: Diagnostics) => M,
): M {
  const { diagnostics } = owner.env;
  if (owner.provenance !== "sourcepath" || owner.isLocal) return declare(diagnostics);
  const own = new Diagnostics();
  const member = declare(own);
  // A lambda takes its types from an abstract method without naming it.
  if (member.modifiers.has("abstract")) diagnostics.addAll(own);
  else if (own.count > 0) held.set(member, own);
  return member;
}

export function hasHeldErrors(member: FieldSymbol | MethodSymbol): boolean {
  return held.has(member);
}

/** An unknown class counts as the same as any type, which is harmless only once its error has been reported. */
export function differInUnknownClass(a: MethodSymbol, b: MethodSymbol): boolean {
  const unknowns = ({ parameterTypes }: MethodSymbol): string => parameterTypes.map(erasure).map(isErroneous).join();
  return (held.has(a) || held.has(b)) && unknowns(a) !== unknowns(b);
}

export function releaseErrors(member: FieldSymbol | MethodSymbol): void {
  const own = held.get(member);
  if (own) member.owner.env.table.diagnostics.addAll(own);
}
