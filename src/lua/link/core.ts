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

/** The text from a top-level `local` up to the next. */
interface Source {
  readonly path: string;
  readonly text: string;
  definition?: Definition;
}

const variables = new Map<string, Variable>();
const sourcesByName = new Map<string, Source[]>();
for (const [path, whole] of Object.entries(luaSources)) {
  for (const text of whole.split(/^(?=local )/m)) {
    const name = /^local (?:function )?(\w+)/.exec(text)?.[1];
    if (name) remembered(sourcesByName, name, () => []).push({ path, text });
  }
}

export function coreVariable(name: string): Variable {
  return remembered(variables, name, () => ({ name }));
}

function read({ path, text }: Source): Definition {
  const [statement, other] = readDefinitions(text, (name) =>
    sourcesByName.has(name) ? local(coreVariable(name)) : global(name),
  );
  if (other) throw new Error(`${path} has a statement that is no definition`);
  const uses = new Set<string>();
  const faults: string[] = [];
  forEachExpression([statement], (node) => {
    if (node.kind === "local" && variables.get(node.variable.name) === node.variable) uses.add(node.variable.name);
    const isFault =
      node.kind === "index" && node.table.kind === "local" && node.table.variable === coreVariable("Faults");
    if (isFault && node.key.kind === "string") faults.push(node.key.bytes);
  });
  uses.delete(declaredVariables(statement)[0].name);
  return { statement, uses: [...uses], faults };
}

function definitionOf(name: string, target: Target): Definition {
  const sources = sourcesByName.get(name) ?? [];
  const source =
    sources.find(({ path }) => path.startsWith(`${target.integers}/`) || path.startsWith(`${target.bits}/`)) ??
    sources.find(({ path }) => !path.includes("/"));
  if (!source) throw new Error(`the Lua core has no ${name} for ${target.name}`);
  return (source.definition ??= read(source));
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
