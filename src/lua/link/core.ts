import { memoize } from "../../algorithms/memoize.js";
import { shapes } from "../../generated/runtime-shapes.js";
import { packedCore } from "../../generated/runtime-sources.js";
import { unpacker } from "../../syntax/packed-trees.js";
import type { Block, Statement, Variable } from "../ast.js";
import { assign, blank, declare, local } from "../build.js";
import type { Target } from "../targets.js";

// The Lua core in runtime/lua, read as trees so that only the definitions in use are emitted.

export interface Definition {
  /** The path of its file. The folder may limit it to some targets. */
  readonly path: string;
  readonly statement: Statement;
  /** The other definitions that it names. */
  readonly uses: readonly string[];
  /** The methods of `Faults` that it calls. */
  readonly faults: readonly string[];
}

/** The variable of each definition, which is the same in every file. */
const variables: ReadonlyMap<string, Variable> = new Map(Object.keys(packedCore).map((name) => [name, { name }]));

export function coreVariable(name: string): Variable {
  const variable = variables.get(name);
  if (!variable) throw new Error(`the Lua core has no ${name}`);
  return variable;
}

/** The definitions that have been unpacked so far, by name. */
export type CoreDefinitions = Map<string, readonly Definition[]>;

function unpackDefinitions(name: string): readonly Definition[] {
  const locals: Variable[] = [];
  const unpack = unpacker(shapes, ([, wish, index]) =>
    index === undefined ? coreVariable(wish as string) : (locals[index as number] ??= { name: wish as string }),
  );
  return Object.hasOwn(packedCore, name) ? (unpack(JSON.parse(packedCore[name])) as Definition[]) : [];
}

function findDefinition(definitions: CoreDefinitions, name: string, target: Target): Definition | undefined {
  const all = memoize(definitions, name, () => unpackDefinitions(name));
  return (
    all.find(({ path }) => target.hasAgent && path.startsWith("development/")) ??
    all.find(({ path }) => path.startsWith(`${target.integers}/`) || path.startsWith(`${target.bits}/`)) ??
    all.find(({ path }) => !path.includes("/"))
  );
}

function definitionOf(definitions: CoreDefinitions, name: string, target: Target): Definition {
  const definition = findDefinition(definitions, name, target);
  if (!definition) throw new Error(`the Lua core has no ${name} for ${target.name}`);
  return definition;
}

/** Every definition that the target has. */
export function wholeCore(target: Target): Core {
  const definitions: CoreDefinitions = new Map();
  const names = Object.keys(packedCore).filter((name) => findDefinition(definitions, name, target));
  return selectCore(definitions, names, target);
}

export interface Core {
  readonly names: ReadonlySet<string>;
  readonly faults: ReadonlySet<string>;
  readonly statements: Block;
}

/** The wanted definitions and all that they need, each after those that it names wherever a cycle allows. */
export function selectCore(definitions: CoreDefinitions, wanted: Iterable<string>, target: Target): Core {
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
    const { statement, uses, faults: raised } = definitionOf(definitions, name, target);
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
