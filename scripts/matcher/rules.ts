import { type Grammar, pexprs } from "ohm-js";

/** A parsing expression of ohm-js, as a union that can be switched over. */
export type Term =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "range"; readonly from: number; readonly to: number }
  | { readonly kind: "end" }
  | { readonly kind: "apply"; readonly rule: string }
  | { readonly kind: "choice" | "sequence"; readonly terms: readonly Term[] }
  | { readonly kind: "repeat"; readonly term: Term; readonly min: number; readonly max: number }
  | { readonly kind: "not" | "lookahead" | "lexical"; readonly term: Term };

export type Rules = ReadonlyMap<string, Term>;

/** The fields of parsing expressions, most of which the typings of ohm-js leave out. */
interface Fields {
  readonly obj: string;
  readonly from: string;
  readonly to: string;
  readonly ruleName: string;
  readonly args: readonly Fields[];
  readonly terms: readonly Fields[];
  readonly factors: readonly Fields[];
  readonly expr: Fields;
  readonly minNumMatches: number;
  readonly maxNumMatches: number;
}

/** The rules that `start` and the skipping of spaces reach. */
export function readRules(grammar: Grammar, start: string): Rules {
  const rules = new Map<string, Term>();
  const names = new Set([start, "space"]);
  for (const name of names) {
    const body = readTerm(grammar.rules[name].body as unknown as Fields);
    rules.set(name, body);
    for (const applied of applications(body)) names.add(applied);
  }
  return rules;
}

function readTerm(source: Fields): Term {
  const is = (type: abstract new (...args: never[]) => unknown): boolean => source instanceof type;
  if (is(pexprs.Terminal)) return { kind: "text", text: source.obj };
  if (is(pexprs.Range) && source.to.length === 1) {
    return { kind: "range", from: source.from.charCodeAt(0), to: source.to.charCodeAt(0) };
  }
  if (is(pexprs.Apply) && source.args.length === 0) {
    return source.ruleName === "end" ? { kind: "end" } : { kind: "apply", rule: source.ruleName };
  }
  if (is(pexprs.Alt)) return { kind: "choice", terms: source.terms.map(readTerm) };
  if (is(pexprs.Seq)) return { kind: "sequence", terms: source.factors.map(readTerm) };
  if (is(pexprs.Iter)) {
    return { kind: "repeat", term: readTerm(source.expr), min: source.minNumMatches, max: source.maxNumMatches };
  }
  if (is(pexprs.Not)) return { kind: "not", term: readTerm(source.expr) };
  if (is(pexprs.Lookahead)) return { kind: "lookahead", term: readTerm(source.expr) };
  if (is(pexprs.Lex)) return { kind: "lexical", term: readTerm(source.expr) };
  throw new Error(`The matcher generator does not support ${String(source)}`);
}

export function bodyOf(rules: Rules, name: string): Term {
  const body = rules.get(name);
  if (!body) throw new Error(`grammar.ohm has no rule ${name}`);
  return body;
}

export function applications(term: Term): string[] {
  if (term.kind === "apply") return [term.rule];
  if ("terms" in term) return term.terms.flatMap(applications);
  return "term" in term ? applications(term.term) : [];
}

export function isLexical(name: string): boolean {
  return /^[a-z]/.test(name);
}

/** What a rule leaves in the tree, by the conventions in the header of grammar.ohm. */
export type Shape = "nothing" | "leaf" | "choice" | "wrapper" | "node";

export function shapeOf(rules: Rules, name: string): Shape {
  if (isLexical(name)) return "leaf";
  if (name.endsWith("Ahead")) return "nothing";
  const body = bodyOf(rules, name);
  if (body.kind === "choice" && body.terms.every((term) => term.kind === "apply")) return "choice";
  return /(Expression|Operand)$/.test(name) ? "wrapper" : "node";
}

/** Backtracking is exponential only through recursion, so every cycle of rules must pass a memoised one. */
export function assertCyclesAreCut(rules: Rules, memoised: ReadonlySet<string>): void {
  const done = new Set(memoised);
  const visit = (name: string, path: readonly string[]): void => {
    if (done.has(name)) return;
    if (path.includes(name)) throw new Error(`Memoise one of ${path.slice(path.indexOf(name)).join(", ")}`);
    for (const applied of applications(bodyOf(rules, name))) visit(applied, [...path, name]);
    done.add(name);
  };
  for (const name of rules.keys()) visit(name, []);
}
