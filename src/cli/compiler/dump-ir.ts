import { IrDump } from "../../optimize/ir-dump.js";
import type { PassObserver } from "../../optimize/pass.js";
import { STDERR, writeAll } from "../stdio.js";

/** Runs a build, with an observer that prints to standard error if `MOONBEAN_DUMP_IR` names a method. */
export function dumpingIr<T>(build: (observer: PassObserver | undefined) => T): T {
  const name = process.env.MOONBEAN_DUMP_IR;
  if (!name) return build(undefined);
  const dump = new IrDump(name, (text) => writeAll(STDERR, text));
  const result = build(dump);
  if (dump.hasMissed) {
    writeAll(STDERR, `moonbean: MOONBEAN_DUMP_IR expects Class.method, and no reachable method is named '${name}'\n`);
  }
  return result;
}
