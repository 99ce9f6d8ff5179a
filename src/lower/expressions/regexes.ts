import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { call, core, int, logical, NULL, text } from "../../ir/build.js";
import { THROWS_OTHER } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { withSaved } from "./conversions.js";
import { patternForSplit, patternsForMatch, patternsForReplace } from "./lua-patterns.js";
import { fixedTextOf } from "./simple-regex.js";

// The methods of `String` that take a regular expression do without the engine when it is a simple constant.

/** Builds the call from the string, which is not null, and the argument after the regular expression. */
type Builder = (subject: Expression, argument: Expression | undefined) => Expression;

/** Undefined for any call that needs the engine. */
export function lowerSimpleRegex(
  context: Context,
  method: MethodSymbol,
  operands: readonly Expression[],
): Expression | undefined {
  if (method.owner.qualifiedName !== "java.lang.String") return undefined;
  const [regex, replacement] = [operands[1], operands[2]].map(constantText);
  if (regex === undefined) return undefined;
  let build: Builder | undefined;
  if (method.name === "split") build = split(context, regex);
  else if (method.name === "matches") build = matches(regex);
  else if (replacement !== undefined && (method.name === "replaceAll" || method.name === "replaceFirst"))
    build = replace(regex, replacement, method.name === "replaceAll");
  return (
    build &&
    withSaved(context, operands, ([subject, , argument], body) => {
      body.push({ kind: "nullCheck", operand: subject, origin: context.origin });
      return build(subject, argument);
    })
  );
}

function constantText(node: Expression | undefined): string | undefined {
  return node?.kind === "constant" && typeof node.value === "string" ? node.value : undefined;
}

function split({ program }: Context, regex: string): Builder | undefined {
  const fixed = fixedTextOf(regex);
  if (fixed === "")
    return (subject, limit = int(0)) =>
      call(program.knownFunction("moonbean.internal.Splitter", "intoUnits"), [subject, limit]);
  const separator = fixed ?? patternForSplit(regex);
  if (separator === undefined) return undefined;
  const strings: Expression = { kind: "classTable", type: "reference", of: { kind: "array", element: program.string } };
  const name = fixed ? "splitAtText" : "splitAtPattern";
  return (subject, limit = int(0)) => ({
    ...core(name, "reference", THROWS_OTHER, strings, subject, text(separator), limit),
    isNonNull: true,
  });
}

function matches(regex: string): Builder | undefined {
  const patterns = patternsForMatch(regex);
  if (!patterns) return undefined;
  return (subject) =>
    logical(
      "||",
      patterns.map((pattern) => core("matchesPattern", "boolean", THROWS_OTHER, subject, text(pattern))),
    );
}

function replace(regex: string, replacement: string, all: boolean): Builder | undefined {
  const patterns = patternsForReplace(regex, replacement, all);
  if (!patterns) return undefined;
  return (subject) => ({
    ...core("replacePattern", "reference", THROWS_OTHER, subject, ...patterns.map(text), all ? NULL : int(1)),
    isNonNull: true,
    isText: true,
  });
}
