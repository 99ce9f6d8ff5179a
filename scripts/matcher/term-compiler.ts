import { characterClass, type CharacterSet, EVERYTHING, firstCharacters, members } from "./characters.js";
import { isLexical, type Rules, shapeOf, type Term } from "./rules.js";

/** Whether spaces are skipped, and if so, whether nodes are kept. */
export type Mode = "lexical" | "predicate" | "tree";

/** A choice of at least this many terms is worth a `switch`. */
const SWITCH_THRESHOLD = 8;

/**
 * Compiles terms to statements over the variables of ./module.ts. The statements advance `p`, or run `fail`, after
 * which `p` and `top` hold anything. Ohm skips spaces before a token; skipping them after it is the same, and lets
 * every choice look at `codes[p]` at once.
 */
export class TermCompiler {
  readonly tables = new Map<CharacterSet, string>();
  private names = 0;

  constructor(private readonly rules: Rules) {}

  compile(term: Term, mode: Mode, fail: string): string {
    const set = mode === "lexical" ? characterClass(this.rules, term) : undefined;
    if (set !== undefined) return `if (!(${this.test(set)})) ${fail}\np++;`;
    switch (term.kind) {
      case "text":
      case "range":
        return mode === "lexical" && term.kind === "text" ? this.text(term.text, fail) : this.token([term], fail);
      case "end":
        return `if (p !== length) ${fail}`;
      case "apply":
        return this.apply(term.rule, mode, fail);
      case "sequence":
        return this.sequence(term.terms, mode, fail);
      case "choice":
        return this.choice(term.terms, mode, fail);
      case "repeat":
        return this.repeat(term, mode, fail);
      case "not":
        return this.not(term.term, mode, fail);
      case "lookahead":
        return this.lookahead(term.term, mode, fail);
      case "lexical":
        if (mode !== "lexical") throw new Error("# is supported only as ~#x after a terminal");
        return this.compile(term.term, mode, fail);
    }
  }

  private name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  private test(set: CharacterSet): string {
    if (set === EVERYTHING) return "true";
    const codes = members(set);
    if (codes.length === 1) return `codes[p] === ${codes[0]}`;
    if (!this.tables.has(set)) this.tables.set(set, this.name("set"));
    return `${this.tables.get(set)}[codes[p]] === 1`;
  }

  private canStart(term: Term): string {
    return this.test(firstCharacters(this.rules, term));
  }

  private text(text: string, fail: string): string {
    const differs = [...text].map((letter, i) => `codes[${i === 0 ? "p" : `p + ${i}`}] !== ${letter.charCodeAt(0)}`);
    return `if (${differs.join(" || ")}) ${fail}\np += ${text.length};`;
  }

  private token(parts: readonly Term[], fail: string): string {
    return `${this.sequence(parts, "lexical", fail)}\np = skip(p);`;
  }

  private apply(rule: string, mode: Mode, fail: string): string {
    if (mode === "lexical" || !isLexical(rule)) return `if ((p = $${rule}(p)) < 0) ${fail}`;
    const finish = mode === "tree" ? `leaf("${rule}", p, next)` : "skip(next)";
    return `if ((next = $${rule}(p)) < 0) ${fail}\np = ${finish};`;
  }

  private sequence(terms: readonly Term[], mode: Mode, fail: string): string {
    const parts: string[] = [];
    for (let i = 0; i < terms.length; i++) {
      const after = terms.at(i + 1);
      if (mode !== "lexical" && terms[i].kind === "text" && after?.kind === "not" && after.term.kind === "lexical") {
        parts.push(this.token([terms[i++], after], fail));
      } else {
        parts.push(this.compile(terms[i], mode, fail));
      }
    }
    return parts.join("\n");
  }

  /** Runs `success` if the term matches, and otherwise goes on from where it began. */
  private attempt(term: Term, mode: Mode, success: string): string {
    const label = this.name("attempt");
    const [save, restore] = this.checkpoint(mode);
    const body = this.compile(term, mode, `break ${label};`);
    return `if (${this.canStart(term)}) {\n${save}\n${label}: {\n${body}\n${success}\n}\n${restore}\n}`;
  }

  private checkpoint(mode: Mode): [save: string, restore: string] {
    const saved = this.name("p");
    if (mode === "lexical") return [`const ${saved} = p;`, `p = ${saved};`];
    return [`const ${saved} = p, ${saved}Top = top;`, `p = ${saved}; top = ${saved}Top;`];
  }

  private choice(terms: readonly Term[], mode: Mode, fail: string): string {
    const label = this.name("choice");
    const attempts = (candidates: readonly Term[]): string =>
      candidates.map((term) => this.attempt(term, mode, `break ${label};`)).join("\n");
    const starts = terms.map((term) => members(firstCharacters(this.rules, term)));
    if (terms.length < SWITCH_THRESHOLD || starts.some((codes) => codes.length > 1)) {
      return `${label}: {\n${attempts(terms)}\n${fail}\n}`;
    }
    const cases = [...new Set(starts.flat())].map(
      (code) => `case ${code}:\n${attempts(terms.filter((_, i) => starts[i][0] === code))}\nbreak;`,
    );
    return `${label}: {\nswitch (codes[p]) {\n${cases.join("\n")}\n}\n${fail}\n}`;
  }

  private repeat({ term, min, max }: Term & { kind: "repeat" }, mode: Mode, fail: string): string {
    const label = this.name("repeat");
    if (max === 1) return `${label}: {\n${this.attempt(term, mode, `break ${label};`)}\n}`;
    const first = min === 1 ? `${this.compile(term, mode, fail)}\n` : "";
    const run = mode === "lexical" ? this.leadingClass(term) : 0n;
    const scan = run === 0n ? "" : `while (${this.test(run)}) p++;\n`;
    if (mode === "lexical" && characterClass(this.rules, term) !== undefined) return first + scan;
    return `${first}${label}: for (;;) {\n${scan}${this.attempt(term, mode, `continue ${label};`)}\nbreak;\n}`;
  }

  /** The characters that a term takes singly before it tries anything longer. */
  private leadingClass(term: Term): CharacterSet {
    let set = 0n;
    for (const choice of term.kind === "choice" ? term.terms : [term]) {
      const single = characterClass(this.rules, choice);
      if (single === undefined) break;
      set |= single;
    }
    return set;
  }

  private not(term: Term, mode: Mode, fail: string): string {
    if (mode === "lexical") {
      const set = characterClass(this.rules, term.kind === "lexical" ? term.term : term);
      return set === undefined ? this.attempt(term, mode, fail) : `if (${this.test(set)}) ${fail}`;
    }
    const saved = this.name("furthest");
    return `const ${saved} = furthest;\n${this.attempt(term, "predicate", `furthest = ${saved}; ${fail}`)}`;
  }

  private lookahead(term: Term, mode: Mode, fail: string): string {
    if (term.kind !== "apply" || shapeOf(this.rules, term.rule) !== "nothing") {
      throw new Error("& is supported only before a rule named ...Ahead");
    }
    const [save, restore] = this.checkpoint(mode);
    return `${save}\n${this.compile(term, "predicate", fail)}\n${restore}`;
  }
}
