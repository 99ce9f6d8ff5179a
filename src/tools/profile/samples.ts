import { type JavaFrame, readLineTable } from "../../lua/link/line-table.js";

/** What a sample measures. Time is in microseconds. */
export type Measure = "time" | "objects" | "bytes";

export interface Sample {
  readonly measure: Measure;
  readonly amount: number;
  /** Innermost first, and never empty. A frame with no file stands for work outside the Java code. */
  readonly frames: readonly JavaFrame[];
}

/** Time that LuaJIT spends on its own work. */
const vmWork = new Map([
  ["collector", "(garbage collector)"],
  ["compiler", "(JIT compiler)"],
]);

function outside(method: string): JavaFrame {
  return { method, file: "", line: 0 };
}

/** Reads what runtime/tools/profiler.lua has reported of a bundle with this text. */
export function readSamples(log: string, bundle: string): Sample[] {
  const framesAt = readLineTable(bundle);
  const samples: Sample[] = [];
  // The last line is empty, or was cut short by the end of the program.
  for (const line of log.split("\n").slice(0, -1)) {
    const [kind, amount, ...luaLines] = line.split(" ");
    const java = luaLines.flatMap((luaLine) => framesAt(Number(luaLine)));
    const work = vmWork.get(kind);
    const frames = work ? [outside(work), ...java] : java.length > 0 ? java : [outside("(outside Java)")];
    samples.push({ measure: work ? "time" : (kind as Measure), amount: Number(amount), frames });
  }
  return samples;
}
