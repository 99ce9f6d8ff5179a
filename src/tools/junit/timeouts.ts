import { report } from "../../check/names/env.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { type Annotation, annotationOn, choiceOf, numberOf } from "./annotations.js";
import { ENGINE, quote } from "./java-text.js";
import { signatureOf } from "./titles.js";

const millisecondsIn = new Map([
  ["NANOSECONDS", 1e-6],
  ["MICROSECONDS", 1e-3],
  ["MILLISECONDS", 1],
  ["SECONDS", 1e3],
  ["MINUTES", 60e3],
  ["HOURS", 3600e3],
  ["DAYS", 86_400e3],
]);

/** Puts the method's `@Timeout`, or else its class's, around the Java for a `Code`. */
export function withTimeout(code: string, method: MethodSymbol, ofClass?: Annotation): string {
  const annotation = annotationOn(method, "Timeout") ?? ofClass;
  if (!annotation) return code;
  const [amount, unit = "SECONDS"] = [numberOf(annotation), choiceOf(annotation, "unit")];
  if (!(amount > 0)) {
    report(annotation.env, annotation.node.at, "bad-test-method", method.name, "needs a @Timeout above zero");
  }
  const limit = `${amount} ${unit.toLowerCase().slice(0, amount === 1 ? -1 : undefined)}`;
  return limited(code, amount * (millisecondsIn.get(unit) ?? 1e3), `${signatureOf(method)} timed out after ${limit}`);
}

export function limited(code: string, milliseconds: number, reason: string): string {
  return `${ENGINE}.Timeouts.limited(${milliseconds}d, ${quote(reason)}, ${code})`;
}
