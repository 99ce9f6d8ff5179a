import { expect, test } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import { shapes } from "../../src/generated/runtime-shapes.js";
import { javaSources, javaTrees } from "../../src/generated/runtime-sources.js";
import type { Block } from "../../src/syntax/ast.js";
import { unpackUnit } from "../../src/syntax/packed-trees.js";
import { parseUnit } from "../../src/syntax/parse.js";

function spelt(tree: unknown): string {
  return JSON.stringify(tree, (key, value) => {
    if (typeof value === "bigint") return `${value}n`;
    if (key === "file" || key === "doc") return undefined;
    if (value?.kind !== "block") return value;
    const { at, statements, closeAt } = value as Block;
    return { at, statements, closeAt };
  });
}

test("each file of the JDK subset unpacks to what the parser gives", () => {
  for (const [path, text] of Object.entries(javaSources)) {
    const file = new SourceFile(path, text);
    expect(spelt(unpackUnit(file, javaTrees[path], shapes)) === spelt(parseUnit(file, new Diagnostics())), path).toBe(
      true,
    );
  }
});
