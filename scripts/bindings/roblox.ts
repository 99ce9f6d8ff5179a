import { pascalCase } from "../../src/tools/bindgen/java-names.js";
import { jdkClassNames } from "../../src/tools/bindgen/jdk-names.js";
import type { Api, LuaClass, LuaType, Signature } from "../../src/tools/bindgen/model.js";
import { GLOBALS, isNamed, LONG, mapParts, named, withoutNil } from "../../src/tools/bindgen/model.js";
import { keepReachable, replaceEach, replaceTypes } from "./edit-model.js";
import type { Engine } from "./engines.js";
import { addMessages, messageClasses, signalOf } from "./roblox-messages.js";

export const roblox: Engine = {
  name: "roblox",
  source: "@rbxts/types",
  prefix: "Roblox",
  extraClasses: messageClasses,
  adjust(api) {
    const classNamed = (name: string): LuaClass => {
      const found = api.classes.get(name);
      if (!found) throw new Error(`@rbxts/types has no ${name}`);
      return found;
    };
    const listedIn = (name: string): LuaClass[] =>
      classNamed(name).fields.flatMap(({ type }) => (type.kind === "name" && api.classes.get(type.name)) || []);
    const instances = [...api.classes.values()].filter((one) => isEngineObject(api, one));
    for (const one of listedIn("Services")) one.javaMembers.push(factory(one, "service", "Roblox.game.getService"));
    for (const one of listedIn("CreatableInstances")) one.javaMembers.push(factory(one, "create", "Instance.create"));
    // These have a type parameter only so that TypeScript can look up a service or a message.
    for (const one of instances) if (!one.name.endsWith("Pages")) one.typeParameters = [];
    replaceEach(classNamed("ServiceProvider").fields, (field) =>
      field.name.startsWith("Service") ? { ...field, type: named("Signal", named("Instance")) } : field,
    );
    replaceEach(classNamed("GlobalDataStore").fields, () => []);
    addMessages(classNamed);
    adjustGlobals(api, classNamed);
    adjustEnums(api, classNamed("Enum"));
    replaceTypes(api, robloxType);
    for (const one of api.classes.values()) adjustMembers(one);
    classNamed("RBXScriptConnection").javaName = "Connection";
    keepReachable(api, [...instances, ...[...api.classes.values()].filter(({ location }) => location)]);
  },
};

function isEngineObject(api: Api, one: LuaClass | undefined): boolean {
  const parent = one?.parents.at(0);
  return one?.name === "RBXObject" || (parent?.kind === "name" && isEngineObject(api, api.classes.get(parent.name)));
}

function factory({ name, javaName = name }: LuaClass, method: string, call: string): string[] {
  const type = jdkClassNames.includes(javaName) ? `Roblox${javaName}` : javaName;
  return [`public static ${type} ${method}() {`, `    return ${call}("${name}");`, "}"];
}

function adjustGlobals(api: Api, classNamed: (name: string) => LuaClass): void {
  const globals = classNamed(GLOBALS);
  globals.javaName = "Roblox";
  // Java has its own forms of Lua's basic functions, such as `pcall` and `pairs`.
  const isBasic = ({ place }: { place: { path: string } }): boolean => place.path.endsWith("lua.d.ts");
  replaceEach(globals.functions, (one) => (isBasic(one) ? [] : one));
  // Under `import static`, a field named `shared` would hide the package of that name.
  replaceEach(globals.fields, (one) =>
    isBasic(one) ? [] : one.name === "shared" ? { ...one, javaName: "sharedTable" } : one,
  );
  for (const one of api.classes.values()) {
    const path = one.location?.path ?? "";
    if (/^[a-z]/.test(path) && path !== "task") one.javaName = `Luau${pascalCase(path)}`;
  }
}

function adjustEnums(api: Api, enumType: LuaClass): void {
  Object.assign(enumType, { javaName: "EnumType", typeParameters: ["T"], location: undefined });
  replaceEach(enumType.functions, () => []);
  for (const one of api.classes.values()) {
    const name = /^Enum\.(\w+)$/.exec(one.name)?.[1];
    if (name === undefined) continue;
    one.javaName = api.classes.has(name) || jdkClassNames.includes(name) ? `${name}Enum` : name;
    replaceEach(one.functions, () => []);
    one.javaMembers.push(['@Name("")', `public static EnumType<${one.javaName}> type;`]);
  }
}

/** The declarations have one type for all numbers, so the name says which are whole. */
const longNames = /(^id|Id)s?$|^GetUserId/;
const intEndings = `^count ^index ^rank Count Index Order Rank Price Robux Spent Pixel Players Parts Graphemes
  [pP]age[sS]ize priorityLevel PlaceVersion AccountAge`.split(/\s+/);
const intNames = new RegExp(`(${intEndings.join("|")})$|^GetRank`);

function robloxType(type: LuaType, name: string): LuaType {
  if (isNamed(type, "number"))
    return longNames.test(name) ? named(LONG) : intNames.test(name) ? named("integer") : type;
  // The engine gains values from week to week, and a Java enum would reject them.
  if (type.kind === "choice") return named("string");
  if (isNamed(type, "User") && /^(\w+U|u)serId/.test(name)) return { kind: "union", options: [type, named(LONG)] };
  if (type.kind !== "name" || type.name !== "RBXScriptSignal") return type;
  const listener = type.arguments.at(0);
  const parameters = listener?.kind === "function" ? listener.signature.parameters : [];
  return signalOf(parameters.filter((one) => one.name !== "...").map((one) => one.type));
}

function adjustMembers(one: LuaClass): void {
  // `Object` has taken the name `wait`.
  const renamed = (name = ""): string => (name === "wait" ? "await" : name.replace(/^cFrame/, "cframe"));
  replaceEach(one.fields, (field) => ({ ...field, javaName: renamed(field.javaName) }));
  replaceEach(one.functions, (each) => ({
    ...each,
    javaName: renamed(each.javaName),
    signatures: each.signatures.map(withAnyInstance).flatMap((signature) => withCallbacks(signature, each.name)),
  }));
}

const answeredCallbacks = /Handler$|Processor$|Function$|^RegisterChatCallback$/;

/** Where the declarations do not describe a callback, its lambda does, with up to three parameters. */
function withCallbacks(signature: Signature, name: string): Signature[] {
  if (!signature.parameters.some(({ type }) => isNamed(withoutNil(type), "function"))) return [signature];
  return [[], ["A"], ["A", "B"], ["A", "B", "C"]].map((variables) => {
    const values = variables.map((one) => ({
      name: one.toLowerCase(),
      type: { kind: "variable", name: one } as const,
    }));
    const results = answeredCallbacks.test(name) ? [{ name: "", type: named("any") }] : [];
    const callback: LuaType = { kind: "function", signature: { parameters: values, results } };
    const typed = (type: LuaType): LuaType =>
      isNamed(type, "function") ? callback : type.kind === "union" ? mapParts(type, typed) : type;
    return {
      ...signature,
      typeParameters: [...(signature.typeParameters ?? []), ...variables.map((one) => ({ name: one }))],
      parameters: signature.parameters.map((slot) => ({ ...slot, type: typed(slot.type) })),
    };
  });
}

/** A function that gives some instance gives whichever class its caller expects, as `findFirstChild` does. */
function withAnyInstance(signature: Signature): Signature {
  const { typeParameters = [], results } = signature;
  if (typeParameters.length > 0 || results.length !== 1 || !isNamed(withoutNil(results[0].type), "Instance"))
    return signature;
  const type = { kind: "variable", name: "T" } as const;
  return { ...signature, typeParameters: [{ name: "T", bound: named("Instance") }], results: [{ name: "", type }] };
}
