import type { Api, LuaClass, LuaFunction, LuaType, Signature, Slot } from "../../src/tools/bindgen/model.js";
import { GLOBALS, isNamed, isOptional, named, optional } from "../../src/tools/bindgen/model.js";
import { TypeReader } from "../../src/tools/bindgen/type-reader.js";
import { callbacks, constantTypes, handleTypes, signatures, tables } from "./defold-types.js";
import { replaceEach, replaceTypes } from "./edit-model.js";
import type { Engine } from "./engines.js";

/** The declared types for which there is a class in runtime/bindings/defold, or one with no members. */
const valueClasses = new Map([
  ["hash", "Hash"],
  ["url", "Url"],
  ["node", "Node"],
  ["buffer", "DataBuffer"],
  ["bufferstream", "BufferStream"],
  ["vector3", "Vector3"],
  ["vector4", "Vector4"],
  ["quaternion", "Quaternion"],
  ["matrix4", "Matrix4"],
]);

const moduleNames = new Map([
  [GLOBALS, "Defold"],
  ["collectionfactory", "CollectionFactory"],
  ["collectionproxy", "CollectionProxy"],
  // A program may import both this package and `lua.data`.
  ["json", "DefoldJson"],
  ["particlefx", "ParticleFx"],
]);

/** A class that stands for all of these types spares a function an overload for each. */
const superclasses = new Map([
  ["Address", ["Hash", "Url"]],
  ["Numeric", ["Vector3", "Vector4", "Quaternion"]],
]);

/** The one is a callback, and the other is `@Property`. */
const notCallable = ["go.fixed_update", "go.property"];

const place = { path: "defold-types.ts", line: 1 };

export const defold: Engine = {
  name: "defold",
  source: "@ts-defold/types",
  prefix: "Defold",
  amend: renameValueTypes,
  adjust(api) {
    for (const [name, one] of api.classes) if (!one.location) api.classes.delete(name);
    api.aliases.clear();
    for (const one of api.classes.values()) adjustModule(one);
    replaceTypes(api, withSuperclass);
    declareTypes(api);
  },
};

/** The declarations make a vector a number, so that TypeScript allows arithmetic on it, and give a hash no member. */
function renameValueTypes(text: string): string {
  const interfaces = [...valueClasses.values()].map((name) => `interface ${name} { is${name}: true }\n`);
  const declaration = new RegExp(`type (${[...valueClasses.keys()].join("|")}) = [^{]*\\{[^}]*\\}`, "g");
  return (
    text.replace(declaration, (_, name: string) => `type ${name} = ${valueClasses.get(name)}`) + interfaces.join("")
  );
}

function adjustModule(one: LuaClass): void {
  const path = one.location?.path ?? "";
  one.javaName = moduleNames.get(one.name);
  // The other fields are the names of components' properties, which Lua has no variables for.
  replaceEach(one.fields, (field) => {
    if (field.name === "null") return { ...field, javaName: "NULL" };
    if (/[a-z]/.test(field.name)) return [];
    const prefix = Object.keys(constantTypes).find((start) => field.name.startsWith(start));
    return { ...field, type: named(prefix ? constantTypes[prefix] : "integer") };
  });
  replaceEach(one.functions, (declared) => {
    const name = `${path}.${declared.name}`;
    return notCallable.includes(name) ? [] : refined(declared, name);
  });
}

function refined(declared: LuaFunction, name: string): LuaFunction {
  const entries = Object.entries(signatures).filter(([pattern]) => new RegExp(`^${pattern}$`).test(name));
  const types = new Map(entries.flatMap(([, text]) => slotsOf(text).map(({ name, type }) => [name, type] as const)));
  const parameter = (slot: Slot): Slot => {
    const given = types.get(slot.name);
    if (!given) return slot;
    const type: LuaType = isNamed(given, ...Object.keys(callbacks))
      ? { kind: "union", options: [given, named("function")] }
      : given;
    return { ...slot, type: isOptional(slot.type) ? optional(type) : type };
  };
  const refine = ({ parameters, results }: Signature): Signature => ({
    parameters: parameters.map(parameter),
    results: resultsOf(types.get("result")) ?? results,
  });
  return { ...declared, signatures: declared.signatures.map(refine) };
}

/** Several results are written as the parameters of a function. */
function resultsOf(type: LuaType | undefined): readonly Slot[] | undefined {
  return type?.kind === "function" ? type.signature.parameters : type && [{ name: "", type }];
}

function withSuperclass(type: LuaType): LuaType {
  if (type.kind !== "union") return type;
  for (const [superclass, names] of superclasses) {
    const others = type.options.filter((option) => !isNamed(option, ...names));
    if (type.options.length - others.length === names.length)
      return { ...type, options: [...others, named(superclass)] };
  }
  return type;
}

function declareTypes(api: Api): void {
  const empty = [...Object.values(constantTypes).filter((type) => /^[A-Z]/.test(type)), ...handleTypes];
  for (const name of [...empty, "Node", "DataBuffer"]) api.classNamed(name, { place }).form = "object";
  for (const [name, text] of Object.entries(tables))
    api.aliases.set(name, { name, place, type: { kind: "shape", fields: slotsOf(text), isPlain: true } });
  for (const [name, text] of Object.entries(callbacks)) {
    const signature = { parameters: slotsOf(`self: any, ${text}`), results: [] };
    api.aliases.set(name, { name, place, type: { kind: "function", signature } });
  }
}

function slotsOf(text: string): readonly Slot[] {
  const shape = new TypeReader(`{ ${text} }`, new Map()).type();
  if (shape.kind !== "shape") throw new Error(`no names with types: ${text}`);
  return shape.fields;
}
