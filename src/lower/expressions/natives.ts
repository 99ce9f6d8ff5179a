import type * as typed from "../../check/typed.js";
import type { Modifiers } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { defaultValue } from "../ir/build.js";
import { ANYTHING, PURE, READS, THROWS_NULL, THROWS_OTHER, WRITES } from "../ir/effects.js";
import type { Expression, Native, NativeCall } from "../ir/nodes.js";
import { INT } from "../ir/ranges.js";
import { valueType } from "../program.js";
import { retype } from "./conversions.js";

type Facts = Pick<NativeCall, "effects" | "range" | "isNonNull">;

const size = { low: 0, high: INT.high };

function each(names: string, facts: Facts): [string, Facts][] {
  return names.split(" ").map((name) => [name, facts]);
}

/** What is known of the natives of the JDK subset. Any other may do anything. */
const knownFacts = new Map<string, Facts>([
  ...each("+ - ^ floorDouble atan2 log10 joinInts advanceSeed seedBits", { effects: PURE }),
  ...each("{} .. type intToString longToString doubleToString charToString", { effects: PURE, isNonNull: true }),
  ...each("[]", { effects: READS | THROWS_NULL }),
  ...each("[]=", { effects: WRITES | THROWS_NULL }),
  ...each("#", { effects: READS | THROWS_NULL, range: size }),
  ...each("stringLength", { effects: THROWS_NULL, range: size }),
  ...each("stringCharAt intFloorMod", { effects: THROWS_NULL | THROWS_OTHER }),
  ...each("stringSlice", { effects: THROWS_NULL | THROWS_OTHER, isNonNull: true }),
  ...each("writeOut writeErr flushFile", { effects: WRITES }),
  ...each("newArrayLike copyObject", { effects: ANYTHING, isNonNull: true }),
]);

/** The text of an annotation's element. Undefined without the annotation, and empty without the element. */
function annotationText(modifiers: Modifiers | undefined, annotation: string, element = "value"): string | undefined {
  const found = modifiers?.annotations.find(({ type }) => type.name === annotation);
  const value = found?.elements.find(({ name }) => name === element)?.value;
  return value?.kind === "literal" ? String(value.value) : found && "";
}

export function lowerNativeCall(context: Context, node: typed.Call, operands: readonly Expression[]): Expression {
  const { method } = node;
  const type = valueType(method.result);
  if (method.owner.provenance !== "runtime") {
    context.program.table.diagnostics.report(context.owner.file, node.at, "unsupported-native", method.name);
    return defaultValue(type);
  }
  const operator = annotationText(method.declaration?.modifiers, "Operator");
  if (operator === "()") return retype(operands[0], type);
  const name = operator ?? annotationText(method.declaration?.modifiers, "Name") ?? method.name;
  const { modifiers } = method.owner.declaration;
  const table = annotationText(modifiers, "Extern");
  let native: Native = { kind: "global", path: table ? [table, name] : [name] };
  if (operator) native = { kind: "operator", name };
  else if (annotationText(modifiers, "Extern", "module")) native = { kind: "core", name };
  const facts = knownFacts.get(name) ?? { effects: table === "math" ? PURE : ANYTHING };
  return { kind: "native", type, native, operands, ...facts };
}
