import { report } from "../../check/names/env.js";
import type { ClassTable } from "../../check/symbols/class-table.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isCompatible } from "../../check/types/conversions.js";
import { erasure } from "../../check/types/substitution.js";
import { isClass, isString, showType } from "../../check/types/type.js";
import type { Type } from "../../check/types/type.js";
import {
  type Annotation,
  annotationsOn,
  choiceOf,
  classOf,
  flagOf,
  isWritten,
  numberOf,
  textOf,
  textsOf,
  valuesOf,
} from "./annotations.js";
import { receiverOf } from "./calls.js";
import { type CsvFormat, parseCsv } from "./csv.js";
import { code, ENGINE, literal, objects, quote, typeName } from "./java-text.js";
import { annotatedMethods, hierarchyOf } from "./methods.js";

/** The parameterized test that a source is for. */
export interface Consumer {
  readonly testClass: ClassSymbol;
  readonly method: MethodSymbol;
  readonly hasOneInstance: boolean;
  /** Filled in by a CSV source that names its columns. */
  readonly headers: string[];
}

/** Gives Java expressions, each for something that the engine can iterate over. */
type Reader = (annotation: Annotation, consumer: Consumer) => string[];

const readers = new Map<string, Reader>([
  ["ValueSource", readValues],
  ["CsvSource", readCsv],
  ["EnumSource", readEnum],
  ["MethodSource", (annotation, consumer) => readMembers(annotation, consumer, "method")],
  ["FieldSource", (annotation, consumer) => readMembers(annotation, consumer, "field")],
  ["NullSource", () => [objects(["null"])]],
  ["EmptySource", readEmpty],
]);

/** Java for each source of arguments. Undefined when the method names none. */
export function sourcesOf(consumer: Consumer): string[] | undefined {
  const annotations = annotationsOn(consumer.method).filter(({ symbol }) => readers.has(symbol.name));
  if (annotations.length === 0) return undefined;
  return annotations
    .flatMap((annotation) => readers.get(annotation.symbol.name)?.(annotation, consumer) ?? [])
    .map((source) => code(`${ENGINE}.Sources.iterate(${source})`));
}

function refuse({ env, node, symbol }: Annotation, problem: string): [] {
  report(env, node.at, "bad-argument-source", symbol.name, problem);
  return [];
}

function readValues(annotation: Annotation): string[] {
  const given = annotation.symbol.methods.filter(({ name }) => valuesOf(annotation, name).length > 0);
  if (given.length !== 1) return refuse(annotation, "needs values of exactly one type");
  const [{ name, result }] = given;
  const values = valuesOf(annotation, name).flatMap((value) => {
    if (value.kind === "classLiteral") return `${typeName(value.of)}.class`;
    return value.kind === "constant" && result.kind === "array" ? literal(value.value, result.element) : [];
  });
  return [objects(values)];
}

function readCsv(annotation: Annotation, { headers }: Consumer): string[] {
  const [lines, block] = [textsOf(annotation, "value"), textOf(annotation, "textBlock")];
  if (lines.length > 0 === (block !== "")) return refuse(annotation, "needs either a value or a textBlock");
  const [character, text] = [numberOf(annotation, "delimiter"), textOf(annotation, "delimiterString")];
  if (character !== 0 && text !== "") return refuse(annotation, "has both a delimiter and a delimiterString");
  const format: CsvFormat = {
    delimiter: character === 0 ? text || "," : String.fromCharCode(character),
    quote: String.fromCharCode(numberOf(annotation, "quoteCharacter")),
    emptyValue: textOf(annotation, "emptyValue"),
    nullValues: textsOf(annotation, "nullValues"),
    trims: flagOf(annotation, "ignoreLeadingAndTrailingWhitespace"),
    hasComments: block !== "",
  };
  const rows = block === "" ? lines.flatMap((line) => parseCsv(line, format).slice(0, 1)) : parseCsv(block, format);
  if (rows.length < lines.length) return refuse(annotation, "has a blank record");
  if (flagOf(annotation, "useHeadersInDisplayName")) headers.push(...(rows.shift() ?? []).map(String));
  return [objects(rows.map((row) => objects(row.map((value) => (value === null ? "null" : quote(value))))))];
}

function readEnum(annotation: Annotation, { method }: Consumer): string[] {
  const first = method.parameterTypes.at(0);
  const inferred = first?.kind === "class" ? first.symbol : undefined;
  const symbol = isWritten(annotation, "value") ? classOf(annotation) : inferred;
  if (symbol?.classKind !== "enum") return refuse(annotation, "needs an enum, as its value or as the first parameter");
  const names = textsOf(annotation, "names");
  const mode = names.length === 0 ? "EXCLUDE" : choiceOf(annotation, "mode");
  if (mode === "INCLUDE" || mode === "EXCLUDE") {
    const constants = symbol.enumConstants.map(({ name }) => name);
    const unknown = names.find((name) => !constants.includes(name));
    if (unknown !== undefined) return refuse(annotation, `names ${unknown}, which is no constant of ${symbol.name}`);
    const chosen = constants.filter((name) => names.includes(name) === (mode === "INCLUDE"));
    return [objects(chosen.map((name) => `${symbol.qualifiedName}.${name}`))];
  }
  const least = mode === "MATCH_ALL" ? names.length : Number(mode === "MATCH_ANY");
  const most = mode === "MATCH_NONE" ? 0 : names.length;
  const patterns = names.map(quote).join(", ");
  return [`${ENGINE}.Sources.matching(${symbol.qualifiedName}.values(), ${least}, ${most}, ${patterns})`];
}

function readMembers(annotation: Annotation, consumer: Consumer, kind: "method" | "field"): string[] {
  return textsOf(annotation, "value").flatMap((written) => {
    const [, className, given] = /^(?:([^#]*)#)?(.*?)(?:\(\))?$/s.exec(written.trim()) ?? [];
    const name = given || consumer.method.name;
    const owner = className ? classNamed(annotation.env.table, className) : consumer.testClass;
    if (!owner) return refuse(annotation, `names the class ${className}, which cannot be found`);
    const member = findMember(owner, name, kind);
    const wanted = kind === "method" ? `method ${name}()` : `field ${name}`;
    if (!member) return refuse(annotation, `finds no ${wanted} in ${owner.name}`);
    if (!isStatic(member) && !(consumer.hasOneInstance && consumer.testClass.isSubclassOf(member.owner))) {
      return refuse(annotation, `needs the ${wanted} to be static, or else @TestInstance(PER_CLASS)`);
    }
    const type = member.kind === "method" ? member.result : member.type;
    if (type.kind === "void" || type.kind === "primitive") {
      return refuse(annotation, `needs a stream, an iterable or an array, and the ${wanted} gives ${showType(type)}`);
    }
    const supplied = member.kind === "field" && isClass(type, "java.util.function.Supplier") ? ".get()" : "";
    return `${receiverOf(member)}.${name}${kind === "method" ? "()" : supplied}`;
  });
}

function findMember(owner: ClassSymbol, name: string, kind: string): MethodSymbol | FieldSymbol | undefined {
  const nearestFirst = [owner, ...hierarchyOf(owner).reverse()];
  if (kind === "field") return nearestFirst.flatMap((one) => one.fieldNamed(name) ?? [])[0];
  const tests = annotatedMethods(owner, ["Test", "ParameterizedTest"]);
  return nearestFirst
    .flatMap((one) => one.methodsNamed(name))
    .find((method) => method.parameterTypes.length === 0 && !tests.includes(method));
}

/** By its binary name. */
function classNamed(table: ClassTable, name: string): ClassSymbol | undefined {
  const [topLevel, ...members] = name.split("$");
  return members.reduce((outer, member) => outer?.memberClasses.get(member), table.find(topLevel));
}

const emptyCollections = ["List", "Set", "Map", "NavigableSet", "NavigableMap"];

function readEmpty(annotation: Annotation, { method }: Consumer): string[] {
  const first = method.parameterTypes.at(0);
  const value = first && emptyValueOf(annotation.env.table, erasure(first));
  if (value !== undefined) return [objects([objects([value])])];
  // It may be JUnit's own, inside `@NullAndEmptySource`, so the error goes on the method.
  const problem = "needs a string, an array, a collection or a map as the first parameter";
  report(method.owner.env, method.at, "bad-argument-source", "EmptySource", problem);
  return [];
}

function emptyValueOf(table: ClassTable, type: Type): string | undefined {
  if (isString(type)) return '""';
  if (type.kind === "array") return `new ${typeName(type)} {}`;
  const isA = (name: string): boolean => isCompatible(table, type, table.known(`java.util.${name}`).rawType);
  if (type.kind !== "class" || !(isA("Collection") || isA("Map"))) return undefined;
  if (type.symbol.constructors.some(({ parameterTypes }) => parameterTypes.length === 0)) {
    return type.symbol.modifiers.has("abstract") ? undefined : `new ${typeName(type)}()`;
  }
  const fitting = emptyCollections.find((name) => table.known(`java.util.${name}`).isSubclassOf(type.symbol));
  return fitting && `java.util.Collections.empty${fitting}()`;
}
