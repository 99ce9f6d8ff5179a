import type { CodeNode } from "../check/flow/children.js";
import { gapIn } from "../check/missing/gaps.js";
import { constructorName } from "../check/symbols/symbols.js";
import { call, text } from "../ir/build.js";
import type { Statement } from "../ir/nodes.js";
import type { Context } from "./context.js";

const errors = { class: "NoClassDefFoundError", method: "NoSuchMethodError", field: "NoSuchFieldError" };

/** If the code needs something that is missing, the statement that throws in its place, as the JVM's linker would. */
export function throwForGap(context: Context, node: CodeNode): Statement | undefined {
  const { program, file } = context;
  const gap = context.isLibrary ? undefined : gapIn(program.table, file, node);
  if (!gap) return undefined;
  context.gaps.push(gap);
  const { kind, name } = gap.lack;
  const error = program.knownMethod(`java.lang.${errors[kind]}`, constructorName, "String");
  const operand = call(program.factoryOf(error), [text(kind === "class" ? name.replaceAll(".", "/") : name)]);
  return { kind: "throw", operand, origin: context.originAt(gap.file === file ? gap.at : node.at) };
}
