// A build runs a great deal of code for a few seconds. Left alone, V8 spends as long optimising that code as the build
// spends running it, mostly on inlining that is soon thrown away.
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import type { Source } from "../../driver/options.js";

/** The one build of a process, or the first or a later one of many. */
type Run = "only" | "first" | "later";

type Change = readonly [building: string, usual: string];

const without = (flag: string): Change => [`--no-${flag}`, `--${flag}`];

const NO_INLINING = without("turbo-inlining");
const LATER_BY_BUDGET: Change = ["--interrupt-budget=300000", "--interrupt-budget=67584"];
const SOONER_BY_BUDGET: Change = ["--interrupt-budget=20000", "--interrupt-budget=67584"];
const LATER_BY_COUNT: Change = ["--invocation-count-for-turbofan=12000", "--invocation-count-for-turbofan=3000"];

/** These passes take a third of the optimiser's time, and gain little on code that walks trees. */
const FEWER_PASSES = [
  "turbo-allocation-folding",
  "turbo-escape",
  "turbo-inline-array-builtins",
  "turbo-load-elimination",
  "turbo-loop-peeling",
  "turbo-loop-rotation",
  "turbo-loop-variable",
  "turbo-move-optimization",
  "turbo-splitting",
  "turbo-store-elimination",
].map(without);

/** V8 lets the heap grow to four times what is live. Collecting sooner takes time, which only a large input repays. */
const LESS_GARBAGE: Change = ["--heap-growing-percent=60", "--heap-growing-percent=0"];

/** A small input ends before a second full collection would free anything worth the time. */
const FEWER_COLLECTIONS: Change = ["--heap-growing-percent=900", "--heap-growing-percent=0"];

/** In characters. */
const LARGE_INPUT = 1_000_000;

/** Node gives V8 this many threads to optimise code on, whatever the machine. */
const OPTIMISER_THREADS = 4;

/**
 * V8 11 has only its slow optimising compiler. A single build delays it if its threads would compete with the build for
 * a processor. Rebuilds start it sooner, because code that is optimised between edits serves every later build.
 */
const byRun: Record<Run, () => Change[]> = {
  only: () => (availableParallelism() > OPTIMISER_THREADS ? [] : [LATER_BY_BUDGET]),
  first: () => [],
  later: () => [SOONER_BY_BUDGET],
};

/** By V8's version. It complains of a flag that it does not know, so a version that is not listed is left alone. */
const byVersion: Partial<Record<string, (run: Run) => Change[]>> = {
  "11.3": (run) => [...FEWER_PASSES, ...byRun[run]()],
  "12.4": () => [LATER_BY_COUNT],
  "13.6": () => [LATER_BY_COUNT],
  "14.6": () => [LATER_BY_COUNT],
};

/**
 * Runs the compiler under flags that suit it. They hold for the whole process, and while they are changed V8 refuses
 * all saved bytecode, so they are put back for the code that loads next.
 */
export function tuned<T>(sources: readonly Source[], work: () => T, run: Run = "only"): T {
  const own = byVersion[process.versions.v8.split(".", 2).join(".")];
  if (!own) return work();
  const isLarge = sources.reduce((length, { text }) => length + text.length, 0) > LARGE_INPUT;
  const changes = [NO_INLINING, ...own(run), isLarge ? LESS_GARBAGE : FEWER_COLLECTIONS];
  setFlagsFromString(changes.map(([building]) => building).join(" "));
  try {
    return work();
  } finally {
    setFlagsFromString(changes.map(([, usual]) => usual).join(" "));
  }
}
