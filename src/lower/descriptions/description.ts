import { memoize } from "../../algorithms/memoize.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { returning } from "../../ir/build.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Expression } from "../../ir/nodes.js";
import type { Program } from "../program.js";
import { DescriptionBuilder } from "./builder.js";
import { describeHeader } from "./header.js";
import { describeFields, describeMethods } from "./members.js";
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
  const plain = part.kind === "saving" ? part.subclasses.map((one) => program.classOf(one).name) : part;
  const known = memoize(knownParts, owner, () => new Map<string, IrFunction>());
  return memoize(known, JSON.stringify([plain, details]), () =>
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
    case "methods":
      return describeMethods(builder, part.kind, part.names);
    case "saving":
      return describeSaving(builder, part.subclasses);
  }
}
