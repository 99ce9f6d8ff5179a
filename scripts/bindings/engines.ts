import type { Api } from "../../src/tools/bindgen/model.js";
import type { SourceText } from "../library/sources.js";
import { defold } from "./defold.js";
import { roblox } from "./roblox.js";

/**
 * An engine whose bindings are generated from an npm package of TypeScript declarations. The classes in
 * runtime/bindings/NAME are written by hand, and the generator adds what they lack. The result is
 * runtime/java/lua/NAME, which .gitignore must list.
 */
export interface Engine {
  /** The last part of the package's name, `lua.NAME`. */
  readonly name: string;
  /** The development dependency, which must be under the MIT licence. */
  readonly source: string;
  /** What a class gets in front of a name that the JDK has. */
  readonly prefix: string;
  /** Changes the text of one of the package's files before it is read. */
  amend?(text: string, path: string): string;
  /** Changes the model. A class that exists only by hand, such as `Signal`, is the type `named("Signal")`. */
  adjust?(api: Api): void;
  /** Further classes that count as written by hand. */
  extraClasses?(): SourceText[];
}

export const engines: readonly Engine[] = [defold, roblox];
