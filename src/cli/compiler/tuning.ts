// A build runs a great deal of code for a few seconds. Left alone, V8 spends as long optimising that code as the build
// spends running it, mostly on inlining that is soon thrown away. It also lets the heap grow to four times what is live.
import { setFlagsFromString } from "node:v8";

interface Tuning {
  readonly building: string;
  readonly usual: string;
}

const byBudget: Tuning = {
  building: "--no-turbo-inlining --interrupt-budget=300000 --heap-growing-percent=60",
  usual: "--turbo-inlining --interrupt-budget=67584 --heap-growing-percent=0",
};

const byCount: Tuning = {
  building: "--no-turbo-inlining --invocation-count-for-turbofan=12000 --heap-growing-percent=60",
  usual: "--turbo-inlining --invocation-count-for-turbofan=3000 --heap-growing-percent=0",
};

/** By V8's version. It complains of a flag that it does not know, so a version that is not listed is left alone. */
const tunings: Partial<Record<string, Tuning>> = {
  "11.3": byBudget,
  "12.4": byCount,
  "13.6": byCount,
  "14.6": byCount,
};

/**
 * Runs the compiler under flags that suit it. They hold for the whole process, and while they are changed V8 refuses
 * all saved bytecode, so they are put back for the code that loads next.
 */
export function tuned<T>(work: () => T): T {
  const tuning = tunings[process.versions.v8.split(".", 2).join(".")];
  if (!tuning) return work();
  setFlagsFromString(tuning.building);
  try {
    return work();
  } finally {
    setFlagsFromString(tuning.usual);
  }
}
