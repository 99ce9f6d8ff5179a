import type { FieldSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { ClassSymbol, constructorName } from "../check/symbols/symbols.js";
import { Code } from "../ir/code.js";
import type { IrClass } from "../ir/entities.js";
import type { Body, ValueType, Variable } from "../ir/nodes.js";
import type { PackedCode } from "../syntax/ast.js";
import { Program, valueType } from "./program.js";

/** These tags continue the numbering of a packed syntax tree's. scripts/library/pack-code.ts says what follows each. */
export const codeTags = {
  first: -9,
  again: -10,
  class: -11,
  lambda: -12,
  function: -13,
  factory: -14,
  selector: -15,
  field: -16,
  outer: -17,
  capture: -18,
} as const;

/** A class by the name of its top-level class and those within that, and a member by its name and place among its overloads. */
export type ClassPath = readonly [topLevel: string, ...nested: string[]];
export type MethodPath = readonly [owner: ClassPath, name: string, ordinal: number];

type Parts = readonly [parameters: readonly Variable[], body: Body];

/** The code of a method of the JDK subset, as it was lowered when the package was built. */
export function unpackCode(program: Program, packed: PackedCode): Code {
  /** The objects that are compared by identity, in the order in which they first appear. */
  const known: unknown[] = [];

  function classAt(path: unknown): ClassSymbol {
    const [topLevel, ...nested] = path as ClassPath;
    return nested.reduce((outer, name) => outer.memberClasses.get(name) as ClassSymbol, program.table.known(topLevel));
  }

  function methodAt(path: unknown): MethodSymbol {
    const [owner, name, ordinal] = path as MethodPath;
    return (name === constructorName ? classAt(owner).constructors : classAt(owner).methodsNamed(name))[ordinal];
  }

  function lambda(values: readonly unknown[], unpack: (value: unknown) => unknown): IrClass {
    const [, name, host, interfaces, captures, method, parts] = values;
    const owner = program.syntheticClass(name as string, classAt(host), unpack(interfaces) as IrClass[]);
    known.push(owner);
    for (const [held, type] of captures as [string, ValueType][])
      owner.captures.push({ name: held, owner, type, isStatic: false, isFinal: true });
    const symbol = methodAt(method);
    const details = { role: "lambda", owner, symbol, result: valueType(symbol.result) } as const;
    const code = new Code(...(unpack(parts) as Parts));
    owner.lambda = program.newFunction(details, () => code);
    owner.isWritten = true;
    return owner;
  }

  const parts = packed((values, unpack) => {
    const [tag, first, second] = values;
    switch (tag) {
      case codeTags.again:
        return known[first as number];
      case codeTags.first: {
        const made = unpack(first);
        known.push(made);
        return made;
      }
      case codeTags.field:
        return program.fieldOf(classAt(first).fieldNamed(second as string) as FieldSymbol);
      case codeTags.function:
        return program.functionOf(methodAt(first));
      case codeTags.factory:
        return program.factoryOf(methodAt(first));
      case codeTags.selector:
        return program.selector(methodAt(first), program.classOf(classAt(second)));
      case codeTags.class:
        return program.classOf(classAt(first));
      case codeTags.outer:
        return program.hiddenField(classAt(first), "outer");
      case codeTags.capture:
        return (unpack(first) as IrClass).captures[second as number];
      default:
        return lambda(values, unpack);
    }
  });
  return new Code(...(parts as Parts));
}
