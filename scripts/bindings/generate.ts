import { readBindgenInput } from "../../src/cli/input/bindgen-inputs.js";
import { openDeclarations } from "../../src/cli/input/declaration-files.js";
import { writeBindings } from "../../src/tools/bindgen/bindgen.js";
import { Catalog } from "../../src/tools/bindgen/catalog.js";
import { jdkClassNames } from "../../src/tools/bindgen/jdk-names.js";
import { readDeclarations } from "../../src/tools/bindgen/typescript/read-declarations.js";
import type { SourceText } from "../library/sources.js";
import type { Engine } from "./engines.js";
import { HandWritten } from "./hand-written.js";

/** The classes of an engine's package, by file name. None of the declarations' descriptions is copied. */
export function generateBindings(engine: Engine, folder: string, written: readonly SourceText[]): SourceText[] {
  const api = readDeclarations(openDeclarations(readBindgenInput(folder), engine.amend), false);
  engine.adjust?.(api);
  const naming = { reserved: jdkClassNames, prefix: engine.prefix };
  const catalog = new Catalog(api, naming);
  const parts = new Map(
    [...written, ...(engine.extraClasses?.() ?? [])].map(([path, text]) => [path, new HandWritten(path, text)]),
  );
  for (const one of catalog.classes) {
    for (const owner of [one, ...catalog.superclassesOf(one)])
      parts.get(`${catalog.nameOf(owner)}.java`)?.removeFrom(one, owner !== one);
  }
  const alone = [...parts.values()].filter(({ name }) => !catalog.classCalled(name));
  for (const part of alone) part.enter(api);
  return writeBindings(api, `lua.${engine.name}`, naming).files.map(({ path, text }) => {
    const part = parts.get(path);
    return [path, !part ? text : alone.includes(part) ? part.text : part.joinedWith(text)];
  });
}
