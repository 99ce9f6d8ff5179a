import type { Code } from "../ir/code.js";
import type { IrFunction } from "../ir/entities.js";
import { functionName, printFunction } from "../ir/print.js";
import type { PassObserver } from "./pass.js";

/** Prints the IR of the functions with one name, after lowering and after each pass that changes it. */
export class IrDump implements PassObserver {
  private readonly lastPrinted = new Map<IrFunction, string>();
  private hasSeenProgram = false;

  /** The name is `Class.method`. The package and the enclosing classes may be given or left out. */
  constructor(
    private readonly name: string,
    private readonly write: (text: string) => void,
  ) {}

  /** Whether a program was lowered, and none of its reachable functions has the name. */
  get hasMissed(): boolean {
    return this.hasSeenProgram && this.lastPrinted.size === 0;
  }

  observe(one: IrFunction, code: Code, stage: string): void {
    this.hasSeenProgram = true;
    if (!dotted(functionName(one)).endsWith(dotted(this.name))) return;
    const text = printFunction(one, code);
    if (text === this.lastPrinted.get(one)) return;
    this.lastPrinted.set(one, text);
    this.write(`// after ${stage}\n${text}\n`);
  }
}

/** The leading dot makes a suffix match only whole names. A nested class may be written with `.` or with `$`. */
function dotted(name: string): string {
  return `.${name.replaceAll("$", ".")}`;
}
