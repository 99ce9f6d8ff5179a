import { annotationText, luaName } from "../../check/interop/annotations.js";
import type * as typed from "../../check/typed.js";
import { isString } from "../../check/types/type.js";
import { ANYTHING, PURE, READS, THROWS_NULL, THROWS_OTHER, WRITES } from "../../ir/effects.js";
import type { Expression, Native, NativeCall } from "../../ir/nodes.js";
import { INT } from "../../ir/ranges.js";
import { hostValue } from "../interop/host-nodes.js";
import { valueType } from "../program.js";
import { retype } from "./conversions.js";

type Facts = Pick<NativeCall, "effects" | "range" | "isNonNull" | "callsBack">;

const size = { low: 0, high: INT.high };

function each(names: string, facts: Facts): [string, Facts][] {
  return names.split(" ").map((name) => [name, facts]);
}

/**
 * The effects and results of the JDK subset's natives. One that is not listed may do anything except call back into
 * Java.
 */
const knownFacts = new Map<string, Facts>([
  ...each("+ - ^ or orFalse isNil mistaken floorDouble atan2 log10 joinInts advanceSeed seedBits", { effects: PURE }),
  ...each("{} .. type intToString longToString doubleToString charToString", { effects: PURE, isNonNull: true }),
  ...each("isIdentityHash", { effects: READS }),
  ...each("classObject classOf className", { effects: PURE, isNonNull: true }),
  ...each("getmetatable isInstance isAssignable", { effects: PURE }),
  ...each("tableOf", { effects: THROWS_NULL, isNonNull: true }),
  ...each("[] rawget", { effects: READS | THROWS_NULL }),
  ...each("[]=", { effects: WRITES | THROWS_NULL }),
  ...each("#", { effects: READS | THROWS_NULL, range: size }),
  ...each("stringLength countUnits", { effects: THROWS_NULL, range: size }),
  ...each("byte", { effects: THROWS_NULL, range: { low: 0, high: 255 } }),
  ...each("sub upper lower stringTrim", { effects: THROWS_NULL, isNonNull: true }),
  ...each("stringIndexOf lastIndexInAscii", { effects: THROWS_NULL, range: { low: -1, high: INT.high - 1 } }),
  ...each("hasPlainCase hasLoneSurrogate stringHash stringContains plainDecimal", { effects: THROWS_NULL }),
  ...each("isAsciiText plainInt plainFixed", { effects: PURE }),
  ...each("replaceBytes rep", { effects: THROWS_NULL | THROWS_OTHER, isNonNull: true }),
  ...each("concat", { effects: READS | THROWS_OTHER, isNonNull: true }),
  ...each("mend", { effects: PURE, isNonNull: true }),
  ...each("stringCharAt intFloorMod", { effects: THROWS_NULL | THROWS_OTHER }),
  // These never throw, but must not be moved out of the test of their divisor.
  ...each("floorQuotient", { effects: THROWS_OTHER }),
  ...each("floorRemainder", { effects: THROWS_OTHER, range: { low: 0, high: INT.high - 1 } }),
  ...each("stringSlice stringRest", { effects: THROWS_NULL | THROWS_OTHER, isNonNull: true }),
  ...each("writeOut writeErr flushFile", { effects: WRITES }),
  ...each("newArrayLike copyObject", { effects: ANYTHING, isNonNull: true }),
  ...each("enumConstants descriptionOf", { effects: ANYTHING, callsBack: true }),
]);

/** A native of the JDK subset, which takes and gives values as the runtime holds them. */
export function lowerNativeCall({ method }: Pick<typed.Call, "method">, operands: readonly Expression[]): Expression {
  const type = valueType(method.result);
  const operator = annotationText(method, "Operator");
  if (operator === "()") return retype(operands[0], type);
  if (operator === "bare") return hostValue("same", type, operands[0]);
  const name = operator ?? luaName(method);
  const table = annotationText(method.owner, "Extern");
  let native: Native = { kind: "global", path: table ? [table, name] : [name] };
  if (operator) native = { kind: "operator", name };
  else if (annotationText(method.owner, "Extern", "module")) native = { kind: "core", name };
  const facts = knownFacts.get(name) ?? { effects: table === "math" ? PURE : ANYTHING };
  return { kind: "native", type, native, operands, isText: isString(method.result), ...facts };
}
