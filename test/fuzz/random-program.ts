import { collectionProgram } from "./collections/collection-program.js";
import { languageProgram } from "./language-program.js";
import { numberProgram } from "./number-program.js";
import { Dice } from "./scope.js";

/**
 * The text of `Main.java` in the package `p<seed>`. The program ends, and prints the same on every run. The seed's
 * remainder by 25 decides its kind, and the large programs about the language are the rarest.
 */
export function randomProgram(seed: number): string {
  const write = seed % 25 === 0 ? languageProgram : seed % 5 === 1 ? numberProgram : collectionProgram;
  return [`package p${seed};`, ...write(new Dice(seed)), ""].join("\n");
}
