import { byPath } from "../../diagnostics/source-file.js";
import { Catalog, type Naming } from "./catalog.js";
import { compilationUnit, documentation, type Lines } from "./java-text.js";
import { JavaTypes } from "./java-types.js";
import { Api, type LuaClass, type Skipped } from "./model.js";
import { type AnnotationFile, readFiles } from "./read-file.js";
import { ClassWriter, type Methods } from "./write-class.js";

export interface Coverage {
  readonly found: number;
  readonly bound: number;
}

export interface Bindings {
  /** Relative to the package's folder. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  readonly skipped: readonly Skipped[];
  readonly functions: Coverage;
  /** Counted only for TypeScript declarations. */
  readonly fields?: Coverage;
}

/** Turns LuaLS annotation files into Java declarations, all in one package. */
export function bindgen(sources: readonly AnnotationFile[], packageName: string): Bindings {
  const api = new Api();
  readFiles(api, sources.toSorted(byPath));
  return writeBindings(api, packageName, { reserved: [], prefix: "Lua" });
}

export function writeBindings(api: Api, packageName: string, naming: Naming): Bindings {
  const catalog = new Catalog(api, naming);
  const declarations = new Map<string, Lines>();
  for (const alias of api.aliases.values()) {
    const name = catalog.aliasNames.get(alias.name);
    if (name === undefined) continue;
    const declaration = new JavaTypes(catalog, alias.place).declaration(alias.type, name, false);
    declarations.set(name, [...documentation(alias), ...declaration]);
  }
  const methods = new Map<LuaClass, Methods>();
  let bound = 0;
  for (const one of catalog.classes) {
    const writer = new ClassWriter(catalog, one, methods.get(catalog.superclassesOf(one)[0]));
    declarations.set(catalog.nameOf(one), writer.write());
    methods.set(one, writer.methods);
    bound += one.functions.length;
  }
  return {
    files: [...declarations]
      .map(([name, lines]) => ({ path: `${name}.java`, text: compilationUnit(packageName, lines) }))
      .sort(byPath),
    skipped: api.skipped.toSorted((a, b) => byPath(a, b) || a.line - b.line),
    functions: { found: bound + api.lostFunctions, bound },
  };
}
