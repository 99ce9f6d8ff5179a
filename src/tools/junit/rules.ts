import { report } from "../../check/names/env.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { classesOf } from "../../check/types/substitution.js";
import { type Annotation, annotationOn, numberOf } from "./annotations.js";
import { callOf, receiverOf } from "./calls.js";
import { ENGINE } from "./java-text.js";
import { annotatedFields, annotatedMethodsUpwards } from "./methods.js";

type Member = FieldSymbol | MethodSymbol;

const kinds = [
  { annotation: "Rule", field: "rules", mustBeStatic: false },
  { annotation: "ClassRule", field: "classRules", mustBeStatic: true },
];

/** Java that sets the fields of the engine's `TestClass` for the class's JUnit 4 rules. */
export function rulesOf(symbol: ClassSymbol): string[] {
  return kinds.flatMap(({ annotation, field, mustBeStatic }) => {
    const name = `org.junit.${annotation}`;
    const orderOf = (member: Member): number => numberOf(annotationOn(member, name) as Annotation, "order");
    // The first is the nearest to the test.
    const members = [...annotatedMethodsUpwards(symbol, [name]), ...annotatedFields(symbol, name)];
    const values = members
      .sort((a, b) => orderOf(b) - orderOf(a))
      .map((member) => {
        const problem = problemWith(member, mustBeStatic);
        if (problem) report(member.owner.env, member.at, "bad-test-rule", annotation, member.name, problem);
        return member.kind === "field" ? `${receiverOf(member)}.${member.name}` : callOf(member);
      });
    const operands = [`${symbol.qualifiedName}.class`, "$name", "$body", ...values].join(", ");
    return values.length > 0 ? [`${field} = ($test, $name, $body) -> ${ENGINE}.Rules.run(${operands})`] : [];
  });
}

function problemWith(member: Member, mustBeStatic: boolean): string | undefined {
  if (!member.modifiers.has("public")) return "must be public";
  // One static member may be both kinds of rule.
  if (mustBeStatic ? !isStatic(member) : isStatic(member) && !annotationOn(member, "org.junit.ClassRule"))
    return mustBeStatic ? "must be static" : "must not be static";
  const ancestors = classesOf(member.kind === "field" ? member.type : member.result).flatMap((one) => [
    ...one.ancestors,
  ]);
  return ancestors.some((one) => one.qualifiedName === "org.junit.rules.TestRule") ? undefined : "must be a TestRule";
}
