import { memoize } from "../algorithms/memoize.js";
import { literalType } from "../ir/build.js";
import { isNonNull } from "../ir/effects.js";
import type { IrField, IrFunction, RuntimeType, Selector } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import type { Call, Dispatch, Expression } from "../ir/nodes.js";
import { type AliasSet, findAliasSets } from "./alias-sets.js";
import { CallGraph } from "./call-graph.js";
import { mayPolluteHeap } from "./heap-pollution.js";
import { type KeyEncoding, type KeyPlan, planKeys } from "./key-encodings.js";
import { activatedBy, type Activation, storageOf } from "./mod-ref.js";
import type { OpenMembers } from "./open-members.js";
import type { Reachability } from "./reachability.js";
import { SettledFields } from "./settled-fields.js";

/** An operation that depends on no order and hands out no view. */
export interface Operation {
  /** The method of `moonbean.internal.TableMaps` that performs it. */
  readonly helper: string;
  /** Whether it may add a key. */
  readonly adds?: true;
  readonly removes?: true;
  /** Whether its result tells a key whose value is null from a missing key. */
  readonly seesNull?: true;
  /** Whether it stores its last argument, which may be null. */
  readonly storesArgument?: true;
  /** Whether its last argument is a function, and whether that is given the key. */
  readonly calls?: "with key" | "without key";
}

/** By the method's class, name and number of parameters. */
const operations = new Map<string, Operation>([
  ["Map.size/0", { helper: "size", seesNull: true }],
  ["Map.isEmpty/0", { helper: "isEmpty", seesNull: true }],
  ["Map.clear/0", { helper: "clear", removes: true }],
  ["Map.containsKey/1", { helper: "contains", seesNull: true }],
  ["Map.get/1", { helper: "get" }],
  ["Map.getOrDefault/2", { helper: "getOrDefault", seesNull: true }],
  ["Map.put/2", { helper: "put", adds: true, storesArgument: true }],
  ["Map.putIfAbsent/2", { helper: "putIfAbsent", adds: true, storesArgument: true }],
  ["Map.remove/1", { helper: "remove", removes: true }],
  ["Map.computeIfAbsent/2", { helper: "computeIfAbsent", adds: true, calls: "with key" }],
  ["Map.computeIfPresent/2", { helper: "computeIfPresent", removes: true, calls: "with key" }],
  ["Map.compute/2", { helper: "compute", adds: true, calls: "with key" }],
  ["Map.merge/3", { helper: "merge", adds: true, calls: "without key" }],
  ["Collection.size/0", { helper: "size" }],
  ["Collection.isEmpty/0", { helper: "isEmpty" }],
  ["Collection.clear/0", { helper: "clear", removes: true }],
  ["Collection.contains/1", { helper: "contains" }],
  ["Collection.add/1", { helper: "add", adds: true }],
  ["Collection.remove/1", { helper: "discard", removes: true }],
]);

export function operationOf({ slot }: Selector): Operation | undefined {
  if (slot.owner.packageName !== "java.util") return undefined;
  return operations.get(`${slot.owner.name}.${slot.name}/${slot.parameterTypes.length}`);
}

const hashedClasses = ["HashMap", "LinkedHashMap", "HashSet", "LinkedHashSet"].map((name) => `java.util.${name}`);

/** Whether it makes an empty map or set. An `EnumMap` must be given a class literal, which cannot be null. */
function isEmptyMap({ callee, operands }: Call): boolean {
  if (callee.role !== "factory" || operands.length > 1) return false;
  if (hashedClasses.includes(callee.owner.name)) return operands.every(({ type }) => type === "int");
  return isEnumMap(callee) && literalType(operands[0]) !== undefined;
}

function isEnumMap(factory: IrFunction): boolean {
  return factory.owner.name === "java.util.EnumMap";
}

/** How one node that makes or uses a bare table is to be written. It is a list so that the query cache can compare it. */
export type TablePlan = readonly [
  counts: boolean,
  keepsNull: boolean,
  refusesNullKey: boolean,
  encoding: KeyEncoding | undefined,
  ...keyFields: IrField[],
];

/**
 * Finds the maps and sets that can be bare Lua tables: nothing sees their order or takes a view of them, and their keys
 * can index a table. Gives a plan for each node that makes or uses one.
 */
export function findTableMaps(reached: Reachability, open: OpenMembers): ReadonlyMap<Expression, TablePlan> {
  const plans = new Map<Expression, TablePlan>();
  const sets = findAliasSets(reached, open, isEmptyMap).filter(({ uses }) =>
    uses.every(({ node }) => operationOf(node.selector)),
  );
  if (sets.length === 0) return plans;
  const trustsGenerics = !mayPolluteHeap(reached);
  let graph: CallGraph | undefined;
  const keyTypeOf = ({ argumentType }: Dispatch): RuntimeType | undefined =>
    trustsGenerics ? argumentType?.generic : argumentType?.checked;
  const settled = new SettledFields(reached, open);
  const keyPlans = new Map<RuntimeType, KeyPlan | undefined>();
  const keyPlanOf = (type: RuntimeType | undefined): KeyPlan | undefined =>
    type && memoize(keyPlans, type, () => planKeys(reached, settled, type));

  for (const set of sets) {
    const nodes = set.uses.map(({ node }) => node);
    const keyTypes = new Set(nodes.filter(({ operands }) => operands.length > 1).map(keyTypeOf));
    const all = [...keyTypes].map((type) => keyPlanOf(type)?.[0]);
    // Packed keys of two classes could be the same number.
    if (all.includes(undefined) || (all.includes("fields") && keyTypes.size > 1)) continue;
    const refusesNullKey = set.sources.some(({ callee }) => isEnumMap(callee));
    if (refusesNullKey && !isPlainEnumMap(set, keyTypes)) continue;
    const hasFunctions = nodes.some((node) => operationOf(node.selector)?.calls);
    if (hasFunctions && mayChangeWhileComputing(reached, (graph ??= new CallGraph(reached)), set)) continue;

    const counts = nodes.some(({ selector }) => /^(size|isEmpty)$/.test(selector.slot.name));
    const keepsNull = nodes.some(({ selector }) => operationOf(selector)?.seesNull) && nodes.some(mayStoreNull);
    for (const source of set.sources) plans.set(source, [counts, keepsNull, refusesNullKey, undefined]);
    for (const node of nodes) {
      const [encoding, ...fields] = (node.operands.length > 1 ? keyPlanOf(keyTypeOf(node)) : undefined) ?? [];
      plans.set(node, [counts, keepsNull, refusesNullKey, encoding, ...fields]);
    }
  }
  return plans;
}

/**
 * An `EnumMap` refuses a key of another enum, so all its keys must be known to be of its own. It also refuses null, but
 * only after it has handed the key to a function, and the check of a bare table would come too early for that.
 */
function isPlainEnumMap({ sources, uses }: AliasSet, keyTypes: ReadonlySet<RuntimeType | undefined>): boolean {
  if (uses.some(({ node }) => operationOf(node.selector)?.calls === "with key")) return false;
  const keyClassOf = ({ callee, operands }: Call): RuntimeType | undefined =>
    isEnumMap(callee) ? literalType(operands[0]) : undefined;
  const classes = new Set([...keyTypes, ...sources.map(keyClassOf)]);
  return classes.size === 1 && !classes.has(undefined);
}

function mayStoreNull({ selector, operands }: Dispatch): boolean {
  const value = operands[operands.length - 1];
  return !!operationOf(selector)?.storesArgument && !isNonNull(value) && !unboxedValue(value);
}

/** The primitive that a node puts in a box. */
export function unboxedValue(node: Expression): Expression | undefined {
  if (node.kind !== "call" || node.callee.symbol?.name !== "valueOf" || node.operands.length !== 1) return undefined;
  const { owner } = node.callee;
  const isBox = isLibrary(owner) && /^java\.lang\.(Boolean|Byte|Short|Character|Long|Float|Double)$/.test(owner.name);
  return isBox && node.operands[0].type !== "reference" ? node.operands[0] : undefined;
}

/** Whether the function given to a compute method may change the map, for which the JVM's map would throw. */
function mayChangeWhileComputing(reached: Reachability, graph: CallGraph, { uses }: AliasSet): boolean {
  const changers = new Set<Activation>();
  const started = new Set<Activation>();
  for (const { node, user } of uses) {
    const { adds, removes, calls } = operationOf(node.selector) as Operation;
    if (adds ?? removes) changers.add(user);
    if (!calls) continue;
    const given = node.operands[node.operands.length - 1];
    if (given.kind !== "allocate" || !given.of.lambda) return true;
    started.add(given.of.lambda);
  }
  for (const activation of started) {
    if (changers.has(activation)) return true;
    if (!("role" in activation)) {
      for (const callee of graph.startedBy(activation)) started.add(callee);
      continue;
    }
    for (const node of reached.codeOf(activation).mentions) {
      if (storageOf(node) === "everything") return true;
      for (const next of activatedBy(node)) started.add(next);
    }
  }
  return false;
}
