import type { Edit, JavaText } from "../java-text.js";
import { Site } from "./site.js";
import type { Token } from "./tokens.js";

const NAME = "x";

/** The tokens that a repair may insert. If two work equally well, the earlier in this list wins. */
const CANDIDATES = [";", ")", "]", NAME, ",", "(", "{", "}", ":", `: ${NAME}`, "=", ">", "[", "->", "while", "class"];

const OWNERS: ReadonlyMap<string, string> = new Map([
  ["else", "if"],
  ["catch", "try"],
  ["finally", "try"],
  ["case", "switch"],
]);

interface Repair {
  readonly edit: Edit;
  /** Undefined where a token is only deleted. */
  readonly missing: string | undefined;
  readonly reach: number;
}

/**
 * Explains a failed match by the one-token repair that lets the grammar get furthest. Returns an edit after which
 * further errors are independent of this one, if there is such an edit.
 */
export function reportMismatch(source: JavaText, at: number): Edit | undefined {
  const site = new Site(source.text, at);
  const { token } = site;
  if (!token) {
    reportEnd(source, site);
    return undefined;
  }
  if (lacksClosingBrace(source, site)) {
    source.report(token.start, "expected-token", "'}' before this line");
    return undefined;
  }
  const repair = bestRepair(site, token);
  report(source, site, token, repair);
  if (site.unclosedBraces !== 0) return undefined;
  if (isCertain(source, token, repair)) return repair.edit;
  // After a misplaced brace, it is not known which block is at fault.
  return site.block && !"{}".includes(source.slice(token)) ? { ...site.block, text: "" } : undefined;
}

function isCertain(source: JavaText, token: Token, { edit, missing, reach }: Repair): boolean {
  if (/[{}]/.test(edit.text + source.slice(edit))) return false;
  if (missing !== ";") return reach === Infinity && !"{}".includes(source.slice(token));
  // A line that starts with a word is taken for the next statement, even if it has an error of its own.
  return spansLines(source, edit.end, token.start) && (reach === Infinity || token.kind === "word");
}

function spansLines(source: JavaText, start: number, end: number): boolean {
  return /[\r\n]/.test(source.text.slice(start, end));
}

function insertion(start: number, text: string, end = start): Edit {
  return { start, end, text: ` ${text} ` };
}

function reportEnd(source: JavaText, site: Site): void {
  const { start = 0, end = 0 } = site.previous ?? {};
  const missing = ["}", ...CANDIDATES].find((text) => site.reach(insertion(end, text)) >= 0);
  source.report(start, "unexpected-end", missing && describe(site, missing, end));
}

function lacksClosingBrace(source: JavaText, site: Site): boolean {
  const startsLine = /^[ \t]*(\/\/|[\r\n])/.test(source.text.slice(site.statementStart));
  return site.unclosedBraces > 0 && startsLine && site.reach(insertion(site.statementStart, "}")) === Infinity;
}

function bestRepair(site: Site, { start, end }: Token): Repair {
  const gap = site.previous?.end ?? 0;
  const deletion = { missing: undefined, edit: insertion(start, "", end) };
  const replacements = CANDIDATES.map((missing) => ({ missing, edit: insertion(start, missing, end) }));
  const options = [
    ...CANDIDATES.map((missing) => ({ missing, edit: insertion(gap, missing) })),
    deletion,
    ...replacements,
  ];
  let best: Repair = { ...deletion, reach: -1 };
  for (const option of options) {
    const reach = site.reach(option.edit);
    if (reach > best.reach) best = { ...option, reach };
    if (reach === Infinity) break;
  }
  return best;
}

function report(source: JavaText, site: Site, token: Token, repair: Repair): void {
  const text = source.slice(token);
  const gap = site.previous?.end ?? 0;
  const startsStatement = gap === site.statementStart;
  const owner = OWNERS.get(text);
  if (owner && startsStatement) return source.report(token.start, "orphaned-keyword", text, owner);
  // As in javac, the error is at the token if it cannot start what is expected, and otherwise at the gap before it.
  const wantsStart = fits(site, gap, "int") || (startsStatement && fits(site, gap, "case"));
  const offset = wantsStart || source.text[gap - 1] === "{" ? token.start : gap;
  const endsLine = spansLines(source, offset, token.start);
  const missing = repair.missing ?? (endsLine ? CANDIDATES.find((other) => fits(site, gap, other)) : undefined);
  const isStray = startsStatement && (missing === "}" || (missing === "{" && text === "}"));
  const isKeyword = missing === NAME && repair.edit.end > token.start && token.kind === "word" && !endsLine;
  if (missing === undefined || isStray || (isKeyword && wantsStart)) {
    source.report(token.start, "unexpected-token", quoted(token, text));
  } else if (isKeyword) {
    source.report(token.start, "keyword-as-name", text);
  } else {
    source.report(offset, "expected-token", describe(site, missing, gap));
  }
}

function fits(site: Site, gap: number, text: string): boolean {
  return site.reach(insertion(gap, text)) >= 0;
}

function describe(site: Site, missing: string, gap: number): string {
  if (missing !== NAME) return `'${missing.split(" ")[0]}'`;
  if (fits(site, gap, "0")) return "an expression";
  return fits(site, gap, "int") ? "a type" : "a name";
}

function quoted({ kind }: Token, text: string): string {
  return kind === "string" || kind === "textBlock" ? "string" : kind === "character" ? text : `'${text}'`;
}
