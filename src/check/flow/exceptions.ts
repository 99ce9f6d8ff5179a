import { report } from "../names/env.js";
import type { Env } from "../names/env.js";
import type { ClassSymbol, LocalSymbol } from "../symbols/symbols.js";
import type { Block, Catch, Expression, Try } from "../typed.js";
import { isChecked, rethrownTypes } from "../types/exceptions.js";
import { isSubtype } from "../types/subtyping.js";
import { isClass, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { childrenOf } from "./children.js";
import type { CodeNode } from "./children.js";
import { delegates, initializerCode, methodCode } from "./class-code.js";

/** What the other analyses have found out. */
export interface FlowFacts {
  readonly abruptFinalizers: ReadonlySet<Block>;
  /** The variables that are not effectively final. */
  readonly reassigned: ReadonlySet<LocalSymbol>;
}

/** A place that can throw a checked exception. */
interface Throw {
  readonly at: number;
  readonly type: Type;
  /** An exception from a guard may be caught, but javac does not require it to be. */
  readonly isInGuard?: boolean;
}

const hints = {
  method: "catch it, or declare it with throws",
  impliedConstructor: "write a constructor that declares it with throws",
  lambda: "catch it inside a lambda: the functional interface does not allow it",
  class: "catch it: a static initializer cannot throw checked exceptions",
  instance: "catch it, or declare it with throws on every constructor",
};

/** JLS 11.2. */
export function checkExceptions(env: Env, symbol: ClassSymbol, facts: FlowFacts): void {
  new ExceptionAnalysis(env, facts).checkClass(symbol, []);
}

function isAmong(type: Type, types: readonly Type[]): boolean {
  return types.some((other) => isSubtype(type, other));
}

/** Each method adds what its code can throw to `throws`. */
class ExceptionAnalysis {
  /** What `throw e` throws where `e` is an effectively final catch parameter (JLS 11.2.2). */
  private readonly rethrown = new Map<LocalSymbol, readonly Type[]>();

  constructor(
    private readonly env: Env,
    private readonly facts: FlowFacts,
  ) {}

  /** What an anonymous class's instance initialisers throw is thrown by the expression that creates it. */
  checkClass(symbol: ClassSymbol, throws: Throw[]): void {
    const isAnonymous = symbol.nesting === "anonymous";
    const constructors = isAnonymous ? [] : methodCode(symbol.constructors);
    this.reportUndeclared(this.scanAll(initializerCode(symbol, true), []), [], hints.class);
    const initializing = this.scanAll(initializerCode(symbol, false), isAnonymous ? throws : []);
    for (const code of constructors) {
      if (!delegates(code)) this.reportUndeclared(initializing, code.method.thrown, hints.instance);
    }
    for (const { method, block } of [...constructors, ...methodCode(symbol.methods)]) {
      const hint = method.implicit ? hints.impliedConstructor : hints.method;
      this.reportUndeclared(this.scanAll(block.statements, []), method.thrown, hint);
    }
    for (const member of symbol.memberClasses.values()) this.checkClass(member, []);
  }

  /** As in javac, only the first exception of each place is reported. */
  private reportUndeclared(throws: readonly Throw[], declared: readonly Type[], hint: string): void {
    let reportedAt: number | undefined;
    for (const { at, type, isInGuard } of throws) {
      if (isInGuard || at === reportedAt || isAmong(type, declared)) continue;
      report(this.env, at, "unreported-exception", showType(type), hint);
      reportedAt = at;
    }
  }

  private scanAll(nodes: readonly CodeNode[], throws: Throw[]): Throw[] {
    for (const node of nodes) {
      if (node.kind === "try") {
        this.scanTry(node, throws);
      } else if (node.kind === "lambda") {
        if (node.bound) this.scanAll([node.bound.value], throws);
        this.reportUndeclared(this.scanAll(node.body.statements, []), node.thrown, hints.lambda);
      } else if (node.kind === "switch" || node.kind === "switchExpression") {
        const guards = node.cases.flatMap(({ guard }) => guard ?? []);
        for (const one of this.scanAll(guards, [])) throws.push({ ...one, isInGuard: true });
        this.scanAll([node.selector, ...node.cases.flatMap(({ body }) => body)], throws);
      } else if (node.kind === "localClass") {
        this.checkClass(node.symbol, []);
      } else {
        this.scanAll(childrenOf(node), throws);
        if (node.kind === "throw") addChecked(throws, node.at, this.thrownBy(node.value));
        if ("thrown" in node) addChecked(throws, node.at, node.thrown);
        if (node.kind === "new" && node.anonymous) this.checkClass(node.anonymous, throws);
      }
    }
    return throws;
  }

  private thrownBy(value: Expression): readonly Type[] {
    return (value.kind === "local" && this.rethrown.get(value.variable)) || [value.type];
  }

  private scanTry({ resources, body, catches, finalizer }: Try, throws: Throw[]): void {
    const inBody: Throw[] = [];
    for (const { at, value, close } of resources) addChecked(this.scanAll([value], inBody), at, close?.thrown ?? []);
    this.scanAll(body.statements, inBody);

    const thrown = [...new Set(inBody.map(({ type }) => type))];
    const caught: Type[] = [];
    const escaping = finalizer && this.facts.abruptFinalizers.has(finalizer) ? [] : throws;
    for (const clause of catches) {
      this.checkCatch(clause, thrown, caught);
      this.scanAll(clause.body.statements, escaping);
    }
    for (const one of inBody) if (!isAmong(one.type, caught)) escaping.push(one);
    if (finalizer) this.scanAll(finalizer.statements, throws);
  }

  /** JLS 11.2.3. Adds the clause's types to those `caught` before it. */
  private checkCatch(clause: Catch, thrown: readonly Type[], caught: Type[]): void {
    const types = clause.types.map(({ type }) => type);
    if (!this.facts.reassigned.has(clause.variable)) {
      const arriving = thrown.filter((type) => !isAmong(type, caught));
      this.rethrown.set(clause.variable, rethrownTypes(types, arriving));
    }
    for (const { at: typeAt, type } of clause.types) {
      const at = types.length > 1 ? typeAt : clause.at;
      if (isAmong(type, caught)) report(this.env, at, "exception-already-caught", showType(type));
      else if (!mayArise(type, thrown)) report(this.env, at, "exception-never-thrown", showType(type));
      caught.push(type);
    }
  }
}

function addChecked(throws: Throw[], at: number, types: readonly Type[]): void {
  for (const type of types) if (isChecked(type)) throws.push({ at, type });
}

function mayArise(type: Type, thrown: readonly Type[]): boolean {
  if (!isChecked(type) || isClass(type, "java.lang.Exception") || isClass(type, "java.lang.Throwable")) return true;
  return thrown.some((other) => isSubtype(type, other) || isSubtype(other, type));
}
