import type { Choices, Dice } from "../scope.js";
import type { Element } from "./elements.js";
import type { Family } from "./families.js";

/** What code may use at one place. No variable is assigned twice, so a lambda may capture any. */
export interface Site {
  readonly dice: Dice;
  readonly families: readonly Family[];
  readonly variables: readonly { readonly name: string; readonly of: Family | Element | "int" }[];
}

export function holding(site: Site, name: string, of: Family | Element | "int"): Site {
  return { ...site, variables: [...site.variables, { name, of }] };
}

function variableOf({ dice, variables }: Site, of: Family | Element | "int"): string | undefined {
  const all = variables.filter((one) => one.of === of);
  return all.length === 0 ? undefined : dice.pick(dice.chance(60) ? all.slice(-1) : all).name;
}

/** An `int` with no effect. */
export function seed(site: Site): string {
  const { dice } = site;
  const name = variableOf(site, "int");
  if (!name || dice.chance(25)) return `${dice.below(8)}`;
  return dice.chance(60) ? name : `${name} ${dice.pick(["+ 1", "* 3", "- 2", "/ 2"])}`;
}

export function element(site: Site, of: Element, nulls: number): string {
  if (site.dice.chance(nulls)) return `((${seed(site)}) % 3 == 0 ? (${of.type}) null : ${of.from(seed(site))})`;
  return (site.dice.chance(60) && variableOf(site, of)) || of.from(seed(site));
}

/** Chooses among the first choice and those others that the family uses. */
export function chooseFor({ dice }: Site, family: Family, choices: Choices<string>): string {
  const entries = Object.entries(choices).filter(([name], index) => index === 0 || family.uses(name));
  return dice.choose(Object.fromEntries(entries));
}

/** A collection of the family, by one of the many ways in which it can be reached. */
export function collection(site: Site, family: Family): string {
  const { id } = family;
  const near = () => variableOf(site, family) ?? `shared${id}`;
  if (site.dice.chance(70)) return near();
  return chooseFor(site, family, {
    near: [2, near],
    staticField: [3, () => `shared${id}`],
    instanceField: [3, () => `holder.held${id}`],
    getter: [2, () => `holder.get${id}()`],
    result: [2, () => `either${id}(${near()}, shared${id}, ${seed(site)})`],
    conditional: [1, () => `((${seed(site)}) > 2 ? ${near()} : holder.held${id})`],
    generic: [1, () => `same(${near()})`],
    supplied: [1, () => `((Supplier<${family.type}>) () -> ${near()}).get()`],
    listed: [1, () => `List.of(shared${id}, ${near()}).get((${seed(site)}) & 1)`],
    wrapped: [1, () => `Optional.of(${near()}).get()`],
    boxed: [1, () => `new Box<>(${near()}).content()`],
  });
}

export function attempt(code: string): string {
  return `try { ${code} } catch (RuntimeException thrown) { caught(thrown); }`;
}
