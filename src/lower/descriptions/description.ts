import { memoize } from "../../algorithms/memoize.js";
import { ClassSymbol } from "../../check/symbols/symbols.js";
import { returning } from "../../ir/build.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Expression } from "../../ir/nodes.js";
import type { Program } from "../program.js";
import { DescriptionBuilder } from "./builder.js";
import { describeHeader } from "./header.js";
import { describeFields } from "./members.js";
import { describeConstructors, describeMethods } from "./methods.js";
import { describeNamedClasses } from "./named-classes.js";
import { describeSaving } from "./saving.js";

export type MemberPart = "fields" | "constructors" | "methods";

/** One part of a class's description. `moonbean.internal.reflect.Descriptions` has a method for each. */
export type Part =
  | { readonly kind: "header" }
  | {
      readonly kind: MemberPart;
      /** Only the members with these names, or all of them. */
      readonly names: readonly string[] | undefined;
      /** Whether the program's own code can use the members, with values that generics have not checked. */
      readonly isReflected: boolean;
    }
  | { readonly kind: "named"; readonly classes: readonly ClassSymbol[]; readonly missing: readonly string[] }
  | { readonly kind: "saving"; readonly subclasses: readonly ClassSymbol[] };

/** A rebuild must find the same functions, so that it can reuse the work on them. */
const knownParts = new WeakMap<IrClass, Map<string, IrFunction>>();

/**
 * The function that builds a part of a class's description at run time. It is ordinary code, and so are the accessors
 * in it, which read the fields and call the methods. So no pass needs to know of descriptions.
 *
 * `details` names the fields of the description's own classes that the program reads. The others are left unset.
 */
export function lowerPart(program: Program, symbol: ClassSymbol, part: Part, details: readonly string[]): IrFunction {
  const owner = program.classOf(symbol);
  const byName = (_: string, value: unknown): unknown =>
    value instanceof ClassSymbol ? program.classOf(value).name : value;
  const known = memoize(knownParts, owner, () => new Map<string, IrFunction>());
  return memoize(known, JSON.stringify([part, details], byName), () =>
    program.newFunction(
      { role: "adapter", owner, symbol: undefined, result: "reference", key: `__${part.kind}` },
      () => {
        const builder = new DescriptionBuilder(program, symbol, details);
        builder.context.mayPolluteHeap = "isReflected" in part && part.isReflected;
        return builder.context.finish([], [returning(describe(builder, part), undefined)]);
      },
    ),
  );
}

function describe(builder: DescriptionBuilder, part: Part): Expression {
  switch (part.kind) {
    case "header":
      return describeHeader(builder);
    case "fields":
      return describeFields(builder, part.names);
    case "constructors":
      return describeConstructors(builder, part.names);
    case "methods":
      return describeMethods(builder, part.names);
    case "named":
      return describeNamedClasses(builder, part.classes, part.missing);
    case "saving":
      return describeSaving(builder, part.subclasses);
  }
}
