import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { indexInsteadOfIterating } from "../scripts/build/plain-loops.js";

const run = (code: string) => JSON.stringify(runInNewContext(`"use strict"; ${code}\nmain();`));

test.each([
  "const list = [1]; for (const n of list) if (n < 4) list.push(n + 1); return list;",
  "const set = new Set([1]); for (const n of set) if (n < 4) set.add(n + 1); return [0, ...set, 9, ...'ab'];",
  "const all = []; for (const [key, value = 7] of new Map([[1], [2, 3]])) all.push(() => key + value); return all.map((f) => f());",
  "const out = []; outer: for (const a of 'x' in {} ? [] : [1, 2]) for (let b of [3, 4]) { out.push(a * ++b); continue outer; } return out;",
  "const [a, , [b], c = a] = new Set([1, 2, [3]]); const [d, ...rest] = 'xyz'; let e, f; [e, ...f] = [4, 5]; return [a, b, c, d, rest, e, f];",
  "const none = undefined; return [[1, 2].flatMap((n, index) => (index ? [[n], n] : n)), none?.flatMap((n) => n)];",
])("indexing keeps the meaning of: %s", (body) => {
  const code = `function main() { ${body} }`;
  expect(run(indexInsteadOfIterating(code))).toBe(run(code));
});
