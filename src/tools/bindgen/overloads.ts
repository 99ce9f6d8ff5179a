import { camelCase, Names } from "./java-names.js";
import { boxed, type JavaTypes } from "./java-types.js";
import type { Slot } from "./model.js";

/** More combinations of a function's union types than this would bury it in an editor's list. */
const MAX_COMBINATIONS = 16;

export interface JavaParameter {
  readonly type: string;
  readonly erasure: string;
  readonly name: string;
  readonly description?: string;
}

/** The Java parameter lists for a Lua one: for each choice from its unions, with and without its optional tail. */
export function parameterLists(types: JavaTypes, slots: readonly Slot[], functionName: string): JavaParameter[][] {
  const fixed = slots.filter(({ name }) => name !== "...");
  const required = fixed.findLastIndex(({ type }) => !types.acceptsNil(type)) + 1;
  const all = [...fixed, ...slots.filter(({ name }) => name === "...").slice(0, 1)];
  const choices = all.map(({ name, type }, index) => {
    const alternatives = types.alternatives(type, `${functionName} ${name}`);
    if (name === "...") return alternatives.map((one) => `${one}...`);
    return index < required && types.acceptsNil(type) ? alternatives.map(boxed) : alternatives;
  });
  while (choices.reduce((product, { length }) => product * length, 1) > MAX_COMBINATIONS) {
    const last = choices.findLastIndex(({ length }) => length > 1);
    choices[last] = [all[last].name === "..." ? "Object..." : "Object"];
  }
  const names = new Names();
  let lists: JavaParameter[][] = [[]];
  const shorter: JavaParameter[][] = [];
  all.forEach((slot, index) => {
    if (index >= required && slot.name !== "...") shorter.push(...lists);
    const name = names.claim(slot.javaName ?? (slot.name === "..." ? "rest" : camelCase(slot.name)));
    lists = lists.flatMap((list) =>
      choices[index].map((type) => [
        ...list,
        { type, erasure: types.erasure(type), name, description: slot.description },
      ]),
    );
  });
  return [...shorter, ...lists];
}

/** Two methods of one name clash when these are equal (JLS 8.4.8.3). */
export function erasure(parameters: readonly JavaParameter[]): string {
  return parameters.map((parameter) => parameter.erasure).join(", ");
}
