import { sep } from "node:path";
import { quote } from "../lua/text/strings.js";
import type { TextFile } from "./output/plan.js";

/** A program to run, with the folders of its assets. */
export interface Script extends TextFile {
  readonly assets?: readonly string[];
}

/**
 * Lets a script `require` the Lua modules in the asset folders, as it can in an engine, where they lie beside it. The
 * code goes on the script's first line, since stack traces depend on the numbers of the lines.
 */
export function findingModulesIn(folders: readonly string[], script: TextFile): Script {
  if (folders.length === 0) return script;
  const patterns = folders.map((folder) => `${folder}${sep}?.lua;${folder}${sep}?${sep}init.lua;`).join("");
  const literal = quote(Buffer.from(patterns).toString("latin1"));
  const text = `if package then package.path = ${literal} .. package.path end ${script.text}`;
  return { ...script, text, assets: folders };
}
