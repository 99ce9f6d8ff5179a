import { memoize } from "../algorithms/memoize.js";
import type { Gap } from "../check/missing/gaps.js";
import type { ClassSymbol, LocalSymbol } from "../check/symbols/symbols.js";
import type { JumpTarget } from "../check/typed.js";
import type { Type } from "../check/types/type.js";
import { voidType } from "../check/types/type.js";
import type { Anchor, Origin } from "../diagnostics/origin.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import { declare, field, local } from "../ir/build.js";
import { Code } from "../ir/code.js";
import { flatCode } from "../ir/flat-code.js";
import type { Body, Expression, Label, Local, Statement, Variable } from "../ir/nodes.js";
import { capturesOf } from "./captures.js";
import type { SavingCall } from "./descriptions/saving-calls.js";
import { LambdaNames } from "./lambda-names.js";
import { isUnchecked, widensGenericArray } from "./pollution.js";
import type { Program } from "./program.js";
import { valueType } from "./program.js";

export interface Jumps {
  readonly exit: Label;
  readonly next: Label;
  /** Where a `yield` leaves its value. */
  result?: { readonly variable: Variable; readonly type: Type };
}

/** The state of lowering one function. */
export class Context {
  readonly isLibrary: boolean;
  /** Where the statement being lowered stands. */
  origin: Origin | undefined;
  resultType: Type = voidType;
  isPublic = false;
  /** Set for code that the host may run at any time, which therefore cannot assume that its class is initialised. */
  isDetached = false;
  /** Set by a raw type, an unchecked cast or a widened generic array outside the JDK subset. */
  mayPolluteHeap = false;
  /** The places where this function needs something that is missing. */
  readonly gaps: Gap[] = [];
  /** Declarations that must come before the statement being lowered. */
  hoisted: Statement[] = [];
  readonly savingCalls: SavingCall[] = [];
  /** Finds a variable that a lambda names but does not declare. */
  capture: ((symbol: LocalSymbol) => Expression) | undefined;
  /** The enclosing instance as a constructor's parameter, for use before the field that holds it is set. */
  outerParameter: Expression | undefined;

  private anchor: Anchor;
  private frameName: string | undefined;
  private readonly locals = new Map<LocalSymbol, Local>();
  private readonly jumps = new Map<JumpTarget, Jumps>();

  /** `method` is the name that a stack trace shows, or empty for a function that a trace leaves out. */
  constructor(
    readonly program: Program,
    readonly owner: ClassSymbol,
    readonly method: string,
    /** Undefined for code that has no source. */
    readonly lambdaNames?: LambdaNames,
  ) {
    this.isLibrary = owner.provenance === "runtime";
    this.anchor = { file: owner.file };
  }

  /** The file that the offsets of the code being lowered refer to. */
  get file(): SourceFile {
    return this.anchor.file;
  }

  /** Starts on the code of a member, at an offset in its file. */
  enter(file: SourceFile, offset: number): void {
    this.anchor = { file };
    this.moveTo(offset);
  }

  /** Lowers the code of another member of the class as a part of this function, as a constructor does an initialiser. */
  withinMember(lower: () => Body): Body {
    const { anchor } = this;
    this.anchor = { file: this.owner.file };
    const body = lower();
    this.anchor = anchor;
    return body;
  }

  originAt(offset: number): Origin | undefined {
    if (this.isLibrary) return undefined;
    this.frameName ??= this.method && `${this.program.classOf(this.owner).name}.${this.method}`;
    const { anchor, frameName: method } = this;
    return { anchor, offset, line: anchor.file.lineOf(offset), method, caller: undefined };
  }

  /** The origin of a part of the current statement. */
  originWithin(offset: number): Origin | undefined {
    const [part, whole] = [this.originAt(offset), this.origin];
    if (!part || !whole || !this.program.isDevelopment) return part;
    return { ...part, linesIntoStatement: part.line - whole.line + (whole.linesIntoStatement ?? 0) };
  }

  finish(parameters: readonly Variable[], body: Body): Code {
    const code = flatCode(parameters, body, this.mayPolluteHeap);
    if (this.savingCalls.length > 0) this.program.savingCalls.set(code, this.savingCalls);
    if (this.gaps.length > 0) this.program.gaps.set(code, this.gaps);
    return code;
  }

  moveTo(offset: number): void {
    this.origin = this.originAt(offset);
    this.program.table.activity.moveTo(this.file, offset);
  }

  /**
   * Creates the IR variable for a local. `isChecked` says that its value is sure to have the declared type. That is not
   * so for a pattern variable, which is bound before the test, or for a parameter that has yet to be cast.
   */
  introduce(symbol: LocalSymbol, isChecked = symbol.role !== "binding" && symbol.role !== "parameter"): Variable {
    const isThis = symbol.role === "this";
    const name = isThis && symbol.owner === this.owner ? "self" : nameOf(symbol);
    const type = valueType(symbol.type);
    const isTrusted = type === "reference" && isChecked && (isThis || !this.isLibrary);
    const holds = isTrusted ? this.program.runtimeType(symbol.type) : undefined;
    const variable = { name, type, isWritten: symbol.role !== "temporary", holds };
    this.locals.set(symbol, { kind: "local", type, variable, range: undefined, isNonNull: isThis });
    return variable;
  }

  /** Declares a variable before the current statement, as its scope reaches beyond the place that binds it. */
  hoist(symbol: LocalSymbol): Local {
    const variable = this.introduce(symbol);
    this.hoisted.push(declare(variable, undefined, this.origin));
    return local(variable);
  }

  /** The variable, if it has been declared ahead of its declaration. */
  hoistedVariable(symbol: LocalSymbol): Variable | undefined {
    return this.locals.get(symbol)?.variable;
  }

  /** Reads a variable, or a class's `self`, wherever it lives. */
  read(symbol: LocalSymbol): Expression {
    const own = this.locals.get(symbol) ?? this.capture?.(symbol);
    if (own) return own;
    let instance: Expression | undefined = this.locals.get(this.owner.self);
    for (let at: ClassSymbol | undefined = this.owner; at && instance; at = at.enclosing) {
      if (at.self === symbol) return instance;
      if (capturesOf(at).includes(symbol)) return field(instance, this.program.hiddenField(at, symbol));
      if (!at.isInnerMember) break;
      const parameter: Expression | undefined = at === this.owner ? this.outerParameter : undefined;
      instance = parameter ?? field(instance, this.program.hiddenField(at, "outer"));
    }
    throw new Error(`${symbol.name} is out of reach in ${this.owner.name}`);
  }

  /** Sets `mayPolluteHeap` if values of the type escape the checks of generics. */
  notice(type: Type): void {
    if (type.kind !== "primitive" && !this.isLibrary) this.mayPolluteHeap ||= isUnchecked(type);
  }

  /** Sets `mayPolluteHeap` if the conversion escapes the checks of generics. */
  noticeConversion(from: Type, to: Type): void {
    if (!this.isLibrary) this.mayPolluteHeap ||= widensGenericArray(from, to);
  }

  jumpsOf(target: JumpTarget): Jumps {
    return memoize(this.jumps, target, () => ({ exit: { name: "done" }, next: { name: "next" } }));
  }

  /** Whether a use of the class from this code may be what starts its initialisation (JLS 12.4.1). */
  mayTrigger(symbol: ClassSymbol): boolean {
    for (let at = this.isDetached ? undefined : this.owner; at; at = at.enclosing) {
      if (at === symbol || (!symbol.isInterface && at.isSubclassOf(symbol))) return false;
      if (at.modifiers.has("static")) break;
    }
    return symbol.provenance !== "runtime";
  }
}

function nameOf(symbol: LocalSymbol): string {
  return symbol.role === "this" ? "outer" : symbol.name;
}
