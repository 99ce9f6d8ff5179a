import { bodyOf, type Rules, type Term } from "./rules.js";

/** The matcher reads a byte for each UTF-16 unit: its ASCII code, or one of these. */
export const BEYOND_ASCII = 128;
export const END_OF_INPUT = 129;

/** A set of those bytes, a bit for each. */
export type CharacterSet = bigint;

export function setOfRange(from: number, to: number): CharacterSet {
  return (1n << BigInt(to + 1)) - (1n << BigInt(from));
}

export const EVERYTHING = setOfRange(0, END_OF_INPUT);

export function members(set: CharacterSet): number[] {
  return Array.from({ length: END_OF_INPUT + 1 }, (_, code) => code).filter((code) => (set >> BigInt(code)) & 1n);
}

/** The characters that a term matches, if it always matches exactly one. */
export function characterClass(rules: Rules, term: Term): CharacterSet | undefined {
  switch (term.kind) {
    case "text":
      return term.text.length === 1 ? firstCharacters(rules, term) : undefined;
    case "range":
      return firstCharacters(rules, term);
    case "apply":
      return characterClass(rules, bodyOf(rules, term.rule));
    case "choice": {
      const sets = term.terms.map((choice) => characterClass(rules, choice));
      return sets.every((set) => set !== undefined) ? sets.reduce((a, b) => a | b) : undefined;
    }
    case "sequence": {
      const [first, second] = term.terms;
      if (term.terms.length !== 2 || first.kind !== "not") return undefined;
      const excluded = characterClass(rules, first.term);
      const included = characterClass(rules, second);
      return excluded === undefined || included === undefined ? undefined : included & ~excluded;
    }
    case "end":
    case "repeat":
    case "not":
    case "lookahead":
    case "lexical":
      return undefined;
  }
}

/** A term can match only where the next character is among these. `following` is the same for what comes after it. */
export function firstCharacters(rules: Rules, term: Term, following = (): CharacterSet => EVERYTHING): CharacterSet {
  switch (term.kind) {
    case "text":
      if (!/^[\0-\x7f]+$/.test(term.text)) throw new Error(`The terminal "${term.text}" must be ASCII`);
      return 1n << BigInt(term.text.charCodeAt(0));
    case "range":
      if (term.to >= BEYOND_ASCII && (term.from > BEYOND_ASCII || term.to !== 0xffff)) {
        throw new Error("A range must hold all of the characters beyond ASCII, or none");
      }
      return setOfRange(term.from, Math.min(term.to, BEYOND_ASCII));
    case "end":
      return 1n << BigInt(END_OF_INPUT);
    case "apply":
      return firstCharacters(rules, bodyOf(rules, term.rule), following);
    case "choice":
      return term.terms.reduce((set, choice) => set | firstCharacters(rules, choice, following), 0n);
    case "sequence": {
      const from = (index: number): CharacterSet =>
        index < term.terms.length ? firstCharacters(rules, term.terms[index], () => from(index + 1)) : following();
      return characterClass(rules, term) ?? from(0);
    }
    case "repeat":
      return firstCharacters(rules, term.term, following) | (term.min === 0 ? following() : 0n);
    case "lookahead":
      return firstCharacters(rules, term.term);
    case "not":
    case "lexical":
      return following();
  }
}
