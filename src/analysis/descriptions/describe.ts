import { DESCRIPTION_PACKAGE } from "../../lower/descriptions/builder.js";
import { lowerPart } from "../../lower/descriptions/description.js";
import { reachAll } from "../reach-all.js";
import type { ProgramCode, Reachability } from "../reachability.js";
import type { Roots } from "../roots.js";
import { listedClasses } from "./class-names.js";
import { DescriptionPlan } from "./plan.js";
import { planReflection } from "./reflected-classes.js";
import { planSaving } from "./saved-types.js";
import { ValueSources } from "./value-sources.js";

/**
 * Finds what the program reaches, together with the descriptions of the classes that it saves or reflects on, which
 * become further roots. A description makes more code reachable, which may need more descriptions, so this repeats
 * until it finds no more. `reflect` is the setting of that name.
 */
export function reachWithDescriptions(
  code: ProgramCode,
  given: Roots,
  reflect: readonly string[],
): { reached: Reachability; roots: Roots } {
  const { program } = code;
  const listed = listedClasses(program.table, reflect);
  const plan = new DescriptionPlan();
  const details = new Set<string>();
  for (let roots = given; ;) {
    const { reached } = reachAll(code, roots);
    if (!reached.natives.has("descriptionOf")) return { reached, roots };
    const sources = new ValueSources(reached);
    planSaving(reached, sources, plan);
    planReflection(reached, sources, plan, listed);
    for (const { owner, name } of reached.fieldsRead) {
      if (owner.host.packageName === DESCRIPTION_PACKAGE) details.add(`${owner.host.name}.${name}`);
    }
    const wanted = [...details].sort();
    const descriptions = [...plan.parts].flatMap(([symbol, parts]) =>
      Array.from(parts.values(), (part) => lowerPart(program, symbol, part, wanted)),
    );
    if (descriptions.every((one, index) => one === roots.descriptions[index])) return { reached, roots };
    roots = { ...given, descriptions };
  }
}
