import type { ClassOutline, Outline } from "./outline.js";
import type { Condition } from "./update.js";

/** What an edit means for the running program. */
export interface Verdict {
  /** Why it cannot be applied. */
  readonly obstacles: string[];
  readonly conditions: Condition[];
  readonly notes: string[];
}

export function compareOutlines(earlier: Outline, later: Outline): Verdict {
  const verdict: Verdict = { obstacles: [], conditions: [], notes: [] };
  if (earlier.mainClass !== later.mainClass) verdict.obstacles.push("the program has another entry point");
  for (const [className, before] of earlier.classes) {
    const after = later.classes.get(className);
    if (after) {
      verdict.obstacles.push(...changesOfLayout(before, after));
      compareInitializers(before, after, verdict);
    }
    const otherwise = before.isInstantiated ? harmToInstances(before, after) : undefined;
    if (otherwise) verdict.conditions.push({ kind: "unused", className, otherwise });
  }
  for (const [method, code] of later.runOnce) {
    if ((earlier.runOnce.get(method) ?? code) === code) continue;
    const otherwise = `${method} has changed while it is running, and will not be called again`;
    verdict.conditions.push({ kind: "idle", method, otherwise });
    verdict.notes.push(`${method} runs only once, at the start`);
  }
  return verdict;
}

/** The changes that the objects and static fields of the running program would not fit. */
function changesOfLayout(before: ClassOutline, after: ClassOutline): string[] {
  const { title } = after;
  if (before.superclass !== after.superclass) return [`${title} has a new superclass`];
  const found: string[] = [];
  for (const [ancestor, name] of before.ancestors)
    if (!after.ancestors.has(ancestor)) found.push(`${title} is no longer a subtype of ${name}`);
  for (const [name, { descriptor, type }] of after.fields) {
    const old = before.fields.get(name);
    if (old && old.descriptor !== descriptor)
      found.push(`the type of the field ${title}.${name} has changed from ${old.type} to ${type}`);
  }
  const kept = after.enumConstants.filter((name) => before.enumConstants.includes(name));
  if (kept.join() !== before.enumConstants.join()) found.push(`constants of ${title} have been removed or reordered`);
  return found;
}

/** Why an existing instance of the class could not go on, if it could not. */
function harmToInstances(before: ClassOutline, after: ClassOutline | undefined): string | undefined {
  if (!after?.isInstantiated) return `${before.title} has been removed, but is still in use`;
  const [, name] = [...after.captures].find(([key]) => !before.captures.has(key)) ?? [];
  return name && `${after.title} now uses '${name}', which it did not capture when it was created`;
}

function compareInitializers(before: ClassOutline, after: ClassOutline, { obstacles, notes }: Verdict): void {
  for (const [name, { isBlock, code, fields }] of after.initializers) {
    const old = before.initializers.get(name);
    if (old ? old.code === code : isBlock || !before.fields.has(name)) continue;
    const added = isBlock ? fields.find((field) => !before.fields.has(field)) : undefined;
    if (added) obstacles.push(`a static block of ${after.title} would have to run again, for the new field ${added}`);
    else if (isBlock) notes.push(`a static block of ${after.title} does not run again`);
    else notes.push(`${after.title}.${name} keeps its value`);
  }
}
