import { type Alternative, type Atom, parseSimpleRegex, type Units } from "./simple-regex.js";

// Lua's patterns backtrack in the same order as Java's regular expressions, but they match bytes. Each function here
// gives undefined unless the result is sure to be Java's for all text.

const ASCII_END = 128;

/** The patterns of which one must match for `String.matches`. */
export function patternsForMatch(regex: string): string[] | undefined {
  const alternatives = parseSimpleRegex(regex.replace(/^\^(?![*+?{])/, "").replace(/(?<!\\)\$$/, ""));
  if (!alternatives?.every(keepsCharactersWhole)) return undefined;
  return alternatives.map((atoms) => `^${spell(withoutGroups(atoms))}$`);
}

/** A pattern that captures the text up to the next separator, and then the position after the separator. */
export function patternForSplit(regex: string): string | undefined {
  const found = soleAlternative(regex);
  if (!found) return undefined;
  const atoms = withoutGroups(found);
  const [first, ...rest] = atoms;
  // Where the first character alone makes a separator, the piece is found without trying the pattern at each byte.
  const piece =
    first.kind === "set" && isMandatory(first) && !rest.some(isMandatory)
      ? `${spellSet({ members: first.units.members, isNegated: !first.units.isNegated })}*`
      : ".-";
  return `^(${piece})${spell(atoms)}()`;
}

/** The pattern and the replacement for `string.gsub`. */
export function patternsForReplace(regex: string, replacement: string, all: boolean): [string, string] | undefined {
  const anchor = /^\^(?![*+?{])/.test(regex) ? "^" : "";
  // Removing each character of a set is removing each run of them, which need not tell where a character ends.
  const removesRuns = all && replacement === "" && !anchor && /^(?:\[\^[^[\]]*\]|\\[DSW])$/.test(regex);
  const atoms = soleAlternative(removesRuns ? `${regex}+` : regex.slice(anchor.length));
  if (!atoms) return undefined;
  const groups = atoms.filter(({ kind }) => kind === "open").length;
  // A digit after a group's number may belong to it, but not where there are fewer than ten groups.
  if (groups > 9 || !new RegExp(`^(?:[^\\\\$]|\\\\[^]|\\$[0-${groups}](?!\\d))*$`).test(replacement)) return undefined;
  const spelled = replacement.replace(/\\([^])|\$(\d)|%/g, (whole, quoted?: string, group?: string) =>
    group ? `%${group}` : (quoted ?? whole).replace("%", "%%"),
  );
  return [anchor + spell(atoms), spelled];
}

/** The VMs and Java each treat an empty match in their own way, so there must be none. */
function soleAlternative(regex: string): Alternative | undefined {
  const alternatives = parseSimpleRegex(regex);
  if (alternatives?.length !== 1) return undefined;
  const [atoms] = alternatives;
  return atoms.some(isMandatory) && keepsCharactersWhole(atoms) ? atoms : undefined;
}

function isMandatory(atom: Atom): boolean {
  return atom.kind === "text" || (atom.kind === "set" && (atom.repeat === "" || atom.repeat === "+"));
}

function withoutGroups(atoms: Alternative): Alternative {
  return atoms.filter(({ kind }) => kind === "set" || kind === "text");
}

/**
 * A negated set matches each byte of a character that is not ASCII. A greedy run of them still ends between characters,
 * unless it can give some of its bytes to another such run.
 */
function keepsCharactersWhole(atoms: Alternative): boolean {
  let isInRun = false;
  for (const atom of atoms) {
    if (atom.kind === "set" && atom.units.isNegated) {
      if (isInRun || (atom.repeat !== "*" && atom.repeat !== "+")) return false;
      isInRun = true;
    } else if (isMandatory(atom)) {
      isInRun = false;
    }
  }
  return true;
}

function spell(atoms: Alternative): string {
  const spellAtom = (atom: Atom): string => {
    if (atom.kind === "set") return spellSet(atom.units) + atom.repeat;
    return atom.kind === "text" ? atom.text : atom.kind === "open" ? "(" : ")";
  };
  return atoms.map(spellAtom).join("");
}

/** It names no class such as `%a`, since those follow the locale. */
function spellSet({ members, isNegated }: Units): string {
  const quote = (unit: number): string => String.fromCharCode(unit).replace(/[$%()*+.?[\]^-]/, "%$&");
  if (members.size === 1 && !isNegated) return quote([...members][0]);
  let spelled = "";
  for (let unit = 1; unit < ASCII_END; unit++) {
    if (!members.has(unit)) continue;
    // The ends of a range cannot be quoted.
    const first = unit;
    while (quote(first).length === 1 && members.has(unit + 1) && quote(unit + 1).length === 1) unit++;
    spelled += quote(first) + (unit > first + 1 ? "-" : "") + (unit > first ? quote(unit) : "");
  }
  return `[${isNegated ? "^" : ""}${spelled}]`;
}
