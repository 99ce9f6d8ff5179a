import { splitName } from "../symbols/class-table.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { classesIn, didYouMean } from "./suggestions.js";

/** Reports an unknown class or package if it is under JUnit's names, and says whether it is. */
export function reportLackingJunit(env: Env, at: number, name: string): boolean {
  if (!/^(org\.junit|org\.opentest4j|junit\.framework)(\.|$)/.test(name)) return false;
  const [packageName, simpleName] = splitName(name);
  const isOlder = /^(junit\.|org\.junit(?!\.(jupiter|platform)))/.test(name);
  const hint = isOlder
    ? "this is from JUnit 3 or 4: use org.junit.jupiter.api"
    : didYouMean(simpleName, classesIn(env, [packageName]));
  report(env, at, "unsupported-junit", name, hint);
  return true;
}
