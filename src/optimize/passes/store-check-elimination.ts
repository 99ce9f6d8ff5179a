import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import { isNull } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { isSubtypeOf, typeName } from "../../ir/entities.js";
import type { ArrayType, IrField } from "../../ir/entities.js";
import type { Assign, Expression, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { rewriteStatements } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Array store check elimination: removes the check for `ArrayStoreException` where it cannot fail.
 *
 *     Shape[] all = new Shape[n];        =>    Shape[] all = new Shape[n];
 *     checkStore(all, s); all[0] = s;          all[0] = s;
 *
 * A check cannot fail if the program creates no array of a subtype, or if every array that flows to the store was
 * created with exactly its static type.
 */
export const storeCheckElimination: ProgramPass = {
  name: "store-check-elimination",
  run: eliminateStoreChecks,
};

type Holder = Variable | IrField;

const copiers = ["copyOf", "copyOfRange", "copyArray", "newArrayLike"];

interface Stores {
  readonly stored: ReadonlyMap<Holder, readonly Expression[]>;
  readonly unknown: ReadonlySet<Holder>;
}

function findStores(reached: Reachability): Stores {
  const stored = new Map<Holder, Expression[]>();
  const unknown = new Set<Holder>();
  const record = (holder: Holder, value: Expression): number => memoize(stored, holder, () => []).push(value);
  for (const one of reached.functions) {
    const code = reached.codeOf(one);
    for (const parameter of code.parameters) unknown.add(parameter);
    visit(code.body, {
      statement: (node) => {
        if (node.kind === "declare" && node.operand) record(node.variable, node.operand);
        if (node.kind !== "assign" || node.target.kind === "element") return;
        record(node.target.kind === "local" ? node.target.variable : node.target.field, node.operand);
      },
      operation: (node) => {
        if (node.kind === "allocate") node.fields.forEach((field, index) => record(field, node.operands[index]));
      },
    });
  }
  return { stored, unknown };
}

function eliminateStoreChecks({ working, reached }: ProgramUnit): void {
  let stores: Stores | undefined;

  /** Whether every array that can flow here was made with exactly that type. */
  function isExactly(node: Expression, name: string, seen: Set<Holder>): boolean {
    if (node.kind === "newArray" || node.kind === "arrayLiteral") return typeName(node.of) === name;
    if (node.kind === "conditional")
      return isExactly(node.whenTrue, name, seen) && isExactly(node.whenFalse, name, seen);
    const isCopy =
      (node.kind === "call" &&
        node.callee.owner.name === "java.util.Arrays" &&
        copiers.includes(node.callee.symbol?.name ?? "")) ||
      (node.kind === "native" && node.native.kind === "core" && copiers.includes(node.native.name));
    if (isCopy)
      return (
        node.operands.slice(1).every(({ type }) => type !== "reference") && isExactly(node.operands[0], name, seen)
      );
    const holder =
      node.kind === "local" ? node.variable : node.kind === "field" || node.kind === "static" ? node.field : undefined;
    const { stored, unknown } = (stores ??= findStores(reached));
    if (!holder || unknown.has(holder)) return isNull(node);
    if (seen.has(holder)) return true;
    seen.add(holder);
    return (stored.get(holder) ?? []).every((value) => isExactly(value, name, seen));
  }

  const hasSubtypeByName = new Map<string, boolean>();
  function hasSubtype(type: ArrayType): boolean {
    const isProper = ([name, other]: [string, ArrayType]): boolean =>
      name !== typeName(type) && isSubtypeOf(other, type);
    return memoize(hasSubtypeByName, typeName(type), () => [...reached.arrays].some(isProper));
  }

  function mayFail({ target, operand, checkedAs }: Assign): boolean {
    if (!checkedAs || target.kind !== "element" || isNull(operand) || !hasSubtype(checkedAs)) return false;
    return !isExactly(target.array, typeName(checkedAs), new Set());
  }

  const hasChecks = ({ mentions }: Code): boolean => mentions.some((node) => node.kind === "assign" && node.checkedAs);
  working.rewrite(reached.functions, dropChecks, { mayFail }, hasChecks);
}

function dropChecks(code: Code, context: { mayFail(store: Assign): boolean }): Code {
  return code.withBody(
    rewriteStatements(code.body, (node) =>
      node.kind === "assign" && node.checkedAs && !context.mayFail(node) ? { ...node, checkedAs: undefined } : node,
    ),
  );
}
