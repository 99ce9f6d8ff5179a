import { memoize } from "../../algorithms/memoize.js";
import { initializersOf } from "../../check/bodies.js";
import type { Constant } from "../../check/constants.js";
import { constantOf, constantValue, valueOf } from "../../check/fields.js";
import { gapInConstant, mayHaveEffects } from "../../check/missing/gaps.js";
import { isScriptProperty } from "../../check/interop/annotations.js";
import type { ClassSymbol, FieldSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { Initializer } from "../../check/typed.js";
import { assign } from "../../ir/build.js";
import type { IrFunction, StaticInitializer } from "../../ir/entities.js";
import type { Body } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { lowerAs } from "../expressions/conversions.js";
import { initializeProperty, writeField } from "../interop/host-fields.js";
import { LambdaNames } from "../lambda-names.js";
import type { Program } from "../program.js";
import { lowerStatements, withHoisted } from "../statements/statement.js";

export function lowerInitializer(context: Context, initializer: Initializer): Body {
  return context.withinMember(() => lowerInitializerCode(context, initializer));
}

function lowerInitializerCode(context: Context, initializer: Initializer): Body {
  if (initializer.kind === "block") return lowerStatements(context, initializer.block.statements);
  const { field: symbol, value } = initializer;
  const gap = gapInConstant(symbol);
  if (gap && mayHaveEffects(value)) context.gaps.push({ ...gap, skipped: symbol });
  if (gap) return [];
  return withHoisted(context, () => {
    context.moveTo(symbol.at);
    const of = context.program.fieldOf(symbol);
    const converted = lowerAs(context, value, symbol.type);
    const store = isScriptProperty(symbol) ? initializeProperty : writeField;
    if (!of.isStatic) return [store(context, context.read(symbol.owner.self), symbol, converted)];
    return [assign({ kind: "static", type: of.type, field: of, triggers: false }, converted, context.origin)];
  });
}

function hasInitializer({ declaration }: FieldSymbol): boolean {
  return "arguments" in declaration || ("initializer" in declaration && declaration.initializer !== undefined);
}

function hasStaticBlock(symbol: ClassSymbol): boolean {
  return symbol.declaration.members.some((member) => member.kind === "initializer" && member.isStatic);
}

const literalOnly = new WeakMap<ClassSymbol, boolean>();

/** Whether no code can run before all the class's static fields have their values, which are constants or null. */
function hasOnlyLiterals(symbol: ClassSymbol): boolean {
  return memoize(literalOnly, symbol, () => {
    if (symbol.provenance === "runtime" || hasStaticBlock(symbol)) return false;
    const isLiteral = (one: FieldSymbol): boolean => {
      const value = isStatic(one) ? valueOf(one) : undefined;
      return !value || value.kind === "null" || constantValue(value, one.type) !== undefined;
    };
    const isQuiet = (other: ClassSymbol): boolean => other.provenance === "runtime" || hasOnlyLiterals(other);
    return symbol.fields.every(isLiteral) && symbol.supertypes.every((supertype) => isQuiet(supertype.symbol));
  });
}

/** A development build loads a class many times, and its static fields must keep their values. */
function isSetAtLoad(program: Program, symbol: ClassSymbol): boolean {
  return !program.isDevelopment && hasOnlyLiterals(symbol);
}

/** The value that a static field can be given when its class loads. */
export function initialValue(program: Program, symbol: FieldSymbol): Constant | undefined {
  const value = isSetAtLoad(program, symbol.owner) ? valueOf(symbol) : undefined;
  return value ? constantValue(value, symbol.type) : constantOf(symbol);
}

function needsCode(program: Program, symbol: FieldSymbol): boolean {
  return (
    isStatic(symbol) &&
    hasInitializer(symbol) &&
    !isSetAtLoad(program, symbol.owner) &&
    constantOf(symbol) === undefined
  );
}

/**
 * A field initialiser of the JDK subset has no side effects, so it is lowered on its own and dropped if the field is
 * unused.
 */
export function lowerStaticInitializers(program: Program, symbol: ClassSymbol): StaticInitializer[] {
  function piece(ordinal: number, initializers: () => readonly Initializer[]): IrFunction {
    const details = { role: "initializer", owner: program.classOf(symbol), symbol: undefined, result: "void" } as const;
    return program.newFunction(details, () => {
      const context = new Context(program, symbol, "<clinit>", new LambdaNames("static", () => ordinal));
      return context.finish(
        [],
        initializers().flatMap((initializer) => lowerInitializer(context, initializer)),
      );
    });
  }

  const hasBlock = hasStaticBlock(symbol);
  const fields = symbol.fields.filter((one) => needsCode(program, one));
  if (hasBlock || symbol.provenance !== "runtime") {
    const all = (): Initializer[] =>
      initializersOf(symbol, true).filter((one) => one.kind === "block" || needsCode(program, one.field));
    // A reload runs only the initialisers that are new.
    if (program.isDevelopment && symbol.provenance !== "runtime") {
      return all().map((one, ordinal) => ({
        run: piece(ordinal, () => [one]),
        assigns: one.kind === "field" ? program.fieldOf(one.field) : undefined,
      }));
    }
    return hasBlock || fields.length > 0 ? [{ run: piece(0, all) }] : [];
  }
  return fields.map((one, ordinal) => ({
    field: program.fieldOf(one),
    run: piece(ordinal, () => {
      const value = valueOf(one);
      return value ? [{ kind: "field", field: one, value }] : [];
    }),
  }));
}
