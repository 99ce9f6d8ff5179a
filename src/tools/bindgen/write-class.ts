import { memoize } from "../../algorithms/memoize.js";
import type { Catalog } from "./catalog.js";
import { camelCase, Names, objectMethodNames } from "./java-names.js";
import { angled, block, documentation, type Lines, nameAnnotation, quote } from "./java-text.js";
import { JavaTypes, NEW_TABLE } from "./java-types.js";
import type { Documented, LuaClass, LuaField, LuaFunction, LuaType, Signature } from "./model.js";
import { isNamed } from "./model.js";
import { erasure, type JavaParameter, parameterLists } from "./overloads.js";

/** By LuaLS's name: the Java method, and the operator. */
export const operators: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["add", ["plus", "+"]],
  ["sub", ["minus", "-"]],
  ["mul", ["times", "*"]],
  ["div", ["dividedBy", "/"]],
  ["idiv", ["floorDividedBy", "//"]],
  ["mod", ["modulo", "%"]],
  ["pow", ["power", "^"]],
  ["concat", ["concat", ".."]],
  ["unm", ["negated", "-"]],
  ["len", ["length", "#"]],
  ["call", ["call", "()"]],
  ["index", ["get", "[]"]],
  ["newindex", ["set", "[]="]],
  // LuaLS has no names for these.
  ["<", ["isLessThan", "<"]],
  [">", ["isGreaterThan", ">"]],
  ["pairs", ["entries", "pairs"]],
]);

interface Method {
  readonly owner?: LuaClass;
  /** Equal for two methods that make the same kind of call to the same function. */
  readonly call: string;
  readonly parameterTypes: string;
  readonly result: string;
}

/** The methods that a class has, by name and erased parameters. */
export type Methods = Map<string, Method>;

const objectSignatures = [
  ...objectMethodNames.map((name) => `${name}()`),
  "equals(Object)",
  "wait(long)",
  "wait(long, int)",
];

export class ClassWriter {
  readonly methods: Methods;
  private readonly name: string;
  private readonly types: JavaTypes;
  private readonly constructors = new Map<string, Lines>();
  private readonly members: Lines[] = [];
  private readonly lambdaOverloads = new Map<string, string>();

  constructor(
    private readonly catalog: Catalog,
    private readonly own: LuaClass,
    inherited: Methods | undefined,
  ) {
    this.name = catalog.nameOf(own);
    this.types = new JavaTypes(catalog, own.place, own);
    this.methods = new Map(
      inherited ?? objectSignatures.map((key) => [key, { call: "", parameterTypes: "", result: "" }]),
    );
  }

  write(): Lines {
    const { catalog, own, name } = this;
    const mixins = catalog.mixinsOf(own);
    const [superclass] = catalog.superclassesOf(own);
    for (const mixin of mixins) {
      catalog.api.skip(
        own.place,
        `${own.name}: ${mixin.name}`,
        "a Java class has one superclass, so the members are copied",
      );
    }
    const fields = this.writeFields([...own.fields, ...mixins.flatMap((mixin) => mixin.fields)]);
    for (const signature of own.calls) this.addCall(signature);
    for (const one of [
      ...own.functions,
      ...mixins.flatMap(({ functions }) => functions.filter(({ isMethod }) => isMethod)),
    ]) {
      this.addFunction(one);
    }
    for (const one of [own, ...mixins].flatMap((each) => each.operators)) this.addOperator(one);
    if (own.form !== "plain" && !this.constructors.has("")) this.constructors.set("", this.defaultConstructor());
    const parent = superclass && own.parents.find((type) => isNamed(type, superclass.name));
    const variables = angled((own.typeParameters ?? []).map((variable) => this.types.variable(variable)));
    const heading = `public class ${name}${variables}${parent ? ` extends ${this.superclass(parent)}` : ""}`;
    const table = catalog.isOwnInstance(own) ? [['@Name("")', `public static ${name} INSTANCE;`]] : [];
    const code = [...this.constructors.values(), ...own.javaMembers, ...this.members];
    const members = [...table, ...fields, ...code, ...this.types.nested];
    return [...documentation(own), this.annotation(), ...block(heading, members)];
  }

  /** The class's member types are not in scope in its heading, so they are qualified there. */
  private superclass(parent: LuaType): string {
    const { types, name } = this;
    const java = types.classType(parent, "item", true);
    return java.replace(/[\p{L}\d_]+/gu, (word) => (types.namesMemberType(word) ? `${name}.${word}` : word));
  }

  private annotation(): string {
    if (this.own.form === "plain") return "@Plain";
    const { path = "", module } = this.own.location ?? {};
    if (module === undefined) return path === "" ? "@Extern" : `@Extern(${quote(path)})`;
    return `@Extern(${path === "" ? "" : `value = ${quote(path)}, `}module = ${quote(module)})`;
  }

  /** A class of nothing but fields describes a table that the caller makes. */
  private defaultConstructor(): Lines {
    const { catalog, own, name } = this;
    if (own.form) return [`protected ${name}() {}`];
    if (catalog.isNamespace(own)) return [`private ${name}() {}`];
    const family = [own, ...catalog.superclassesOf(own), ...catalog.mixinsOf(own)];
    const isData =
      family.every(({ functions }) => functions.length === 0) && family.some(({ fields }) => fields.length > 0);
    return isData ? [NEW_TABLE, `public ${name}() {}`] : [`protected ${name}() {}`];
  }

  private writeFields(fields: readonly LuaField[]): Lines[] {
    const names = new Names(this.catalog.isOwnInstance(this.own) ? ["INSTANCE"] : []);
    const isNamespace = this.catalog.isNamespace(this.own);
    return fields.flatMap((field, index) => {
      const { name, type } = field;
      if (type.kind === "function" && isNamespace) {
        this.addFunction({ ...field, isMethod: false, signatures: [type.signature] });
        return [];
      }
      if (fields.findIndex((other) => other.name === name) < index) return [];
      if (field.constant !== undefined) return [constant(field, names)];
      this.types.place = field.place;
      const isStatic = isNamespace || (field.isAssigned && this.own.location);
      return [this.types.field(field, names, isStatic ? "public static" : "public")];
    });
  }

  private addCall(signature: Signature): void {
    const { own } = this;
    if (own.location && this.constructs(signature)) this.addConstructors(own, signature, ['@Name("")']);
    else this.addOperator({ place: own.place, name: "call", isMethod: true, signatures: [signature] });
  }

  private constructs({ results }: Signature): boolean {
    return results.length === 1 && isNamed(results[0].type, this.own.name, "self");
  }

  private addConstructors(source: Documented, { parameters, typeParameters }: Signature, annotations: Lines): void {
    const heading = ["public", this.types.enterScope(typeParameters), this.name].filter(Boolean).join(" ");
    for (const list of parameterLists(this.types, parameters, "new")) {
      const lines = [...this.documentation(source, list), ...annotations, `${heading}(${declare(list)}) {}`];
      if (!this.constructors.has(erasure(list))) this.constructors.set(erasure(list), lines);
    }
  }

  private addFunction(one: LuaFunction): void {
    const { location } = this.own;
    const isStatic = !one.isMethod && (one.isStatic ?? location !== undefined);
    this.types.place = one.place;
    for (const signature of one.signatures) {
      if (isStatic && one.name === "new" && this.constructs(signature)) {
        this.addConstructors(one, signature, []);
        continue;
      }
      const annotate = (name: string): Lines => [
        ...nameAnnotation(one.name, name),
        ...(one.isMethod || isStatic ? [] : ["@NoSelf"]),
      ];
      const preferred = one.name === "new" ? "create" : (one.javaName ?? camelCase(one.name));
      this.addMethods(one, signature, preferred, isStatic, annotate);
    }
  }

  private addOperator(one: LuaFunction): void {
    const [name, operator] = operators.get(one.name) ?? [];
    const [signature] = one.signatures;
    const operands = { unm: 0, len: 0, pairs: 0, newindex: 2, call: signature.parameters.length }[one.name] ?? 1;
    this.types.place = one.place;
    if (name === undefined || operator === undefined || signature.parameters.length !== operands) {
      const reason = one.name === "eq" ? "equals() already uses it" : "@Operator has no such operator";
      this.catalog.api.skip(one.place, `${this.own.name} @operator ${one.name}`, reason);
      return;
    }
    const annotate = (): Lines => [`@Operator(${quote(operator)})`];
    this.addMethods({ ...one, name: `__${one.name}` }, signature, name, false, annotate, one.name !== "call");
  }

  private addMethods(
    source: LuaFunction,
    { typeParameters, parameters, results, collectsResults }: Signature,
    preferred: string,
    isStatic: boolean,
    annotate: (name: string) => Lines,
    needsAll = false,
  ): void {
    const generics = this.types.enterScope(typeParameters);
    const result = this.types.result(results, preferred);
    const heading = ["public", isStatic && "static", "native", generics, result].filter(Boolean).join(" ");
    const call = `${isStatic} ${source.isMethod} ${source.name}`;
    for (const list of parameterLists(this.types, parameters, preferred)) {
      if (needsAll && list.length < parameters.length) continue;
      if (this.own.form && !this.isFirstForLambdas(call, list)) continue;
      const method = { owner: this.own, call, result, parameterTypes: generics + list.map(({ type }) => type).join() };
      const name = this.claim(preferred, erasure(list), method, source);
      if (name === undefined) continue;
      this.members.push([
        ...this.documentation(source, list, results.length === 1 ? results[0].description : undefined),
        ...annotate(name),
        ...(collectsResults ? ["@MultiReturn"] : []),
        `${heading} ${name}(${declare(list)});`,
      ]);
    }
  }

  /** Overloads that differ only in their callbacks would make every call with a lambda ambiguous. */
  private isFirstForLambdas(call: string, list: readonly JavaParameter[]): boolean {
    const key = `${call} ${list.map((parameter) => this.types.lambdaErasure(parameter.erasure)).join()}`;
    return memoize(this.lambdaOverloads, key, () => erasure(list)) === erasure(list);
  }

  /** A name under which Java allows the method. Undefined when the class has that overload already. */
  private claim(preferred: string, erased: string, method: Method, source: LuaFunction): string | undefined {
    for (let name = preferred; ; name += "_") {
      const other = this.methods.get(`${name}(${erased})`);
      if (other?.owner === this.own && other.call === method.call) {
        if (other.result !== method.result && method.result !== "void") {
          const reason = "an earlier overload takes the same Java types, and its result type stands";
          this.catalog.api.skip(source.place, `${this.own.name}.${source.name}(${erased})`, reason);
        }
        return undefined;
      }
      if (!other || this.mayOverride(method, other, name)) {
        this.methods.set(`${name}(${erased})`, method);
        return name;
      }
    }
  }

  private mayOverride(method: Method, other: Method, name: string): boolean {
    const isObject = /^\p{Lu}/u.test(method.result) || method.result.endsWith("]");
    if (other.owner === undefined)
      return name === "clone" && isObject && !method.parameterTypes && method.call.startsWith("false");
    if (other.call !== method.call || other.parameterTypes !== method.parameterTypes) return false;
    // Each class has member types of its own, so one name may mean two types.
    const isShared = !this.types.namesMemberType(method.result) && !this.types.namesMemberType(method.parameterTypes);
    return isShared && (method.result === other.result || this.types.extends(method.result, other.result));
  }

  private documentation(source: Documented, list: readonly JavaParameter[], result?: string): Lines {
    const tags = list.map(({ name, description }) => [`@param ${name}`, description] as const);
    return documentation(source, [...tags, ["@return", result]]);
  }
}

function constant(field: LuaField, names: Names): Lines {
  const { constant: value = 0 } = field;
  const [type, literal] = (value | 0) === value ? ["int", value] : ["double", value.toExponential()];
  return [
    ...documentation(field),
    `public static final ${type} ${names.claim(field.javaName ?? field.name)} = ${literal};`,
  ];
}

function declare(list: readonly JavaParameter[]): string {
  return list.map(({ type, name }) => `${type} ${name}`).join(", ");
}
