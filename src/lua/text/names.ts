/** The words that are reserved on some VM: `goto` from 5.2, `continue` in Luau and `global` in 5.5. */
const keywords = new Set([
  ..."and break do else elseif end false for function if in local nil not or repeat return then true until".split(" "),
  ..."while goto continue global".split(" "),
]);

/** Legal names that a local must not hide or be hidden by. Lua 5.1 declares `arg` in every vararg function. */
const specialNames = new Set(["_ENV", "_G", "arg"]);

const identifier = /^[A-Za-z_]\w*$/;

/** Whether every VM takes the text as a field, a method or a global's name. */
export function isLuaName(text: string): boolean {
  return identifier.test(text) && !keywords.has(text);
}

/** A readable spelling of any text that is safe wherever Lua takes a name. Two texts may get the same spelling. */
export function legalName(text: string): string {
  if (isLuaName(text) && !specialNames.has(text)) return text;
  const spelling = /^\w*$/.test(text) ? text : Array.from(text, spellCharacter).join("");
  if (/^(\d|$)/.test(spelling)) return `_${spelling}`;
  return keywords.has(spelling) || specialNames.has(spelling) ? `${spelling}_` : spelling;
}

function spellCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return /\w/.test(character) ? character : "_";
  const unaccented = character.normalize("NFD")[0];
  return /\w/.test(unaccented) ? unaccented : `u${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The name to try when those before it are taken: `x`, `x2`, `x3`, or `x1`, `x1_2`, `x1_3`. */
export function numberedName(name: string, number: number): string {
  if (number === 1) return name;
  return /\d$/.test(name) ? `${name}_${number}` : `${name}${number}`;
}

/** Hands out legal names that all differ. */
export class NameSupply {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  take(wish: string): string {
    const base = legalName(wish);
    let number = this.lastNumbers.get(base) ?? 1;
    while (this.taken.has(numberedName(base, number))) number++;
    const name = numberedName(base, number);
    this.lastNumbers.set(base, number);
    this.taken.add(name);
    return name;
  }
}
