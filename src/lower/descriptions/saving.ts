import { memoize } from "../../algorithms/memoize.js";
import { initializersOf } from "../../check/bodies.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { constructorName, isConstructor } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import { areSameTypes } from "../../check/types/subtyping.js";
import { call, evaluate, present, returning, save, sequence, text, TRUE } from "../../ir/build.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { LambdaNames } from "../lambda-names.js";
import { lowerInitializer } from "../members/static-initializers.js";
import type { Program } from "../program.js";
import type { DescriptionBuilder } from "./builder.js";
import { givenNames, isOwn, problemOfClass, savedAsText, savedCollections, savedNames } from "./saved-classes.js";

/** Builds a `Saving`. */
export function describeSaving(builder: DescriptionBuilder, subclasses: readonly ClassSymbol[]): Expression {
  const { program, symbol } = builder;
  const isEnum = symbol.classKind === "enum";
  const problem = isOwn(symbol) ? problemOfClass(symbol) : undefined;
  const isMade = !problem && !isEnum && !(isOwn(symbol) && symbol.isAbstract);
  // An enum that merely implements an interface is still written as a string.
  const isReadAs = (other: ClassSymbol): boolean =>
    other !== symbol && isOwn(other) && (!isEnum || other.modifiers.has("sealed"));
  const renamed = symbol.fields.flatMap((one) => {
    const names = isOwn(symbol) ? givenNames(one) : undefined;
    return names ? [builder.strings([one.name]), builder.strings(names)] : [];
  });
  return builder.create("Saving", [], {
    problem: () => (problem ? text(problem) : undefined),
    creator: () =>
      builder.accessor("Invoker", "Create", (_, given) => [
        isMade ? [returning(creation(builder, given), undefined)] : undefined,
      ]),
    isText: () => (savedAsText.has(symbol.qualifiedName) ? TRUE : undefined),
    tags: () => (isOwn(symbol) || isEnum ? builder.strings(savedNames(symbol)) : undefined),
    isTagged: () => ([...symbol.ancestors].some(isReadAs) ? TRUE : undefined),
    subclasses: () => builder.classes(subclasses),
    renamed: () => builder.arrayIfAny({ kind: "array", element: program.string }, renamed),
  });
}

function creation(builder: DescriptionBuilder, given: Expression): Expression {
  const { program, symbol, context } = builder;
  const method = creatorOf(program, symbol);
  if (method) {
    const callee = isConstructor(method) ? program.factoryOf(method) : program.functionOf(method);
    return call(callee, builder.spread(given, method.parameterTypes), context.mayTrigger(symbol));
  }
  const body: Statement[] = [];
  const object = save(body, "made", bareInstance(builder), undefined);
  body.push(evaluate(call(defaultsOf(program, symbol), [present(object.variable)]), undefined));
  return sequence(body, object);
}

/** An instance on which no constructor has run. */
export function bareInstance({ program, symbol }: DescriptionBuilder): Expression {
  const of = program.classOf(symbol);
  const made: Expression = { kind: "allocate", type: "reference", of, fields: [], operands: [] };
  return sequence(of.isLazy ? [{ kind: "initialize", of, origin: undefined }] : [], made);
}

/** The constructor or the static method that makes an instance, if the class has a fitting one. */
function creatorOf(program: Program, symbol: ClassSymbol): MethodSymbol | undefined {
  const reader = savedAsText.get(symbol.qualifiedName);
  if (reader) return program.knownMethod(symbol.qualifiedName, ...reader);
  const made = savedCollections.get(symbol.qualifiedName);
  if (made === "java.util.EnumSet") return program.knownMethod(made, "noneOf");
  if (made) return program.knownMethod(made, constructorName, made === "java.util.EnumMap" ? "Class" : "");
  const wanted = symbol.components.map(({ type }) => erasure(type));
  return symbol.constructors.find(({ parameterTypes }) => areSameTypes(parameterTypes.map(erasure), wanted));
}

const knownDefaults = new WeakMap<IrClass, IrFunction>();

/**
 * Gives a bare instance its default values. That is the job of the constructor without parameters. A class that has
 * none gets one here, which does the same for its superclass, and then runs the initialisers of its fields.
 */
function defaultsOf(program: Program, symbol: ClassSymbol): IrFunction {
  const written = creatorOf(program, symbol);
  if (written) return program.functionOf(written);
  const owner = program.classOf(symbol);
  return memoize(knownDefaults, owner, () =>
    program.newFunction({ role: "constructor", owner, symbol: undefined, result: "void", key: "__defaults" }, () => {
      const context = new Context(program, symbol, constructorName, new LambdaNames("defaults", () => 0));
      const self = context.introduce(symbol.self);
      const above = symbol.superclass?.symbol;
      return context.finish(
        [self],
        [
          ...(above && isOwn(above) ? [evaluate(call(defaultsOf(program, above), [present(self)]), undefined)] : []),
          ...initializersOf(symbol, false).flatMap((initializer) => lowerInitializer(context, initializer)),
        ],
      );
    }),
  );
}
