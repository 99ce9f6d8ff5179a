import { report } from "../../names/env.js";
import type { Env } from "../../names/env.js";
import { isStatic } from "../../symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../symbols/symbols.js";
import type { Block } from "../../typed.js";
import { constructorCallOf, initializerCode, isBlankFinal, isCompact, methodCode } from "../class-code.js";
import type { MethodCode } from "../class-code.js";
import { CodeAssignments } from "./code.js";
import { followedBy, join, unreached } from "./state.js";
import type { State } from "./state.js";

/** Checks definite assignment and captures, and returns the local variables that are not effectively final. */
export function checkAssignments(
  env: Env,
  symbol: ClassSymbol,
  abruptFinalizers: ReadonlySet<Block>,
): ReadonlySet<LocalSymbol> {
  const analysis = new ClassAssignments(env, abruptFinalizers);
  analysis.scanClass(symbol);
  analysis.reportCaptures();
  return analysis.reassigned;
}

/** Definite assignment through the members of classes (JLS 16.5 to 16.9). */
class ClassAssignments extends CodeAssignments {
  /** The blank final fields that the enclosing constructor or initialiser must assign. */
  private fields = 0n;

  scanClass(symbol: ClassSymbol): void {
    const leave = this.enterDeferred();
    // An anonymous class's initialisers run at once. Other code may run when the enclosing object is complete.
    if (symbol.nesting !== "anonymous") this.assume(this.fields);
    this.scanInitialization(symbol, true);
    this.scanInitialization(symbol, false);
    this.assume(this.fields);
    for (const { parameters, block } of methodCode(symbol.methods)) {
      const leaveMethod = this.enterDeferred();
      this.declareAssigned(parameters);
      this.scanBody(block.statements);
      leaveMethod();
    }
    for (const member of symbol.memberClasses.values()) this.scanClass(member);
    leave();
  }

  protected scanLocalClass(symbol: ClassSymbol): void {
    this.boundaries.push("in an inner class");
    this.scanClass(symbol);
    this.boundaries.pop();
  }

  private scanInitialization(symbol: ClassSymbol, wantsStatic: boolean): void {
    const leave = this.enterDeferred();
    const outer = this.fields;
    const blanks = symbol.fields.filter((field) => isBlankFinal(field) && isStatic(field) === wantsStatic);
    for (const field of blanks) {
      this.declare(field, true);
      this.fields |= this.bitOf(field);
    }
    if (wantsStatic) {
      for (const node of initializerCode(symbol, true)) this.scan(node);
      this.requireAssigned(blanks, this.state, undefined);
    } else {
      this.scanConstructors(symbol, blanks);
    }
    for (const field of blanks) this.forget(field);
    this.fields = outer;
    leave();
  }

  /**
   * The instance initialisers run after each `super(...)`. They are analysed once, from the join of the states at those
   * calls.
   */
  private scanConstructors(symbol: ClassSymbol, blanks: readonly FieldSymbol[]): void {
    const start = this.state;
    const waiting: { readonly code: MethodCode; readonly state: State }[] = [];
    for (const code of methodCode(symbol.constructors)) {
      const call = constructorCallOf(code);
      this.state = start;
      this.declareAssigned(code.parameters);
      this.scanBody(code.block.statements.slice(0, epilogueIndex(code)));
      if (call && !call.isSuper) {
        for (const field of blanks) this.assign(field, call.at);
        this.scanEpilogue(code, blanks);
      } else {
        waiting.push({ code, state: this.state });
      }
    }
    const common = waiting.map(({ state }) => state).reduce(join, unreached);
    this.state = common;
    for (const node of initializerCode(symbol, false)) this.scan(node);
    const initialized = { unset: this.state.unset, set: this.state.set & ~common.set };
    for (const { code, state } of waiting) {
      this.state = followedBy(state, initialized);
      this.scanEpilogue(code, blanks);
    }
  }

  private scanEpilogue(code: MethodCode, blanks: readonly FieldSymbol[]): void {
    const { method, block } = code;
    const returns = this.scanBody(block.statements.slice(epilogueIndex(code)));
    if (assignsComponents(method)) return;
    this.requireAssigned(blanks, this.state, method.implicit ? undefined : block.closeAt);
    for (const [{ at }, state] of returns) this.requireAssigned(blanks, state, at);
  }

  /** Reports the first field that is missing at a place in the code, or else each at its own declaration. */
  private requireAssigned(blanks: readonly FieldSymbol[], { unset }: State, at: number | undefined): void {
    const missing = blanks.filter((field) => unset & this.bitOf(field));
    for (const field of at === undefined ? missing : missing.slice(0, 1)) {
      report(this.env, at ?? field.at, "unassigned-final-field", field.name);
    }
  }
}

function epilogueIndex({ block }: MethodCode): number {
  return block.statements.findIndex((statement) => statement.kind === "constructorCall") + 1;
}

/** JLS 8.10.4. */
function assignsComponents(constructor: MethodSymbol): boolean {
  return isCompact(constructor) || constructor.implicit === "canonicalConstructor";
}
