import { initializersOf } from "../../check/bodies.js";
import { isHostMethod, isPlain, plainRecordOf } from "../../check/interop/annotations.js";
import { gapIn } from "../../check/missing/gaps.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { constructorName } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { throwableType } from "../../check/types/exceptions.js";
import { assign, call, declare, evaluate, field, local, present, returning } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import { isBuiltin } from "../../ir/entities.js";
import { flatCode } from "../../ir/flat-code.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { capturesOf, isEnumClass } from "../captures.js";
import { Context } from "../context.js";
import { lowerArguments } from "../expressions/calls.js";
import { hiddenArguments } from "../expressions/creation.js";
import { writeField } from "../interop/host-fields.js";
import { asRecord, hostValue } from "../interop/host-nodes.js";
import { LambdaNames } from "../lambda-names.js";
import type { Program } from "../program.js";
import { lowerStatements, withHoisted } from "../statements/statement.js";
import type { MethodSource } from "./method-source.js";
import { lowerInitializer } from "./static-initializers.js";

/** Allocates, then runs the constructor. */
export function lowerFactory(program: Program, method: MethodSymbol): Code {
  const constructor = program.functionOf(method);
  const code = program.codeOf(constructor);
  const [self, ...given] = code.parameters;
  const { owner: of } = constructor;
  // A string or an Integer is its value, so its constructor computes `self` instead of filling it in.
  if (isBuiltin(of)) {
    const body = [declare(self, undefined, undefined), ...code.body, returning(local(self), undefined)];
    return flatCode(given, body);
  }
  const [object, ...parameters] = [self, ...given].map((variable) => ({ ...variable, isWritten: false }));
  const empty: Expression = isPlain(method.owner)
    ? { ...hostValue("list", "reference"), isNonNull: true, isForeign: true }
    : { kind: "allocate", type: "reference", of, fields: [], operands: [] };
  const isPlainRecord = plainRecordOf(method.owner.rawType) !== undefined;
  const body = [
    declare(object, empty, undefined),
    evaluate(call(constructor, [present(object), ...parameters.map(local)]), undefined),
    returning(isPlainRecord ? { ...asRecord(of, local(object)), isNonNull: true } : local(object), undefined),
  ];
  return flatCode(parameters, body);
}

/** JLS 12.5. The parameters are `self`, an enum's name and ordinal, the hidden arguments, then the declared ones. */
export function lowerConstructor(program: Program, method: MethodSymbol, source: MethodSource): Code {
  const { owner } = method;
  // A stack trace starts where the exception is made.
  const isThrowable = owner.isSubclassOf(throwableType(program.table).symbol);
  const context = new Context(program, owner, isThrowable ? "" : constructorName, LambdaNames.inMethod(method));
  context.enter(source.file, source.at);
  const { parameters: declared = [], block } = source.body ?? {};
  const self = context.introduce(owner.self);
  const identity: Variable[] = isEnumClass(owner)
    ? [
        { name: "name", type: "reference" },
        { name: "ordinal", type: "int" },
      ]
    : [];
  const outer: Variable[] = owner.isInnerMember ? [{ name: "outer", type: "reference" }] : [];
  const captured = capturesOf(owner).map((variable) => context.introduce(variable));
  const written = declared.map((parameter) => context.introduce(parameter, true));
  context.outerParameter = outer.map((variable) => present(variable)).at(0);

  const statements = block?.statements ?? [];
  const index = statements.findIndex(({ kind }) => kind === "constructorCall");
  const invocation = statements[index] as typed.ConstructorCall | undefined;
  const delegates = invocation?.isSuper === false;
  const parameters = [self, ...identity, ...outer, ...captured, ...written];
  // The code after a gap is dropped, and a constructor call that is a gap has become an ordinary statement.
  const early = statements.slice(0, index >= 0 ? index : 1);
  if (early.some((statement) => gapIn(program.table, source.file, statement))) {
    return context.finish(parameters, lowerStatements(context, early));
  }
  const body: Statement[] = [
    ...(delegates ? [] : storeHidden(context, [...outer, ...captured])),
    ...lowerStatements(context, statements.slice(0, Math.max(index, 0))),
    ...withHoisted(context, () => invokeConstructor(context, invocation, identity.map(local))),
    ...(delegates ? [] : initializersOf(owner, false).flatMap((initializer) => lowerInitializer(context, initializer))),
    ...lowerStatements(context, statements.slice(index + 1)),
    ...storeComponents(context, method, written),
  ];
  return context.finish(parameters, body);
}

/** These are set before the superclass's constructor runs, which may call a method that reads them. */
function storeHidden(context: Context, values: readonly Variable[]): Body {
  const { owner, program, origin } = context;
  const held = [...(owner.isInnerMember ? (["outer"] as const) : []), ...capturesOf(owner)];
  const self = context.read(owner.self);
  return held.map((one, index) => assign(field(self, program.hiddenField(owner, one)), local(values[index]), origin));
}

function storeComponents(context: Context, method: MethodSymbol, values: readonly Variable[]): Body {
  if (method.implicit !== "canonicalConstructor" && method.declaration?.kind !== "compactConstructor") return [];
  const self = context.read(context.owner.self);
  return context.owner.components.map((one, index) => writeField(context, self, one, local(values[index])));
}

function invokeConstructor(context: Context, node: typed.ConstructorCall | undefined, identity: Expression[]): Body {
  const { owner, program } = context;
  if (node) context.moveTo(node.at);
  const { origin } = context;
  const self = context.read(owner.self);
  if (!node) {
    const base = program.knownFunction("java.lang.Enum", constructorName);
    return identity.length > 0 ? [evaluate(call(base, [self, ...identity]), origin)] : [];
  }
  const { method } = node;
  if (isBuiltin(program.classOf(owner))) {
    if (node.isSuper || self.kind !== "local") return [];
    return [assign(self, call(program.factoryOf(method), lowerArguments(context, node)), origin)];
  }
  if (doesNothing(method.owner) || isHostMethod(method)) return [];
  const outer = !node.isSuper && context.outerParameter ? [context.outerParameter] : [];
  const operands = [
    self,
    ...identity,
    ...outer,
    ...hiddenArguments(context, method.owner, node.outer),
    ...lowerArguments(context, node),
  ];
  return [evaluate(call(program.functionOf(method), operands), origin)];
}

function doesNothing({ qualifiedName }: ClassSymbol): boolean {
  return ["java.lang.Object", "java.lang.Record", "java.lang.Number"].includes(qualifiedName);
}
