import { expect, test } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import { javaSources } from "../../src/generated/runtime-sources.js";
import type { Block } from "../../src/syntax/ast.js";
import { parseUnit } from "../../src/syntax/parse.js";
import { findBodies, parsePostponingBodies } from "../../src/syntax/postponed-bodies.js";

function spelt(tree: unknown): string {
  return JSON.stringify(tree, (key, value) => {
    if (typeof value === "bigint") return `${value}n`;
    if (key === "file") return undefined;
    if (value?.kind !== "block") return value;
    const { at, statements, closeAt } = value as Block;
    return { at, statements, closeAt };
  });
}

const sample = String.raw`class A {
  /** Before \u0041. */ char f() { return '\u0041'; }
  /** After. */ void g() {}
  class B { Object h() { return new Object() { int i() { return "}é".length(); } }; } }
  abstract void j();
}`;

test("postponing the bodies changes no tree", () => {
  for (const [path, text] of Object.entries({ "A.java": sample, ...javaSources })) {
    const file = new SourceFile(path, text);
    const postponed = parsePostponingBodies(file, findBodies(file) ?? []);
    expect(spelt(postponed) === spelt(parseUnit(file, new Diagnostics())), path).toBe(true);
  }
});

test("a file with a syntax error is left to the parser that reports it", () => {
  expect(findBodies(new SourceFile("A.java", "class A { void f() { + } }"))).toBeUndefined();
});
