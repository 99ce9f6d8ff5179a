import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { asSuper, classesOf, meet, substitute } from "../types/substitution.js";
import { isSameType } from "../types/subtyping.js";
import { isObject, isProper } from "../types/type.js";
import type { ClassType, InferenceVariable, Type } from "../types/type.js";
import { Bounds } from "./bounds.js";

/**
 * The type of a pattern that names a generic record without type arguments, when it is matched against a value of type
 * `given` (JLS 18.5.5). Undefined when no type arguments fit.
 */
export function inferRecordType(table: ClassTable, record: ClassSymbol, given: Type): ClassType | undefined {
  const bounds = new Bounds(table);
  const fresh = (name: string): InferenceVariable => {
    const variable: InferenceVariable = { kind: "inference", name };
    bounds.declare(variable);
    return variable;
  };
  const opened = (argument: Type): Type => {
    const isCapture = argument.kind === "variable" && argument.captured !== undefined;
    if (argument.kind !== "wildcard" && !isCapture) return argument;
    const variable = fresh("?");
    if (argument.upper) bounds.add(variable, "upper", argument.upper);
    if (argument.lower) bounds.add(variable, "lower", argument.lower);
    return variable;
  };

  const parameters = record.typeParameters;
  const variables = parameters.map(({ name }) => fresh(name));
  for (const [index, { upper }] of parameters.entries()) {
    bounds.add(variables[index], "upper", substitute(upper, parameters, variables));
  }
  const candidate: ClassType = { ...record.rawType, arguments: variables };
  for (const symbol of classesOf(given)) {
    const [own, known] = [asSuper(candidate, symbol), asSuper(given, symbol)];
    if (!own || own.arguments.length !== known?.arguments.length) continue;
    if (!known.arguments.every((one, index) => isSameType(opened(one), own.arguments[index], bounds))) return undefined;
  }
  return bounds.failed ? undefined : { ...candidate, arguments: variables.map((one) => argumentFor(bounds, one)) };
}

/** A variable that is still open becomes a wildcard with what is known of it. */
function argumentFor(bounds: Bounds, variable: InferenceVariable): Type {
  const known = bounds.of(variable);
  if (known.instance) return known.instance;
  const proper = (types: readonly Type[]): Type[] => types.map((type) => bounds.apply(type)).filter(isProper);
  const upper = meet([bounds.table.object, ...proper(known.upper)]);
  return isObject(upper) ? { kind: "wildcard", lower: proper(known.lower).at(0) } : { kind: "wildcard", upper };
}
