import type { Catalog } from "./catalog.js";
import { camelCase, constantCase, Names, objectMethodNames, pascalCase } from "./java-names.js";
import { angled, block, documentation, type Lines, nameAnnotation } from "./java-text.js";
import type { LuaClass, LuaType, Place, Signature, Slot, TypeParameter } from "./model.js";
import { isNamed, ITERATOR, LONG, variablesIn } from "./model.js";

const boxes: ReadonlyMap<string, string> = new Map([
  ["double", "Double"],
  ["int", "Integer"],
  ["long", "Long"],
  ["boolean", "Boolean"],
]);

const builtIn: ReadonlyMap<string, string> = new Map([
  ["string", "String"],
  ["number", "double"],
  ["integer", "int"],
  [LONG, "long"],
  ...["boolean", "true", "false"].map((name) => [name, "boolean"] as const),
  ...["any", "unknown", "userdata", "lightuserdata", "thread"].map((name) => [name, "Object"] as const),
]);

/** The names that mean a type of Lua's own, and so no class. */
export const builtInTypeNames: readonly string[] = [...builtIn.keys(), "table", "function", "nil", "void", "self"];

/** Each holds the values of those before it. */
const numbers = ["int", "long", "double"];

export const NEW_TABLE = '@Operator("{}")';

export function boxed(type: string): string {
  return boxes.get(type) ?? type;
}

function widens(from: string, to: string): boolean {
  return numbers.includes(from) && numbers.indexOf(from) < numbers.indexOf(to);
}

/** Gives the Java for Lua types inside one top-level type, and collects the member types that this takes. */
export class JavaTypes {
  readonly nested: Lines[] = [];
  private readonly names: Names;
  private readonly declared = new Map<string, string>();
  /** The erasures of the type variables that are in scope. */
  private readonly erasures = new Map<string, string>();
  /** The number of parameters of each functional interface among the member types. */
  private readonly arities = new Map<string, number>();
  private readonly expanding = new Set<string>();

  /** `place` is the declaration being translated. */
  constructor(
    private readonly catalog: Catalog,
    public place: Place,
    private readonly self?: LuaClass,
  ) {
    this.names = catalog.names.inner();
  }

  /** Brings type parameters into scope, in place of any earlier ones but the class's, and gives their declaration. */
  enterScope(parameters: readonly TypeParameter[] = []): string {
    this.erasures.clear();
    for (const name of this.self?.typeParameters ?? []) this.erasures.set(this.variable(name), "Object");
    const declarations = parameters.map(({ name, bound }) => {
      const java = bound && this.common(bound, name);
      this.erasures.set(this.variable(name), this.erasure(java ?? "Object"));
      return java ? `${this.variable(name)} extends ${java}` : this.variable(name);
    });
    return angled(declarations);
  }

  erasure(java: string): string {
    return java
      .replace(/<.*>/, "")
      .replace("...", "[]")
      .replace(/^[^[]+/, (name) => this.erasures.get(name) ?? name);
  }

  /** Equal for two types between which a lambda with no parameter types cannot choose (JLS 15.12.2.1). */
  lambdaErasure(erasure: string): string {
    return this.arities.has(erasure) ? `lambda/${this.arities.get(erasure)}` : erasure;
  }

  /** A type variable must not hide a class. */
  variable(name: string): string {
    return this.catalog.names.has(name) ? `${name}_` : name;
  }

  /** A class with its type arguments. Where any type will do, they are wildcards, unless it is a superclass. */
  classType(type: LuaType, hint: string, isSuperclass = false): string {
    const found = type.kind === "name" ? this.catalog.api.classes.get(type.name) : undefined;
    if (!found || type.kind !== "name") return "Object";
    const typeArguments = (found.typeParameters ?? []).map((_, index) => {
      const argument = type.arguments.at(index);
      const isAny = !argument || (isNamed(argument, "table") && !isMap(argument));
      const java = isAny ? "Object" : boxed(this.guarded(type, () => this.common(argument, hint)));
      return java === "Object" && !isSuperclass ? "?" : java;
    });
    return this.catalog.nameOf(found) + angled(typeArguments);
  }

  acceptsNil(type: LuaType): boolean {
    return this.optionsOf(type).some((option) => isNamed(option, "nil"));
  }

  /** One Java type for each kind of value that a parameter takes. `hint` names a member type, should one be needed. */
  alternatives(type: LuaType, hint: string): string[] {
    const types = this.valuesOf(type).map((option) => {
      if (isNamed(option, "function")) return "Runnable";
      return isNamed(option, "table") && !isMap(option) ? "LuaTable<?, ?>" : this.single(option, hint);
    });
    const distinct = [...new Set(types)].filter((one) => !types.some((other) => widens(one, other)));
    const widest = distinct.filter((one) => !distinct.some((other) => this.extends(one, other)));
    return widest.length > 0 ? widest : ["Object"];
  }

  /** The one Java type that holds every value. */
  common(type: LuaType, hint: string): string {
    const values = this.valuesOf(type);
    // Lua's `false` arrives as null where an object is declared.
    const options = values.length > 1 ? values.filter((option) => !isNamed(option, "false")) : values;
    const isMixed = options.length > 1 && options.some(({ kind }) => kind === "shape" || kind === "function");
    const single = (option: LuaType): string =>
      option.kind === "choice" && options.length > 1 ? "String" : this.single(option, hint);
    const types = isMixed ? [] : [...new Set(options.map(single))];
    const holdsAll = (one: string): boolean =>
      types.every((other) => other === one || this.extends(other, one) || widens(other, one));
    const found = types.find(holdsAll) ?? "Object";
    if (options.length < values.length && boxes.has(found) && found !== "boolean") return "Object";
    return this.acceptsNil(type) ? boxed(found) : found;
  }

  /** Several results make a record. */
  result(results: readonly Slot[], hint: string): string {
    if (results.length === 0 || (results.length === 1 && isNamed(results[0].type, "nil", "void"))) return "void";
    if (results.length === 1) return this.common(results[0].type, `${hint} result`);
    const names = new Names(objectMethodNames);
    const components = results.map(({ name, type }, index) => {
      const component = names.claim(/\w/.test(name) ? camelCase(name) : `value${index + 1}`);
      return `${this.common(type, `${hint} ${component}`)} ${component}`;
    });
    const list = components.join(", ");
    const name = `${hint.replace(/^get(?=[_A-Z])/, "")} result`;
    const variables = this.variablesIn(results.map(({ type }) => type));
    const write = (name: string): Lines => ["@MultiReturn", `public record ${name}${variables}(${list}) {}`];
    return this.declare(variables + list, name, write) + variables;
  }

  namesMemberType(java: string): boolean {
    return [...this.declared.values()].some((name) => java.split(/[^\p{L}\d_]+/u).includes(name));
  }

  /** Whether one top-level class is a proper subclass of another. */
  extends(subclass: string, superclass: string): boolean {
    const { catalog } = this;
    const found = catalog.classCalled(subclass);
    return found !== undefined && catalog.superclassesOf(found).some((one) => catalog.nameOf(one) === superclass);
  }

  /** The declaration for a function type, a table's shape, or a choice of strings. */
  declaration(type: LuaType, name: string, isNested: boolean): Lines {
    const members = (own: Lines[]): Lines[] => (isNested ? own : [...own, ...this.nested]);
    const generic = name + this.variablesIn([type]);
    if (type.kind === "function") {
      this.arities.set(name, type.signature.parameters.filter((parameter) => parameter.name !== "...").length);
      return [
        "@FunctionalInterface",
        ...block(`public interface ${generic}`, members([[this.callback(type.signature, name)]])),
      ];
    }
    if (type.kind === "shape") {
      const names = new Names();
      const fields = type.fields.map((field) => this.field(field, names, "public"));
      const heading = `public ${isNested ? "static " : ""}class ${generic}`;
      if (type.isPlain) return ["@Plain", ...block(heading, members(fields))];
      return ["@Extern", ...block(heading, members([...fields, [NEW_TABLE, `public ${name}() {}`]]))];
    }
    const names = new Names();
    const constants = (this.catalog.constantsOf(type) ?? []).map((value) => {
      const constant = names.claim(constantCase(value));
      return `${[...nameAnnotation(value, constant), constant].join(" ")},`;
    });
    return block(`public enum ${name}`, [constants]);
  }

  field(field: Slot, names: Names, modifiers: string): Lines {
    const name = names.claim(field.javaName ?? camelCase(field.name));
    const type = isNamed(field.type, "function") ? "Runnable" : this.common(field.type, field.name);
    return [...documentation(field), ...nameAnnotation(field.name, name), `${modifiers} ${type} ${name};`];
  }

  /** A Java lambda has to declare every parameter, so those that have no name in Lua are left out. */
  private callback({ parameters, results }: Signature, hint: string): string {
    const names = new Names();
    const list = parameters
      .filter(({ name }) => name !== "...")
      .map(({ name, type, javaName }) => `${this.common(type, name)} ${names.claim(javaName ?? camelCase(name))}`);
    return `${this.result(results, hint)} call(${list.join(", ")});`;
  }

  private single(type: LuaType, hint: string): string {
    switch (type.kind) {
      case "string":
        return "String";
      case "variable":
        return this.variable(type.name);
      case "union":
        return this.common(type, hint);
      case "array":
        return `${this.guarded(type, () => this.common(type.element, hint))}[]`;
      case "choice":
      case "function":
      case "shape": {
        const key = JSON.stringify(type, (name, value: unknown) => (name === "description" ? undefined : value));
        return this.declare(key, hint, (name) => this.declaration(type, name, true)) + this.variablesIn([type]);
      }
      case "name":
        return this.byName(type, hint);
    }
  }

  private byName(type: LuaType & { kind: "name" }, hint: string): string {
    const { catalog, self } = this;
    const { name } = type;
    if (name === "table") {
      const parts = isMap(type)
        ? type.arguments.map((part) => boxed(this.guarded(type, () => this.common(part, hint))))
        : ["Object", "Object"];
      return `LuaTable<${parts.join(", ")}>`;
    }
    if (name === ITERATOR) {
      const values = type.arguments.map((value) => ({ name: "", type: value }));
      return `LuaIterator<${boxed(this.result(values, `${hint} step`))}>`;
    }
    const found = name === "self" ? self : catalog.api.classes.get(name);
    if (found?.typeParameters?.length) return this.classType(type, hint);
    const known = builtIn.get(name) ?? catalog.aliasNames.get(name) ?? (found && catalog.nameOf(found));
    if (known === undefined && name !== "function")
      catalog.api.skip(this.place, name, "no file declares this type, so it is Object");
    return known ?? "Object";
  }

  /** A member type is static, so it declares the type variables that it uses. */
  private variablesIn(types: readonly LuaType[]): string {
    return angled(variablesIn(types).map((name) => this.variable(name)));
  }

  /** An alias may hold itself, as one for JSON does, and no Java type can. */
  private guarded(type: LuaType, translate: () => string): string {
    const key = JSON.stringify(type);
    if (this.expanding.has(key)) return "Object";
    this.expanding.add(key);
    const result = translate();
    this.expanding.delete(key);
    return result;
  }

  private declare(key: string, hint: string, write: (name: string) => Lines): string {
    let name = this.declared.get(key);
    if (name === undefined) {
      name = this.names.claim(pascalCase(hint), pascalCase(`${hint} type`));
      this.declared.set(key, name);
      const lines = write(name);
      this.nested.push(lines);
    }
    return name;
  }

  private valuesOf(type: LuaType): LuaType[] {
    return this.optionsOf(type).filter((option) => !isNamed(option, "nil", "void"));
  }

  /** The alternatives of a type, through unions and the aliases that have no Java type of their own. */
  private optionsOf(type: LuaType, seen = new Set<string>()): LuaType[] {
    if (type.kind === "union") return type.options.flatMap((option) => this.optionsOf(option, seen));
    const alias = type.kind === "name" ? this.catalog.api.aliases.get(type.name) : undefined;
    if (!alias || this.catalog.aliasNames.has(alias.name)) return [type];
    return seen.has(alias.name) ? [] : this.optionsOf(alias.type, seen.add(alias.name));
  }
}

function isMap(type: LuaType): boolean {
  return type.kind === "name" && type.arguments.length === 2;
}
