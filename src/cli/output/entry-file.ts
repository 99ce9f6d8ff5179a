import { encodePath } from "../../lua/text/source-map.js";
import { IoError } from "../system-error.js";
import { foldCase } from "./paths.js";
import type { TextFile } from "./plan.js";

export const MAIN_SCRIPT = "main.lua";

/** Gives the entry point and its source map the name that an engine looks for. */
export function renameEntry(files: readonly TextFile[], name = MAIN_SCRIPT): readonly TextFile[] {
  if (name === MAIN_SCRIPT) return files;
  return files.map(({ path, text }) => {
    if (path === MAIN_SCRIPT) return { path: name, text };
    if (path === `${MAIN_SCRIPT}.map`) {
      return {
        path: `${name}.map`,
        text: `${JSON.stringify({ ...(JSON.parse(text) as object), file: encodePath(name) })}\n`,
      };
    }
    if (foldCase(path) === foldCase(name)) {
      throw new IoError(`the entry file ${name} clashes with the module ${path}`, "put that class in a package");
    }
    return { path, text };
  });
}
