import type { Source } from "../../src/driver/options.js";
import { tokens } from "../../src/syntax/errors/tokens.js";

/** Tokens that may take each other's place and often leave the syntax whole, so that the checker is tried too. */
const families = [
  "public protected private static final abstract default sealed synchronized volatile transient",
  "boolean byte short char int long float double void var",
  "class interface enum record",
  "extends implements super throws permits",
  "this super null true false",
  "return throw yield break continue assert",
  "if while switch synchronized",
  "+ - * / % << >> >>> & | ^ && || == != < <= > >= instanceof",
  "= += -= *= /= %= &= |= ^= <<= >>= >>>=",
  "++ -- ! ~",
].map((family) => family.split(" "));

const keywords = new Set([...families.flat(), ..."new for do else case try catch finally import".split(" ")]);

/** Programs that differ from one of `programs` by a token that is deleted, inserted or replaced. */
export function mutations(programs: readonly Source[], count: number, seed: number): Source[] {
  let state = seed;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  const made: Source[] = [];
  while (made.length < count) {
    const { path, text } = pick(programs);
    const all = [...tokens(text)].filter(({ kind }) => kind !== "comment");
    const spellings = all.map(({ start, end }) => text.slice(start, end));
    const index = below(all.length);
    const own = spellings[index];
    const alike = kindred(own, spellings.slice(Math.max(index - 150, 0), index + 150));
    const choices = [[""], [`${pick(spellings)} ${own}`], [pick(spellings)], alike, alike, alike, alike, alike, alike];
    const replacement = pick(pick(choices)) ?? own;
    if (replacement === own) continue;
    made.push({ path, text: `${text.slice(0, all[index].start)} ${replacement} ${text.slice(all[index].end)}` });
  }
  return made;
}

/** A keyword's or operator's family; for a name or literal, the nearby ones of its sort. */
function kindred(token: string, nearby: readonly string[]): string[] {
  if (keywords.has(token)) return families.filter((family) => family.includes(token)).flat();
  const sort = [/^[A-Z]/, /^[a-z\d"']/].find((pattern) => pattern.test(token));
  return sort ? [...new Set(nearby)].filter((other) => sort.test(other) && !keywords.has(other)) : [];
}
