import type { Member } from "../../check/symbols/symbols.js";
import { isAbstract } from "../../check/symbols/symbols.js";
import type { ModifierName } from "../../syntax/ast.js";

// The access flags of JVMS 4.1, 4.5 and 4.6.
const flags: Partial<Record<ModifierName, number>> = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  transient: 0x80,
  native: 0x100,
  abstract: 0x400,
};
const VARARGS = 0x80;
const INTERFACE = 0x200;
const ABSTRACT = 0x400;
const ANNOTATION = 0x2000;
const ENUM = 0x4000;

/** What `getModifiers` gives. */
export function modifierBits(member: Member): number {
  const bits = [...member.modifiers].reduce((sum, name) => sum | (flags[name] ?? 0), 0);
  if (member.kind === "method") return bits | (member.isVarargs ? VARARGS : 0);
  if (member.kind === "field") return bits | (member.owner.enumConstants.includes(member) ? ENUM : 0);
  if (member.isInterface) return bits | INTERFACE | ABSTRACT | (member.classKind === "annotation" ? ANNOTATION : 0);
  if (member.classKind === "enum") return bits | ENUM | (member.methods.some(isAbstract) ? ABSTRACT : 0);
  return bits;
}
