import { readSources } from "../../scripts/library/sources.js";
import { annotationOn, annotationText, isHostMethod, isPlain, luaName } from "../../src/check/interop/annotations.js";
import { isConstructor, isStatic } from "../../src/check/symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../src/check/symbols/symbols.js";
import type { Type } from "../../src/check/types/type.js";
import { newClassTable } from "../../src/driver/check-sources.js";

// What the compiler knows of `lua.love`, as a Lua table for fixtures/love-survey.

function typeName(type: Type): string {
  if (type.kind === "array") return `${typeName(type.element)}[]`;
  if (type.kind === "class") return type.symbol.qualifiedName.replace(/^[a-z.]+/, "");
  return type.kind === "primitive" ? type.name : type.kind;
}

function describeField(field: FieldSymbol) {
  return { name: luaName(field), type: typeName(field.type) };
}

function describeMethod(method: MethodSymbol) {
  const { owner } = method;
  return {
    name: luaName(method),
    table: isStatic(method) || isConstructor(method) ? annotationText(owner, "Extern") : undefined,
    parameters: method.parameterTypes.map((type, index) => ({
      name: method.parameterNames[index],
      type: typeName(type),
    })),
    spreads: method.isVarargs && !annotationOn(method, "TableVarargs"),
    collects: annotationOn(method, "MultiReturn") !== undefined,
    result: typeName(isConstructor(method) ? owner.rawType : method.result),
  };
}

function describeClass(symbol: ClassSymbol) {
  const constructors = symbol.constructors.filter((one) => annotationOn(one, "Name"));
  const natives = symbol.methods.filter((one) => isHostMethod(one) && !annotationOn(one, "Operator"));
  return {
    name: typeName(symbol.rawType),
    parent: symbol.supertypes.map(typeName).at(0),
    constants: symbol.classKind === "enum" ? symbol.enumConstants.map(luaName) : undefined,
    components: annotationOn(symbol, "MultiReturn") && symbol.components.map(describeField),
    fields: isPlain(symbol) ? symbol.fields.map(describeField) : undefined,
    functions: [...constructors, ...natives].map(describeMethod),
  };
}

function asLua(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(asLua).join(",\n")}}`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "nil";
  const entries = Object.entries(value).map(([key, held]) => `${key} = ${asLua(held)}`);
  return `{${entries.join(", ")}}`;
}

/** The classes of the bindings, with their member classes. `RawStrings` binds Lua's own library instead. */
export function loveClasses(): ClassSymbol[] {
  const table = newClassTable({});
  return readSources("java")
    .filter(([path]) => path.startsWith("lua/love/") && !path.endsWith("/RawStrings.java"))
    .map(([path]) => table.known(path.replace(/\.java$/, "").replaceAll("/", ".")))
    .flatMap((symbol) => [symbol, ...symbol.memberClasses.values()]);
}

/** A Lua module that lists the classes with their functions, and the names of the callbacks. */
export function loveModel(): string {
  const classes = loveClasses();
  const callbacks = classes.find(({ name }) => name === "Callbacks")?.methods.map(luaName);
  return `return ${asLua({ classes: classes.map(describeClass), callbacks })}`;
}
