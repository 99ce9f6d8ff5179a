import { defaultValue, isFloating, isInt, isNull, not } from "../../ir/build.js";
import { isNonNull } from "../../ir/effects.js";
import type { ArrayType, IrClass } from "../../ir/entities.js";
import { isThrowable } from "../../ir/entities.js";
import { isTruthy } from "../../ir/flatten.js";
import type * as ir from "../../ir/nodes.js";
import { emptyElement } from "../../lower/expressions/arrays.js";
import { loneSurrogate } from "../../lower/expressions/strings.js";
import type { BinaryOperator, Expression, TableEntry } from "../ast.js";
import { binary, boolean, call, choice, index, list, local, nil, number, string, unary } from "../build.js";
import { emitCondition, membersOf } from "./conditions.js";
import type { Emitter } from "./emitter.js";
import { mayDispatchOnBuiltin } from "./emitter.js";
import { asFloat, emitFloatArithmetic, emitToFloating, emitTruncated, floatLiteral } from "./floats.js";
import { emitHost, emitPath } from "./host.js";
import { emitStaticTable } from "./initialization.js";
import { emitFloorQuotient, emitFloorRemainder, emitInt, emitUnwrapped, intLiteral } from "./ints.js";
import { emitSeedStep, emitLongArithmetic, longLiteral } from "./longs.js";

/** An array up to this long is written out rather than filled by a call. */
const MAX_SPELT_LENGTH = 8;

export function emitValue(emitter: Emitter, node: ir.Expression): Expression {
  const { references, facts } = emitter;
  switch (node.kind) {
    case "constant":
      return emitConstant(emitter, node);
    case "element":
      return node.type === "reference" ? binary("or", emitPlace(emitter, node), nil) : emitPlace(emitter, node);
    case "local":
      return emitter.lazy?.has(node.variable) ? emitInt(emitter, node) : local(node.variable);
    case "field":
    case "static":
      return emitPlace(emitter, node);
    case "length":
      return index(emitLoose(emitter, node.operand), "length");
    case "call":
      return call(
        index(emitStaticTable(emitter, node.callee.owner, node.triggers), facts.functionName(node.callee)),
        ...emitAll(emitter, node.operands),
      );
    case "dispatch":
      return emitDispatch(emitter, node);
    case "native":
      return emitNative(emitter, node);
    case "allocate":
      return emitAllocate(emitter, node);
    case "newArray":
      return emitNewArray(emitter, node.of, node.operand);
    case "arrayLiteral":
      return arrayOf(
        emitter,
        node.of,
        node.operands.map((operand) => emitStored(emitter, operand)),
      );
    case "classTable":
      return node.of.kind === "class" ? references.members(node.of) : references.classTable(node.of);
    case "arithmetic":
      if (node.type === "int") return emitInt(emitter, node);
      return node.type === "long" ? emitLongArithmetic(emitter, node) : emitFloatArithmetic(emitter, node);
    case "negate":
      return node.operand.kind === "constant"
        ? floatLiteral(emitter, -Number(node.operand.value))
        : unary("-", emitValue(emitter, node.operand));
    case "convert":
      return emitConvert(emitter, node, node.operand);
    case "not":
    case "compare":
    case "logical":
    case "isInstance":
      return emitCondition(emitter, node, true);
    case "conditional":
      return emitConditional(emitter, node);
    case "concat":
      return emitConcat(emitter, node.operands);
    case "sequence":
      throw new Error("a sequence was not flattened");
  }
}

function emitConditional(emitter: Emitter, node: ir.Conditional): Expression {
  const [whenTrue, whenFalse] = emitAll(emitter, [node.whenTrue, node.whenFalse]);
  const keepsOrder = isTruthy(node.whenTrue) || isNull(node.whenFalse);
  const condition = emitCondition(emitter, keepsOrder ? node.condition : not(node.condition));
  const [value, otherwise] = keepsOrder ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const isSame = condition.kind === "local" && value.kind === "local" && condition.variable === value.variable;
  return isSame ? binary("or", value, otherwise) : choice(condition, value, otherwise);
}

function emitAll(emitter: Emitter, nodes: readonly ir.Expression[]): Expression[] {
  return nodes.map((node) => emitValue(emitter, node));
}

/** Emits a reference that is only indexed or tested, so that an array's `false` need not be turned into `nil`. */
export function emitLoose(emitter: Emitter, node: ir.Expression): Expression {
  return node.kind === "element" ? emitPlace(emitter, node) : emitValue(emitter, node);
}

/** Emits a value for storing in an array, where null is `false`. */
export function emitStored(emitter: Emitter, node: ir.Expression): Expression {
  if (isNull(node)) return boolean(false);
  const lua = emitLoose(emitter, node);
  return isNonNull(node) || node.kind === "element" ? lua : binary("or", lua, boolean(false));
}

export function emitPlace(emitter: Emitter, node: ir.Place): Expression {
  switch (node.kind) {
    case "local":
      return local(node.variable);
    case "field":
      return index(emitLoose(emitter, node.operand), emitter.facts.fieldName(node.field));
    case "static":
      return index(emitStaticTable(emitter, node.field.owner, node.triggers), emitter.facts.fieldName(node.field));
    case "element":
      // The index need not be wrapped: one that has overflowed finds no element, and the array's metatable then wraps
      // it. LuaJIT compiles better code if it is wrapped with `tobit` all the same.
      return index(
        emitLoose(emitter, node.array),
        (emitter.target.compilesTraces ? emitValue : emitUnwrapped)(emitter, node.index),
      );
  }
}

export function emitConstant(emitter: Emitter, { type, value }: ir.ConstantValue): Expression {
  if (value === null) return nil;
  if (typeof value === "boolean") return boolean(value);
  if (typeof value === "bigint") return longLiteral(emitter, value);
  if (typeof value === "number") return isFloating(type) ? floatLiteral(emitter, value) : intLiteral(emitter, value);
  return loneSurrogate.test(value) ? emitter.references.callCore("loneSurrogates", string(value)) : string(value);
}

function emitDispatch(emitter: Emitter, node: ir.Dispatch): Expression {
  const { selector, operands } = node;
  const method = emitter.facts.slotName(selector.slot);
  const [receiver, rest] = [emitLoose(emitter, operands[0]), emitAll(emitter, operands.slice(1))];
  if (!mayDispatchOnBuiltin(emitter, node)) return { kind: "call", callee: receiver, method, arguments: rest };
  return call(index(membersOf(emitter, receiver, selector.receiver), method), receiver, ...rest);
}

function emitNative(emitter: Emitter, { native, operands, isFallback }: ir.NativeCall): Expression {
  const { references } = emitter;
  if (native.kind === "host") return emitHost(emitter, native.form, native.name, operands);
  if (native.kind === "path") return emitPath(emitter, native);
  if (native.kind === "function")
    return index(references.members(native.callee.owner), emitter.facts.functionName(native.callee));
  const values = emitAll(emitter, operands);
  if (native.kind === "core" && native.name === "stringLength" && values[0].kind === "local" && !isFallback) {
    const isShortAscii = binary("==", index(references.core("shortAscii"), values[0]), values[0]);
    return choice(isShortAscii, unary("#", values[0]), references.callCore(native.name, values[0]));
  }
  if (native.kind === "core" && native.name === "classObject" && operands[0].kind === "classTable") {
    return references.classLiteral(operands[0].of, values);
  }
  if (native.kind === "core" && (native.name === "advanceSeed" || native.name === "seedBits")) {
    const inlined = emitSeedStep(emitter, native.name, operands, values[0]);
    if (inlined) return inlined;
  }
  if (native.kind === "core") return references.callCore(native.name, ...values);
  if (native.kind === "global") return call(references.library(...native.path), ...values);
  const [first, second] = values;
  switch (native.name) {
    case "{}":
      return list(values);
    case "sharedValues":
      return binary("or", index(first, "__values"), references.callCore("shareValues", first, second));
    case "tableOf":
      return index(first, "__table");
    case "[]":
      return index(first, second);
    case "#":
      return unary("#", first);
    case "mistaken":
      return emitter.target.confusesControlBytes ? binary("~=", first, second) : boolean(false);
    case "charAt":
      // The general function also reports an index past the end, where there is no byte.
      return choice(
        first,
        call(references.library("string", "byte"), second, values[2]),
        references.callCore("stringCharAt", second, values[3]),
      );
    case "indexOf": {
      const found = call(references.library("string", "find"), ...values, boolean(true));
      return binary("-", binary("or", found, number(0)), number(1));
    }
    case "floorQuotient":
      return emitFloorQuotient(emitter, first, second);
    case "floorRemainder":
      return emitFloorRemainder(emitter, first, second);
    case "isNil":
      return binary("==", first, nil);
    case "orFalse":
      return emitStored(emitter, operands[0]);
    case "textKey":
      return emitTextKey(emitter, operands[0]);
    case "or":
      return binary("or", emitLoose(emitter, operands[0]), second);
    default:
      return binary(native.name as BinaryOperator, first, second);
  }
}

/** A string as the key of a table. Where the VM may be Fengari, the string is written twice. */
function emitTextKey(emitter: Emitter, text: ir.Expression): Expression {
  const { references } = emitter;
  const plain = emitStored(emitter, text);
  if (!mayConfuseKey(emitter, text)) return plain;
  return choice(references.core("confusesKeys"), references.callCore("unconfusedKey", emitValue(emitter, text)), plain);
}

export function mayConfuseKey({ target }: Emitter, text: ir.Expression): boolean {
  return target.confusesControlBytes && (text.kind !== "constant" || /[\0-\x0f]/.test(String(text.value)));
}

/** A lambda that captures nothing is one object, kept in its class table under this key. */
export const SOLE_INSTANCE = "__instance";

export function isStateless(irClass: IrClass): boolean {
  return irClass.lambda !== undefined && irClass.captures.length === 0;
}

/**
 * The constructor names every field, even the null ones, so that Lua sizes the table once. An exception leaves them
 * out, because its size matters more than its speed.
 */
function emitAllocate(emitter: Emitter, { of, fields, operands }: ir.Allocate): Expression {
  const { references, facts } = emitter;
  if (isStateless(of)) return index(references.members(of), SOLE_INSTANCE);
  const isSparse = isThrowable(of);

  const unset = facts
    .heldFields(of)
    .filter((field) => !fields.includes(field) && !(isSparse && field.type === "reference"));
  const values = [...operands, ...unset.map(({ type }) => defaultValue(type))];
  const entries = [...fields, ...unset].map((field, position): TableEntry => {
    return { key: string(facts.fieldName(field)), value: emitValue(emitter, values[position]) };
  });
  return call(references.library("setmetatable"), { kind: "table", entries }, references.members(of));
}

function emitNewArray(emitter: Emitter, of: ArrayType, length: ir.Expression): Expression {
  const { references } = emitter;
  const empty = emitValue(emitter, emptyElement(of.element));
  const known = length.kind === "constant" ? Number(length.value) : -1;
  if (known >= 0 && known <= MAX_SPELT_LENGTH) return arrayOf(emitter, of, Array<Expression>(known).fill(empty));
  return references.callCore("newArray", references.classTable(of), emitValue(emitter, length), empty);
}

function arrayOf({ references }: Emitter, of: ArrayType, elements: readonly Expression[]): Expression {
  const entries = elements.map((value, position): TableEntry =>
    position === 0 ? { key: number(0), value } : { value },
  );
  entries.push({ key: string("length"), value: number(elements.length) });
  return call(references.library("setmetatable"), { kind: "table", entries }, references.classTable(of));
}

function emitConvert(emitter: Emitter, node: ir.Expression, operand: ir.Expression): Expression {
  const { references, target } = emitter;
  if (node.type === "reference" || operand.type === "reference") return emitValue(emitter, operand);
  if (isFloating(node.type)) return emitToFloating(emitter, node, operand);
  if (!isFloating(operand.type)) {
    if (isInt(node.type)) return emitInt(emitter, node);
    return target.integers === "int64" ? emitValue(emitter, operand) : asFloat(emitter, emitValue(emitter, operand));
  }
  if (node.type === "long") return references.callCore("doubleToLong", emitValue(emitter, operand));
  if (node.type === "int") return emitTruncated(emitter, operand);
  return emitInt(emitter, { kind: "convert", type: node.type, operand: { kind: "convert", type: "int", operand } });
}

function emitConcat(emitter: Emitter, operands: readonly ir.Expression[]): Expression {
  const mayBeFloat = emitter.target.integers === "unknown";
  const pieces = operands.map((operand) => {
    const lua = emitValue(emitter, operand);
    return mayBeFloat && isInt(operand.type) ? emitter.references.callCore("intToString", lua) : lua;
  });
  if (pieces.length === 1 && !mayBeFloat) pieces.push(string(""));
  return pieces.reduceRight((rest, piece) => binary("..", piece, rest));
}
