import { luaSources } from "../../generated/runtime-sources.js";
import { remembered } from "../../lower/remembered.js";
import type { Block, Statement, Variable } from "../ast.js";
import { assign, blank, declare, global, local } from "../build.js";
import { readDefinitions } from "../read-lua.js";
import type { Target } from "../targets.js";
import { declaredVariables, forEachExpression } from "../walk.js";

// The Lua core in runtime/lua, read as trees so that only the definitions in use are emitted.

interface Definition {
  readonly statement: Statement;
  /** The other definitions that it names. */
  readonly uses: readonly string[];
  /** The methods of `Faults` that it calls. */
  readonly faults: readonly string[];
}

const variables = new Map<string, Variable>();
const definitionsByFile = new Map<string, Map<string, Definition>>();
const filesByName = new Map<string, string[]>();

for (const [path, text] of Object.entries(luaSources)) {
  for (const [, name] of text.matchAll(/^local (?:function )?(\w+)/gm))
    remembered(filesByName, name, () => []).push(path);
}

export function coreVariable(name: string): Variable {
  return remembered(variables, name, () => ({ name }));
}

function readFile(path: string): Map<string, Definition> {
  const statements = readDefinitions(luaSources[path], (name) =>
    filesByName.has(name) ? local(coreVariable(name)) : global(name),
  );
  return new Map(
    statements.map((statement) => {
      const uses = new Set<string>();
      const faults: string[] = [];
      forEachExpression([statement], (node) => {
        if (node.kind === "local" && variables.get(node.variable.name) === node.variable) uses.add(node.variable.name);
        const isFault =
          node.kind === "index" && node.table.kind === "local" && node.table.variable === coreVariable("Faults");
        if (isFault && node.key.kind === "string") faults.push(node.key.bytes);
      });
      const [{ name }] = declaredVariables(statement);
      uses.delete(name);
      return [name, { statement, uses: [...uses], faults }];
    }),
  );
}

function definitionOf(name: string, target: Target): Definition {
  const paths = filesByName.get(name) ?? [];
  const path =
    paths.find((one) => one.startsWith(`${target.integers}/`) || one.startsWith(`${target.bits}/`)) ??
    paths.find((one) => !one.includes("/"));
  const definition = path && remembered(definitionsByFile, path, () => readFile(path)).get(name);
  if (!definition) throw new Error(`the Lua core has no ${name} for ${target.name}`);
  return definition;
}

export interface Core {
  readonly names: ReadonlySet<string>;
  readonly faults: ReadonlySet<string>;
  readonly statements: Block;
}

/** The wanted definitions and all that they need, each after those that it names wherever a cycle allows. */
export function selectCore(wanted: Iterable<string>, target: Target): Core {
  const names = new Set<string>();
  const faults = new Set<string>();
  const statements: Statement[] = [];
  const open = new Set<string>();
  const declaredAhead = new Set<string>();

  function add(name: string): void {
    if (open.has(name) && !declaredAhead.has(name)) {
      declaredAhead.add(name);
      statements.push(declare(coreVariable(name)));
    }
    if (names.has(name)) return;
    names.add(name);
    const { statement, uses, faults: raised } = definitionOf(name, target);
    open.add(name);
    uses.forEach(add);
    open.delete(name);
    for (const fault of raised) faults.add(fault);
    const isFunction = statement.kind === "localFunction";
    const value = isFunction ? statement.value : statement.kind === "declare" ? statement.values[0] : undefined;
    if (isFunction && statements.at(-1) !== blank) statements.push(blank);
    statements.push(value && declaredAhead.has(name) ? assign(local(coreVariable(name)), value) : statement);
    if (isFunction) statements.push(blank);
  }

  [...wanted].sort().forEach(add);
  return { names, faults, statements };
}
