import { isNaming } from "../../src/algorithms/structural-equality.js";
import type { Statement, Variable } from "../../src/lua/ast.js";
import { global, local } from "../../src/lua/build.js";
import type { Definition } from "../../src/lua/link/core.js";
import { readDefinitions } from "../../src/lua/read-lua.js";
import { declaredVariables, forEachExpression } from "../../src/lua/walk.js";
import { tags } from "../../src/syntax/packed-trees.js";
import type { Packer } from "./packer.js";
import type { SourceText } from "./sources.js";

type TopLevel = ReadonlyMap<string, Variable>;

/** The definitions of the Lua core under each name, as src/lua/link/core.ts reads them. */
export function packCore(packer: Packer, sources: readonly SourceText[]): SourceText[] {
  const names = sources.flatMap(([, text]) =>
    Array.from(text.matchAll(/^local (?:function )?(\w+)/gm), ([, name]) => name),
  );
  const topLevel: TopLevel = new Map(names.map((name) => [name, { name }]));
  const definitions = sources.flatMap(([path, text]) => {
    const statements = readDefinitions(text, (name) => {
      const variable = topLevel.get(name);
      return variable ? local(variable) : global(name);
    });
    return statements.map((statement) => describe(path, statement, topLevel));
  });
  return [...topLevel].map(([name, variable]) => {
    const own = definitions.filter(({ statement }) => declaredVariables(statement)[0] === variable);
    return [name, JSON.stringify(pack(packer, own, topLevel))];
  });
}

function describe(path: string, statement: Statement, topLevel: TopLevel): Definition {
  const uses = new Set<string>();
  const faults: string[] = [];
  forEachExpression([statement], (node) => {
    if (node.kind === "local" && topLevel.get(node.variable.name) === node.variable) uses.add(node.variable.name);
    const isFault =
      node.kind === "index" && node.table.kind === "local" && node.table.variable === topLevel.get("Faults");
    if (isFault && node.key.kind === "string") faults.push(node.key.bytes);
  });
  uses.delete(declaredVariables(statement)[0].name);
  return { path, statement, uses: [...uses], faults };
}

/** A variable or a label has a number, unless it is another definition. */
function pack(packer: Packer, definitions: readonly Definition[], topLevel: TopLevel): unknown {
  const numbers = new Map<object, number>();
  return packer.pack(definitions, (node, key) => {
    if (!isNaming(key)) return undefined;
    const { name } = node as Variable;
    if (topLevel.get(name) === node) return [tags.variable, name];
    if (!numbers.has(node)) numbers.set(node, numbers.size);
    return [tags.variable, name, numbers.get(node)];
  });
}
