import { isHostClass } from "../../check/interop/annotations.js";
import { checkAs } from "../../check/expressions/expression.js";
import { valuesOf } from "../../check/declarations/annotation-lookup.js";
import { memberEnv } from "../../check/names/env.js";
import { resolveType } from "../../check/names/resolve-type.js";
import type { ClassSymbol, FieldSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { Type } from "../../check/types/type.js";
import { isClass, isObject, isRaw, isString } from "../../check/types/type.js";
import { capturesOf } from "../captures.js";

// Which classes `lua.data` can save, and under which names. docs/saves.md says the same to the user.

/** Each collection and map that a field may be declared as, with the class that reading makes for it. */
export const savedCollections: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ArrayList: ["Collection", "SequencedCollection", "List"],
    LinkedHashSet: ["Set", "SequencedSet"],
    TreeSet: ["SortedSet", "NavigableSet"],
    ArrayDeque: ["Queue", "Deque"],
    LinkedHashMap: ["Map", "SequencedMap"],
    TreeMap: ["SortedMap", "NavigableMap"],
    LinkedList: [],
    Vector: [],
    Stack: [],
    PriorityQueue: [],
    HashSet: [],
    EnumSet: [],
    HashMap: [],
    EnumMap: [],
    Hashtable: [],
    "concurrent.ConcurrentHashMap": ["concurrent.ConcurrentMap"],
    "concurrent.CopyOnWriteArrayList": [],
  }).flatMap(([made, declared]) => [made, ...declared].map((name) => [`java.util.${name}`, `java.util.${made}`])),
);

/** Each class that is saved as its `toString`, with the static method or the constructor that reads it back. */
export const savedAsText: ReadonlyMap<string, readonly [name: string, parameter: string]> = new Map([
  ["java.math.BigInteger", ["<init>", "String"]],
  ["java.math.BigDecimal", ["<init>", "String"]],
  ["java.util.UUID", ["fromString", "String"]],
  ["java.time.Instant", ["parse", "CharSequence"]],
  ["java.time.Duration", ["parse", "CharSequence"]],
  ["java.time.LocalDate", ["parse", "CharSequence"]],
  ["java.time.LocalTime", ["parse", "CharSequence"]],
  ["java.time.LocalDateTime", ["parse", "CharSequence"]],
]);

/** Whether the class belongs to the program or to one of its libraries, rather than to the runtime. */
export function isOwn(symbol: ClassSymbol): boolean {
  return symbol.provenance !== "runtime";
}

/** The class and those of its superclasses that are the program's own, the highest first. */
export function ownLineage(symbol: ClassSymbol | undefined): ClassSymbol[] {
  return symbol && isOwn(symbol) ? [...ownLineage(symbol.superclass?.symbol), symbol] : [];
}

/** The fields that the class itself declares. An enum constant is saved by its name alone. */
export function savedFields(symbol: ClassSymbol): FieldSymbol[] {
  return symbol.classKind === "enum"
    ? []
    : symbol.fields.filter((one) => !isStatic(one) && !one.modifiers.has("transient"));
}

/** The names that `@SavedAs` gives, if it is there. */
export function givenNames(member: ClassSymbol | FieldSymbol): string[] | undefined {
  const env = memberEnv(member.kind === "class" ? member : member.owner, true);
  const node = member.declaration.modifiers.annotations.find(
    ({ type }) => type.name === "SavedAs" && isClass(resolveType(env, type), "lua.data.SavedAs"),
  );
  const names = (node ? valuesOf(node) : []).flatMap((given) => {
    const value =
      given.kind === "annotation" || given.kind === "elementArray" ? undefined : checkAs(env, given, env.table.string);
    return value?.kind === "constant" ? String(value.value) : [];
  });
  return names.length > 0 ? names : undefined;
}

export function savedNames(member: ClassSymbol | FieldSymbol): string[] {
  return givenNames(member) ?? [member.name];
}

/** A name in saved data that two of these would have. */
export function sharedName(members: readonly (ClassSymbol | FieldSymbol)[]): string | undefined {
  const names = members.flatMap((member) => [...new Set(savedNames(member))]);
  return names.find((name, index) => names.indexOf(name) < index);
}

/** Why no value of the type can be saved, leaving aside what the fields of the program's own classes hold. */
export function problemOfType(type: Type): string | undefined {
  if (type.kind === "array") return problemOfType(type.element);
  if (type.kind === "wildcard") return type.upper && problemOfType(type.upper);
  if (type.kind !== "class" || primitiveOf(type) || isString(type) || isObject(type)) return undefined;
  const { symbol } = type;
  const { name, qualifiedName } = symbol;
  if (isHostClass(symbol)) return `${name} stands for Lua values`;
  if (symbol.isMissing) return `${qualifiedName} is missing`;
  const isOptional = qualifiedName === "java.util.Optional";
  const isContainer = isOptional || savedCollections.has(qualifiedName);
  if (!isOwn(symbol) && !isContainer && !savedAsText.has(qualifiedName) && symbol.classKind !== "enum")
    return `${qualifiedName} has no saved form`;
  if (isRaw(type)) return `${name} lacks its type arguments`;
  if (isOptional && isClass(type.arguments[0], qualifiedName)) return "an Optional of an Optional has no saved form";
  return isContainer ? type.arguments.map(problemOfType).find(Boolean) : undefined;
}

/** Why the instances of one of the program's classes cannot be saved, leaving aside the types of its fields. */
export function problemOfDeclaration(symbol: ClassSymbol): string | undefined {
  const { name, classKind } = symbol;
  if (classKind === "annotation") return `${name} is an annotation`;
  if (symbol.nesting === "anonymous") return "its class has no name";
  if (symbol.isInnerMember) return `${name} is an inner class, and should be static`;
  if (capturesOf(symbol).length > 0) return `${name} captures variables`;
  const lineage = ownLineage(symbol);
  const base = classKind === "class" ? lineage[0].superclass : undefined;
  if (base && !isObject(base)) return `${name} extends ${base.symbol.qualifiedName}`;
  const members = classKind === "enum" ? symbol.enumConstants : lineage.flatMap(savedFields);
  const shared = sharedName(members);
  if (shared) return `${name} has two members that are saved as "${shared}"`;
  const reserved = members.flatMap(savedNames).find((saved) => ["@type", "@value", "@null"].includes(saved));
  if (reserved) return `the name "${reserved}" is reserved`;
  return lineage.length > 1 ? problemOfDeclaration(lineage[lineage.length - 2]) : undefined;
}

/** The message with which saving an instance fails at run time, if it does. */
export function problemOfClass(symbol: ClassSymbol): string | undefined {
  const own = problemOfDeclaration(symbol);
  if (own) return `${symbol.displayName} cannot be saved: ${own}`;
  for (const { name, type } of ownLineage(symbol).flatMap(savedFields)) {
    const problem = problemOfType(type);
    if (problem) return `${symbol.name}.${name} cannot be saved: ${problem}`;
  }
  return undefined;
}
