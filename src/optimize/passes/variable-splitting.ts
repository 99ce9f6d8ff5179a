import { memoize } from "../../algorithms/memoize.js";
import { NewObjects } from "../../analysis/new-objects.js";
import { assign, conditional, declare, defaultValue, field, local, when } from "../../ir/build.js";
import { isDroppable, isNonNull } from "../../ir/effects.js";
import type { IrField, RuntimeType } from "../../ir/entities.js";
import { hasField, isLibrary } from "../../ir/entities.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { rewriteExpressions, rewriteStatements } from "../../ir/walk.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Variable splitting: a variable that holds one of several objects, and is used only to read their final fields,
 * becomes one variable per field.
 *
 *     if (c) v = new Optional(x);          if (c) v_value = new Optional(x).value;
 *     else v = Optional.NONE;        =>    else v_value = null;
 *     use(v.value);                        use(v_value);
 *
 * The new objects then no longer escape into the variable, and scalar replacement removes them.
 */
export const variableSplitting: FunctionPass = {
  name: "variable-splitting",
  appliesTo: ({ counts }) => counts.allocations > 0,
  run: splitVariables,
};

/** With more fields, copying them all may cost more than the allocation saves. */
const MAX_FIELDS = 4;

/** What a function does with one variable. */
interface Holder {
  /** The values that it is given, with each conditional taken apart. */
  readonly sources: Expression[];
  /** The variables that it is copied to. */
  readonly copies: Variable[];
  /** The fields that are read from it or from its copies. */
  readonly fields: Set<IrField>;
  fieldReads: number;
}

function splitVariables(unit: FunctionUnit): Body {
  const parts = new Map<Variable, Map<IrField, Variable>>();
  for (const [variable, { fields }] of findSplittable(unit)) {
    const nameOf = ({ name }: IrField): string => (variable.isWritten ? `${variable.name}_${name}` : name);
    parts.set(variable, new Map([...fields].map((one) => [one, { name: nameOf(one), type: one.type }])));
  }

  const newObjects = new NewObjects(unit.body);
  const isRemovable = (node: Expression): boolean =>
    isReadable(node) || (node.kind === "local" && newObjects.isNew(node.variable));

  /** Whether a read in each branch of a conditional would let an object go. */
  function isWorthTakingApart(choices: readonly Expression[]): boolean {
    return choices.some(isRemovable) && choices.every((choice) => choice.kind === "local" || isReadable(choice));
  }

  function read(object: Expression, of: IrField): Expression {
    if (isEmptyOptional(object)) return defaultValue(of.type);
    if (object.kind === "conditional" && isWorthTakingApart(choicesOf(object))) {
      return conditional(object.condition, read(object.whenTrue, of), read(object.whenFalse, of));
    }
    if (object.kind === "allocate" && isDroppable(object) && hasField(object.of, of)) {
      return object.operands[object.fields.indexOf(of)] ?? defaultValue(of.type);
    }
    const part = object.kind === "local" ? parts.get(object.variable)?.get(of) : undefined;
    return part ? local(part) : field(object, of);
  }

  function store(own: ReadonlyMap<IrField, Variable>, value: Expression, origin: Statement["origin"]): Body {
    if (value.kind === "conditional") {
      return [when(value.condition, store(own, value.whenTrue, origin), store(own, value.whenFalse, origin), origin)];
    }
    const out: Statement[] = [];
    const object = value.kind === "local" || isEmptyOptional(value) ? value : keep(out, value, origin);
    return [...out, ...[...own].map(([of, part]) => assign(local(part), read(object, of), origin))];
  }

  const withReads = rewriteExpressions(unit.body, (node) => {
    const value = node.kind === "field" ? read(node.operand, node.field) : node;
    return node.kind === "field" && value.kind === "field" && value.operand === node.operand ? node : value;
  });
  if (parts.size === 0) return withReads === unit.body ? withReads : flatten(withReads);
  const body = rewriteStatements(withReads, (node) => {
    const variable = storedBy(node);
    const own = variable && parts.get(variable);
    if (!own || (node.kind !== "declare" && node.kind !== "assign")) return node;
    const declared = node.kind === "declare" ? [...own.values()] : [];
    const stores = node.operand ? store(own, node.operand, node.origin) : [];
    return [...declared.map((part) => declare(part, undefined, node.origin)), ...stores];
  });
  return flatten(body);
}

function findSplittable({ body, usage, context }: FunctionUnit): Map<Variable, Holder> {
  const holders = new Map<Variable, Holder>();
  const holderOf = (variable: Variable): Holder =>
    memoize(holders, variable, () => ({ sources: [], copies: [], fields: new Set(), fieldReads: 0 }));
  /** The variables that are declared with a new object, and keep it. Scalar replacement deals with those. */
  const named = new Map<Variable, RuntimeType>();
  const declared = new Set<Variable>();
  const storedFields = new Set<IrField>();
  visit(body, {
    operation: (node) => {
      if (node.kind !== "field" || node.operand.kind !== "local") return;
      const holder = holderOf(node.operand.variable);
      holder.fields.add(node.field);
      holder.fieldReads++;
    },
    statement: (node) => {
      if (node.kind === "assign" && node.target.kind === "field") storedFields.add(node.target.field);
      const variable = storedBy(node);
      if (variable?.type !== "reference" || (node.kind !== "declare" && node.kind !== "assign")) return;
      if (node.kind === "declare" && node.operand?.kind === "allocate" && usage.get(variable)?.stores === 0) {
        named.set(variable, node.operand.of);
        return;
      }
      if (node.kind === "declare") declared.add(variable);
      for (const source of node.operand ? choicesOf(node.operand) : []) {
        holderOf(variable).sources.push(source);
        if (source.kind === "local") holderOf(source.variable).copies.push(variable);
      }
    },
  });

  // The candidates are the variables that a new object reaches.
  const found = new Map<Variable, Holder>();
  const isNew = (node: Expression): boolean =>
    node.kind === "allocate" || (node.kind === "local" && named.has(node.variable));
  for (const [variable, holder] of holders) if (holder.sources.some(isNew)) found.set(variable, holder);
  for (const { copies } of found.values()) for (const copy of copies) found.set(copy, holderOf(copy));

  function typeOf(node: Expression): RuntimeType | undefined {
    if (node.kind === "local") return named.get(node.variable) ?? node.variable.holds;
    if (node.kind === "allocate") return node.of;
    const type = node.kind === "call" ? node.callee.symbol?.result : node.kind === "static" && node.field.symbol?.type;
    return type ? context.declarations.runtimeType(type) : undefined;
  }

  function canSplit(variable: Variable, { sources, copies, fields, fieldReads }: Holder): boolean {
    const hasFields = (type: RuntimeType | undefined): boolean =>
      type?.kind === "class" && [...fields].every((one) => hasField(type, one));
    const canRead = (source: Expression): boolean =>
      (source.kind === "local" && found.has(source.variable)) ||
      ((isNonNull(source) || isEmptyOptional(source)) && (hasFields(variable.holds) || hasFields(typeOf(source))));
    return (
      declared.has(variable) &&
      usage.get(variable)?.reads === fieldReads + copies.length &&
      fields.size <= MAX_FIELDS &&
      [...fields].every((one) => context.isImmutable(one) && !storedFields.has(one)) &&
      copies.every((copy) => found.has(copy)) &&
      sources.every(canRead)
    );
  }

  for (let isChanged = found.size > 0; isChanged;) {
    isChanged = false;
    for (const [variable, holder] of found) {
      const { size } = holder.fields;
      for (const copy of holder.copies) holderOf(copy).fields.forEach((one) => holder.fields.add(one));
      if (!canSplit(variable, holder)) found.delete(variable);
      isChanged ||= holder.fields.size > size || !found.has(variable);
    }
  }
  return found;
}

function storedBy(node: Statement): Variable | undefined {
  if (node.kind === "declare") return node.variable;
  return node.kind === "assign" && node.target.kind === "local" ? node.target.variable : undefined;
}

function choicesOf(node: Expression): Expression[] {
  return node.kind === "conditional" ? [...choicesOf(node.whenTrue), ...choicesOf(node.whenFalse)] : [node];
}

/** Whether its fields are known without making or loading it. */
function isReadable(node: Expression): boolean {
  return node.kind === "allocate" || isEmptyOptional(node);
}

/** The one empty instance of `Optional`, or of `OptionalInt` and the like. Its fields have their default values. */
function isEmptyOptional(node: Expression): boolean {
  if (node.kind !== "static") return false;
  const { name, owner } = node.field;
  return name === "NONE" && isLibrary(owner) && owner.name.startsWith("java.util.Optional");
}
