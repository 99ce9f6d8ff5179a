import type { FieldSymbol, MethodSymbol } from "../check/symbols/symbols.js";

type Hint = "CallerSensitive" | "Count" | "Inline" | "InlineForNewKey" | "OutOfLine" | "SkipsSpliterator";

/** Whether a member of the JDK subset has this annotation of `moonbean.internal`. */
export function hasHint(member: FieldSymbol | MethodSymbol | undefined, hint: Hint): boolean {
  if (member?.owner.provenance !== "runtime") return false;
  return member.declaration?.modifiers.annotations.some(({ type }) => type.name === hint) ?? false;
}
