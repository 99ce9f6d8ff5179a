import type * as ast from "../syntax/ast.js";
import { valueOf } from "./fields.js";
import { headerEnv, memberEnv, report, withScope, withTypeParameters, withVariables } from "./names/env.js";
import type { CodeEnv, Scope } from "./names/env.js";
import { declareLocal } from "./names/locals.js";
import { returnsIn } from "./statements/completion.js";
import { checkConstructorCall } from "./statements/constructor-call.js";
import { checkBlock, checkStatements } from "./statements/statement.js";
import { methodEnv } from "./symbols/declare-members.js";
import { isConstructor, isStatic } from "./symbols/symbols.js";
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "./symbols/symbols.js";
import type { Block, Body, Initializer } from "./typed.js";

/** Checks all the code of a class and its member classes. Library code is instead checked as it is asked for. */
export function checkClassCode(symbol: ClassSymbol): void {
  initializersOf(symbol, true);
  initializersOf(symbol, false);
  for (const method of [...symbol.constructors, ...symbol.methods]) bodyOf(method);
  for (const member of symbol.memberClasses.values()) checkClassCode(member);
}

/** Undefined for a method without code: an abstract or native one, or one that a record or an enum implies. */
export function bodyOf(method: MethodSymbol): Body | undefined {
  const { table } = method.owner.env;
  if (!table.bodies.has(method) && (method.declaration?.body || isConstructor(method))) {
    table.activity.moveTo(method.owner.file, method.at);
    table.bodies.set(method, checkBody(method, method.declaration));
  }
  return table.bodies.get(method);
}

/** Checks the body of a declaration as the code of a method or constructor. An implied constructor has none. */
export function checkBody(method: MethodSymbol, node: ast.MethodDeclaration | undefined): Body {
  if (isConstructor(method) || !node?.body) return checkConstructor(method, node);
  const [parameters, env] = declareParameters(methodEnv(method), method, node);
  return { parameters, block: checkBlock(env, node.body) };
}

function declareParameters(
  outer: CodeEnv,
  method: MethodSymbol,
  declaration: ast.MethodDeclaration | undefined,
): readonly [LocalSymbol[], CodeEnv] {
  let env: CodeEnv = { ...outer, returns: { kind: "method", type: method.result } };
  const parameters = method.parameterNames.map((name, index) => {
    const implied = { name, at: method.at, modifiers: { keywords: [], annotations: [] } };
    const node = declaration?.parameters[index] ?? implied;
    const parameter = declareLocal(env, node, method.parameterTypes[index], "parameter");
    env = withVariables(env, [parameter]);
    return parameter;
  });
  return [parameters, env];
}

/** JLS 8.8.7. */
function checkConstructor(method: MethodSymbol, node: ast.MethodDeclaration | undefined): Body {
  const { owner } = method;
  const { at = method.at, closeAt = method.at, statements: written = [] } = node?.body ?? {};
  const scope: Scope = { kind: "class", symbol: owner, isEarly: true, parent: headerEnv(owner).scope };
  const outer = withTypeParameters(withScope(memberEnv(owner, false), scope), method.typeParameters);
  const [parameters, early] = declareParameters(outer, method, node);
  const index = written.findIndex((statement) => statement.kind === "constructorCall");
  const [statements, env] = checkStatements(early, written.slice(0, Math.max(index, 0)));
  for (const { at } of written.slice(0, Math.max(index, 0)).flatMap(returnsIn)) report(env, at, "early-return");
  if (index >= 0) {
    const call = written[index] as ast.ConstructorCall;
    // If an enum's constructor calls `super`, javac reports that at the constructor's first statement.
    const isForbidden = owner.classKind === "enum" && call.target === "super";
    statements.push(checkConstructorCall(env, isForbidden ? { ...call, at: written[0].at } : call));
  } else if (owner.superclass && owner.classKind !== "enum") {
    const implied = { kind: "constructorCall", at, target: "super", outer: undefined } as const;
    statements.push(checkConstructorCall(env, { ...implied, typeArguments: [], arguments: [] }));
  }
  scope.isEarly = false;
  const [rest] = checkStatements(env, written.slice(index + 1));
  return { parameters, block: { kind: "block", at, statements: [...statements, ...rest], closeAt } };
}

/** A class's static or instance initialisers, in the order that they run. */
export function initializersOf(symbol: ClassSymbol, wantsStatic: boolean): readonly Initializer[] {
  const { staticInitializers, instanceInitializers } = symbol.env.table;
  const known = wantsStatic ? staticInitializers : instanceInitializers;
  const initializers = known.get(symbol) ?? checkInitializers(symbol, wantsStatic);
  known.set(symbol, initializers);
  return initializers;
}

function checkInitializers(symbol: ClassSymbol, wantsStatic: boolean): Initializer[] {
  const fields = symbol.fields.filter((field) => isStatic(field) === wantsStatic);
  const blocks = symbol.declaration.members.filter(
    (member): member is ast.Initializer => member.kind === "initializer" && member.isStatic === wantsStatic,
  );
  return [...fields, ...blocks]
    .sort((a, b) => a.at - b.at)
    .flatMap((member): Initializer[] => {
      if (member.kind === "initializer") return [{ kind: "block", block: blockOf(symbol, member) }];
      const value = valueOf(member);
      return value ? [{ kind: "field", field: member, value }] : [];
    });
}

function blockOf(symbol: ClassSymbol, node: ast.Initializer): Block {
  const env: CodeEnv = {
    ...memberEnv(symbol, node.isStatic),
    returns: { kind: "initializer" },
    initializing: { at: node.at },
  };
  return checkBlock(env, node.body);
}
