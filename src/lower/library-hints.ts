import type { FieldSymbol, MethodSymbol } from "../check/symbols/symbols.js";

/** Whether a member of the JDK subset has this annotation of `moonbean.internal`. */
export function hasHint(member: FieldSymbol | MethodSymbol | undefined, hint: "Count" | "OutOfLine"): boolean {
  if (member?.owner.provenance !== "runtime") return false;
  return member.declaration?.modifiers.annotations.some(({ type }) => type.name === hint) ?? false;
}
