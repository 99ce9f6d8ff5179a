import { BEYOND_ASCII, END_OF_INPUT, members } from "./characters.js";
import { assertCyclesAreCut, bodyOf, type Rules, type Shape, shapeOf } from "./rules.js";
import { TermCompiler } from "./term-compiler.js";

export interface MatcherOptions {
  readonly start: string;
  /** Recursive rules whose results are kept for each position. They also count towards the depth limit. */
  readonly memoised: ReadonlySet<string>;
  /** Memoised rules that merely fail at the depth limit, because another reading of the text may be shallow. */
  readonly speculative: ReadonlySet<string>;
  /** Lexical rules that are tried many times in a row at one position, and so keep their last result. */
  readonly repeated: ReadonlySet<string>;
}

/**
 * The source of a module in which each rule is a function from a position to the next one, or to -1. Only its exports
 * have types, so it is not type-checked; a test holds it to Ohm's results instead.
 */
export function matcherModule(rules: Rules, options: MatcherOptions): string {
  assertCyclesAreCut(rules, options.memoised);
  const compiler = new TermCompiler(rules);
  const names = [...rules.keys()];
  const functions = names.map((name) => ruleFunction(rules, compiler, name, options));
  const spaces = compiler.compile(
    { kind: "repeat", term: bodyOf(rules, "space"), min: 0, max: Infinity },
    "lexical",
    "",
  );
  const tables = [...compiler.tables].map(([set, name]) => `const ${name} = table([${members(set).join(",")}]);`);
  const reset = [
    ...[...options.memoised].map((name) => `memo${name}.clear();`),
    ...[...options.repeated].map((name) => `${name}Start = -1;`),
  ];
  return `// @ts-nocheck
import type { Match } from "../syntax/tree.js";

export type Rule = ${names.map((name) => `"${name}"`).join(" | ")};

const NO_CHILDREN = [];
const TOO_DEEP = new RangeError();
${tables.join("\n")}

// gaps[p] is the length of the spaces before the token at p. The nodes of open rules are stack[0] to stack[top - 1].
var codes, gaps, length, stack, top, furthest, depthLeft, gaveUp;

export function matchCompilationUnit(text: string, maxDepth: number): Match {
  load(text);
  gaps = new Int32Array(length + 1);
  stack = [];
  top = furthest = 0;
  depthLeft = maxDepth;
  gaveUp = false;
  try {
    if ($${options.start}(skip(0)) >= 0) return { kind: "matched", tree: stack[0] };
    return { kind: gaveUp ? "tooDeep" : "failed", at: furthest };
  } catch (error) {
    if (error instanceof RangeError) return { kind: "tooDeep", at: furthest };
    throw error;
  } finally {
    codes = gaps = stack = undefined;
    ${reset.join("\n    ")}
  }
}

export function literalLength(text: string): number {
  load(text);
  return $literal(0);
}

const encoder = new TextEncoder();

function load(text) {
  length = text.length;
  codes = new Uint8Array(length + 1);
  const beyondAscii = /[^\\0-\\x7f]/g;
  encoder.encodeInto(text.replace(beyondAscii, " "), codes);
  while (beyondAscii.test(text)) codes[beyondAscii.lastIndex - 1] = ${BEYOND_ASCII};
  codes[length] = ${END_OF_INPUT};
}

function table(members) {
  const set = new Uint8Array(${END_OF_INPUT + 1});
  for (let i = 0; i < members.length; i++) set[members[i]] = 1;
  return set;
}

function skip(start) {
let p = start;
${spaces}
gaps[p] = p - start;
if (p > furthest) furthest = p;
return p;
}

function leaf(rule, start, end) {
  stack[top++] = { rule, start, end, children: NO_CHILDREN };
  return skip(end);
}

function node(rule, start, p, base) {
  stack[base] = { rule, start, end: p - gaps[p], children: stack.slice(base, top) };
  top = base + 1;
}

function recall(entry) {
  if (entry === null) return -1;
  stack[top++] = entry;
  return skip(entry.end);
}

${functions.join("\n\n")}
`;
}

function ruleFunction(rules: Rules, compiler: TermCompiler, name: string, options: MatcherOptions): string {
  const shape = shapeOf(rules, name);
  const mode = shape === "leaf" ? "lexical" : shape === "nothing" ? "predicate" : "tree";
  const body = (fail: string): string => compiler.compile(bodyOf(rules, name), mode, fail);
  if (options.repeated.has(name)) {
    return `var ${name}Start = -1, ${name}End = -1;
function $${name}(p) {
if (p === ${name}Start) return ${name}End;
${name}Start = p;
${body(`return ${name}End = -1;`)}
return ${name}End = p;
}`;
  }
  const locals = shape === "leaf" ? "" : "const start = p, base = top;\nlet next;\n";
  if (!options.memoised.has(name)) {
    return `function $${name}(p) {\n${locals}${body("return -1;")}\n${finish(name, shape)}\nreturn p;\n}`;
  }
  return `const memo${name} = new Map();
function $${name}(p) {
const entry = memo${name}.get(p);
if (entry !== undefined) return recall(entry);
if (depthLeft === 0) ${options.speculative.has(name) ? "{ gaveUp = true; return -1; }" : "throw TOO_DEEP;"}
depthLeft--;
${locals}rule: {
${body("break rule;")}
${finish(name, shape)}
memo${name}.set(start, stack[base]);
depthLeft++;
return p;
}
memo${name}.set(start, null);
depthLeft++;
return -1;
}`;
}

function finish(name: string, shape: Shape): string {
  const makeNode = `node("${name}", start, p, base);`;
  switch (shape) {
    case "leaf":
    case "nothing":
    case "choice":
      return "";
    case "wrapper":
      return `if (top !== base + 1) ${makeNode}`;
    case "node":
      return makeNode;
  }
}
