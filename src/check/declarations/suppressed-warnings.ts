import type * as ast from "../../syntax/ast.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { valuesOf } from "./annotation-lookup.js";

/** Whether a member or a class around a place in this class has a `@SuppressWarnings` that names the code. */
export function isSuppressed(symbol: ClassSymbol | undefined, at: number, code: string): boolean {
  if (!symbol) return false;
  const { declaration } = symbol;
  const member = declaration.members.findLast((one) => "at" in one && one.at <= at);
  const annotations = [declaration, member].flatMap((one) =>
    one && "modifiers" in one ? one.modifiers.annotations : [],
  );
  return annotations.some((one) => suppresses(one, code)) || isSuppressed(symbol.enclosing, at, code);
}

function suppresses(annotation: ast.Annotation, code: string): boolean {
  const namesCode = (value: ast.ElementValue): boolean => value.kind === "literal" && value.value === code;
  return annotation.type.name === "SuppressWarnings" && valuesOf(annotation).some(namesCode);
}
