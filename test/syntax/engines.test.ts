import fc from "fast-check";
import { readFileSync } from "node:fs";
import { grammar, type Node } from "ohm-js";
import { describe, expect, test } from "vitest";
import { isLexical, readRules, shapeOf } from "../../scripts/matcher/rules.js";
import { tokens } from "../../src/syntax/errors/tokens.js";
import { match } from "../../src/syntax/match.js";
import { parse } from "./support.js";

const java = grammar(readFileSync(new URL("../../grammar.ohm", import.meta.url), "utf8"));
const rules = readRules(java, "CompilationUnit");
const sample = readFileSync(new URL("Sample.java", import.meta.url), "utf8");
const descriptor = `@Deprecated open module game.core {
  requires static transitive java.sql; requires transitive; exports game to a.b, c; opens game;
  uses game.Plugin; provides game.Plugin with game.One, game.Two;
}`;

interface Outline {
  readonly rule: string;
  readonly text?: string;
  readonly children: readonly Outline[];
}

/** The tree that the header of grammar.ohm describes, made from the parse of ohm-js. */
function ohmOutline(node: Node): Outline[] {
  if (node.isTerminal()) return [];
  const rule = node.ctorName;
  if (rule === "end") return [];
  if (!node.isIteration() && isLexical(rule)) return [{ rule, text: node.sourceString, children: [] }];
  return branch(node, childrenOf(node).flatMap(ohmOutline));
}

/** ohm-js gives `(a b)*` as one list of each, so the order has to be restored. */
function childrenOf(node: Node): Node[] {
  const flat = (inner: Node): Node[] => (inner.isIteration() ? inner.children.flatMap(flat) : [inner]);
  return node.children.flatMap(flat).sort((a, b) => a.source.startIdx - b.source.startIdx);
}

function branch(node: Node, children: Outline[]): Outline[] {
  const shape = shapeOf(rules, node.ctorName);
  if (shape === "nothing") return [];
  if (shape === "choice" || (shape === "wrapper" && children.length === 1)) return children;
  return [{ rule: node.ctorName, children }];
}

function byOhm(text: string) {
  const result = java.match(text, "CompilationUnit");
  if (result.failed()) return undefined;
  const semantics = java.createSemantics().addOperation("outline", {
    _nonterminal() {
      return ohmOutline(this);
    },
  });
  return semantics(result).outline()[0];
}

function byMatcher(text: string) {
  const result = match(text);
  if (result.kind !== "matched") return undefined;
  const outline = ({ rule, start, end, children }: typeof result.tree): Outline =>
    isLexical(rule) ? { rule, text: text.slice(start, end), children: [] } : { rule, children: children.map(outline) };
  return outline(result.tree);
}

/** A text with one token replaced by another of its tokens, or by nothing. */
function mutations(text: string) {
  const all = [...tokens(text)];
  const spellings = all.map(({ start, end }) => text.slice(start, end));
  return fc
    .tuple(fc.constantFrom(...all), fc.oneof(fc.constant(""), fc.constantFrom(...spellings)))
    .map(([{ start, end }, other]) => text.slice(0, start) + other + text.slice(end));
}

describe("ohm-js and the generated matcher", () => {
  test.each([
    ["a class", sample],
    ["a module", descriptor],
    ["a compact file", "int größe = 1; /* é */ void main() {}"],
    ["an empty file", ""],
  ])("build the same tree for %s", (_, text) => {
    expect(byMatcher(text)).toBeDefined();
    expect(byMatcher(text)).toEqual(byOhm(text));
  });

  test("accept the same mutations", () => {
    const agree = (text: string) => {
      expect(match(text).kind === "matched").toBe(java.match(text).succeeded());
    };
    fc.assert(fc.property(fc.oneof(mutations(sample), mutations(descriptor)), agree), { seed: 1, numRuns: 150 });
  });
});

test("a mutation gives either an AST or errors", () => {
  const isDecided = (text: string) => {
    const { unit, errors } = parse(text);
    expect(unit === undefined).toBe(errors.length > 0);
  };
  fc.assert(fc.property(mutations(sample), isDecided), { seed: 2, numRuns: 1000 });
});
