import type { Catalog } from "./catalog.js";
import { camelCase, constantCase, Names, objectMethodNames, pascalCase } from "./java-names.js";
import { block, documentation, type Lines, nameAnnotation } from "./java-text.js";
import { isNamed, type LuaClass, type LuaType, type Place, type Signature, type Slot } from "./model.js";

const boxes: ReadonlyMap<string, string> = new Map([
  ["double", "Double"],
  ["int", "Integer"],
  ["boolean", "Boolean"],
]);

const builtIn: ReadonlyMap<string, string> = new Map([
  ["string", "String"],
  ["number", "double"],
  ["integer", "int"],
  ...["boolean", "true", "false"].map((name) => [name, "boolean"] as const),
  ...["any", "unknown", "userdata", "lightuserdata", "thread"].map((name) => [name, "Object"] as const),
]);

export const NEW_TABLE = '@Operator("{}")';

export function boxed(type: string): string {
  return boxes.get(type) ?? type;
}

/** Gives the Java for Lua types inside one top-level type, and collects the member types that this takes. */
export class JavaTypes {
  readonly nested: Lines[] = [];
  private readonly names: Names;
  private readonly declared = new Map<string, string>();
  private readonly expanding = new Set<string>();

  /** `place` is the declaration being translated. */
  constructor(
    private readonly catalog: Catalog,
    public place: Place,
    private readonly self?: LuaClass,
  ) {
    this.names = catalog.names.copy();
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
    const distinct = [...new Set(types)].filter((one) => one !== "int" || !types.includes("double"));
    const widest = distinct.filter((one) => !distinct.some((other) => this.extends(one, other)));
    return widest.length > 0 ? widest : ["Object"];
  }

  /** The one Java type that holds every value. */
  common(type: LuaType, hint: string): string {
    const values = this.valuesOf(type);
    // Lua's `false` arrives as null where an object is declared.
    const options = values.length > 1 ? values.filter((option) => !isNamed(option, "false")) : values;
    const isMixed = options.length > 1 && options.some(({ kind }) => kind === "shape" || kind === "function");
    const types = isMixed ? [] : [...new Set(options.map((option) => this.single(option, hint)))];
    const holdsAll = (one: string): boolean =>
      types.every((other) => other === one || this.extends(other, one) || (other === "int" && one === "double"));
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
    return this.declare(list, name, (name) => ["@MultiReturn", `public record ${name}(${list}) {}`]);
  }

  namesMemberType(java: string): boolean {
    return [...this.declared.values()].some((name) => java.split(/[^\p{L}\d_]+/u).includes(name));
  }

  /** Whether one top-level class is a proper subclass of another. */
  extends(subclass: string, superclass: string): boolean {
    const { catalog } = this;
    const found = catalog.classes.find((one) => catalog.nameOf(one) === subclass);
    return found !== undefined && catalog.superclassesOf(found).some((one) => catalog.nameOf(one) === superclass);
  }

  /** The declaration for a function type, a table's shape, or a choice of strings. */
  declaration(type: LuaType, name: string, isNested: boolean): Lines {
    const members = (own: Lines[]): Lines[] => (isNested ? own : [...own, ...this.nested]);
    if (type.kind === "function") {
      return [
        "@FunctionalInterface",
        ...block(`public interface ${name}`, members([[this.callback(type.signature, name)]])),
      ];
    }
    if (type.kind === "shape") {
      const names = new Names();
      const fields = type.fields.map((field) => this.field(field, names, "public"));
      const heading = `public ${isNested ? "static " : ""}class ${name}`;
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
    const name = names.claim(camelCase(field.name));
    const type = isNamed(field.type, "function") ? "Runnable" : this.common(field.type, field.name);
    return [...documentation(field), ...nameAnnotation(field.name, name), `${modifiers} ${type} ${name};`];
  }

  /** A Java lambda has to declare every parameter, so those that have no name in Lua are left out. */
  private callback({ parameters, results }: Signature, hint: string): string {
    const names = new Names();
    const list = parameters
      .filter(({ name }) => name !== "...")
      .map(({ name, type }) => `${this.common(type, name)} ${names.claim(camelCase(name))}`);
    return `${this.result(results, hint)} call(${list.join(", ")});`;
  }

  private single(type: LuaType, hint: string): string {
    switch (type.kind) {
      case "string":
        return "String";
      case "union":
        return this.common(type, hint);
      case "array":
        return `${this.guarded(type, () => this.common(type.element, hint))}[]`;
      case "function":
      case "shape": {
        const key = JSON.stringify(type, (name, value: unknown) => (name === "description" ? undefined : value));
        return this.declare(key, hint, (name) => this.declaration(type, name, true));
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
    const found = name === "self" ? self : catalog.api.classes.get(name);
    const known = builtIn.get(name) ?? catalog.aliasNames.get(name) ?? (found && catalog.nameOf(found));
    if (known === undefined && name !== "function")
      catalog.api.skip(this.place, name, "no file declares this type, so it is Object");
    return known ?? "Object";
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
