import type { MethodSymbol } from "../check/symbols/symbols.js";
import { adopt } from "./adopt.js";
import { areStructurallyEqual } from "../algorithms/structural-equality.js";
import { Code } from "../ir/code.js";
import type { IrClass, IrFunction, Summary } from "../ir/entities.js";
import type { ValueType } from "../ir/nodes.js";
import { Reuse } from "../query-cache/query-cache.js";

export type FunctionDetails = Pick<IrFunction, "role" | "owner" | "symbol" | "result">;

const readCode = ({ code }: IrFunction): Code => code;
const readSummary = ({ summary }: IrFunction): Summary | undefined => summary;

/** A function whose code is lowered when it is first read. */
export class LazyFunction implements IrFunction {
  readonly role: IrFunction["role"];
  readonly owner: IrClass;
  readonly symbol: MethodSymbol | undefined;
  readonly result: ValueType;

  private current: Code | undefined;
  private lowered: Code | undefined;
  private isStale = true;
  private currentSummary: Summary | undefined;
  private lastSummary: Summary | undefined;

  constructor(
    { role, owner, symbol, result }: FunctionDetails,
    private readonly lower: () => Code,
    private readonly reuse: Reuse | undefined,
  ) {
    this.role = role;
    this.owner = owner;
    this.symbol = symbol;
    this.result = result;
  }

  get code(): Code {
    const code = (this.current ??= this.original);
    this.reuse?.noteRead(code, readCode, this);
    return code;
  }

  set code(replacement: Code) {
    this.current = replacement;
  }

  /** As it was lowered. An edit that leaves the code alike leaves the very object, so that later steps are reused. */
  get original(): Code {
    if (this.lowered && !this.isStale) return this.lowered;
    const fresh = this.lower();
    this.isStale = false;
    return (this.lowered = this.lowered && adopt(this.lowered, fresh) ? this.lowered : fresh);
  }

  get summary(): Summary | undefined {
    this.reuse?.noteRead(this.currentSummary, readSummary, this);
    return this.currentSummary;
  }

  set summary(given: Summary | undefined) {
    this.currentSummary = this.lastSummary = areStructurallyEqual(this.lastSummary, given) ? this.lastSummary : given;
  }

  rewind(): void {
    this.current = this.currentSummary = undefined;
  }

  expire(): void {
    this.current = undefined;
    this.isStale = true;
  }
}
