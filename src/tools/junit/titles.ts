import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import { showTypes } from "../../check/types/type.js";
import { annotationOn, textOf } from "./annotations.js";
import { quote } from "./java-text.js";

export function signatureOf(method: MethodSymbol): string {
  return `${method.name}(${showTypes(method.parameterTypes.map(erasure))})`;
}

/** What JUnit calls the display name. */
export function titleOf(declared: ClassSymbol | MethodSymbol): string {
  if (annotationOn(declared, "org.junit.Test")) return declared.name;
  const annotation = annotationOn(declared, "DisplayName");
  const given = annotation && textOf(annotation).trim();
  return given || (declared.kind === "class" ? declared.name : signatureOf(declared));
}

/** Java for the name of one repetition, from the pattern of a `@RepeatedTest`. */
export function repetitionTitle(pattern: string, title: string): string {
  const placeholders = new Map([
    ["{displayName}", quote(title)],
    ["{currentRepetition}", "$call.number"],
    ["{totalRepetitions}", "$call.repetitions"],
  ]);
  return concatenation(pattern.split(/({\w+})/).map((part) => placeholders.get(part) ?? quote(part)));
}

/**
 * Java for the name of one invocation, from the pattern of a `@ParameterizedTest`, which quotes as `MessageFormat`
 * does. `used` is how many arguments the method takes, and `headers` are the names of CSV columns.
 */
export function invocationTitle(pattern: string, title: string, used: number, headers: readonly string[]): string {
  const one = (index: number): string =>
    `${index < headers.length ? `${quote(`${headers[index]} = `)} + ` : ""}$call.show(${index}, ${used})`;
  const labelled = headers.slice(0, used).map((_, index) => one(index));
  const all = labelled.length > 0 ? labelled.join(' + ", " + ') : undefined;
  const placeholders = new Map([
    ["{displayName}", quote(title)],
    ["{index}", "$call.number"],
    ["{arguments}", all ?? `$call.showAll(${used})`],
    ["{argumentsWithNames}", all ?? `$call.showSet(${used})`],
    ["{argumentSetName}", "$call.argumentSetName"],
    ["{argumentSetNameOrArgumentsWithNames}", all ?? `$call.showSet(${used})`],
  ]);
  let isQuoted = false;
  const parts = pattern.split(/(''|'|{[^{}']*})/).map((part) => {
    if (part === "'") isQuoted = !isQuoted;
    if (part === "'" || part === "''") return quote(part.slice(1));
    const index = isQuoted ? undefined : /^{(\d{1,3})[,}]/.exec(part)?.[1];
    return placeholders.get(part) ?? (index === undefined ? quote(part) : one(Number(index)));
  });
  return concatenation(parts);
}

function concatenation(parts: readonly string[]): string {
  return ['""', ...parts.filter((part) => part !== '""')].join(" + ");
}
