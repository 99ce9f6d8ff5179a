// What an engine's `adjust` needs to change the model.
import type { Api, LuaClass, LuaType, Signature, Slot } from "../../src/tools/bindgen/model.js";
import { mapParts } from "../../src/tools/bindgen/model.js";

/** Replaces each item of a list with any number of items. */
export function replaceEach<T>(list: T[], map: (item: T) => T | readonly T[]): void {
  list.splice(0, list.length, ...list.flatMap(map));
}

/** Replaces every type in the model, inner ones first. `name` is that of the nearest parameter, field or function. */
export function replaceTypes(api: Api, replace: (type: LuaType, name: string) => LuaType): void {
  const slot = <S extends Slot>(one: S, outer = ""): S => ({
    ...one,
    type: visit(one.type, one.name.replace("...", "") || outer),
  });
  const signature = (one: Signature, name: string): Signature => ({
    ...one,
    parameters: one.parameters.map((parameter) => slot(parameter)),
    results: one.results.map((result) => slot(result, name)),
  });
  function visit(type: LuaType, name: string): LuaType {
    if (type.kind === "function") return replace({ ...type, signature: signature(type.signature, "") }, name);
    if (type.kind === "shape") return replace({ ...type, fields: type.fields.map((field) => slot(field)) }, name);
    return replace(
      mapParts(type, (part) => visit(part, name)),
      name,
    );
  }
  for (const one of api.classes.values()) {
    replaceEach(one.parents, (parent) => visit(parent, ""));
    replaceEach(one.fields, (field) => slot(field));
    for (const list of [one.functions, one.operators])
      replaceEach(list, (each) => ({
        ...each,
        signatures: each.signatures.map((inner) => signature(inner, each.name)),
      }));
  }
  for (const alias of api.aliases.values()) api.aliases.set(alias.name, slot(alias));
}

/** Removes the classes and aliases that the roots do not lead to. */
export function keepReachable(api: Api, roots: readonly LuaClass[]): void {
  const reached = new Set(roots.map(({ name }) => name));
  const visit = (type: LuaType): LuaType => {
    if (type.kind === "name") reached.add(type.name);
    return mapParts(type, visit);
  };
  for (const name of reached) {
    const { parents = [], fields = [], functions = [], operators = [] } = api.classes.get(name) ?? {};
    const signatures = [...functions, ...operators].flatMap((one) => one.signatures);
    const slots = [...fields, api.aliases.get(name) ?? []].flat();
    for (const type of [...parents, ...slots.map((one) => one.type)]) visit(type);
    for (const signature of signatures) {
      visit({ kind: "function", signature });
      for (const { bound } of signature.typeParameters ?? []) if (bound) visit(bound);
    }
  }
  for (const declarations of [api.classes, api.aliases])
    for (const name of declarations.keys()) if (!reached.has(name)) declarations.delete(name);
}
