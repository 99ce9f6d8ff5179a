// Node gives V8 four threads to optimise code on, whatever the machine. With fewer processors than that, they take
// turns with the compiler's own thread and hold it up.
import { readdirSync, readlinkSync } from "node:fs";
import { availableParallelism, getPriority, setPriority } from "node:os";
import { basename } from "node:path";

const HELPERS = 4;

/** On the scale of `nice`. The very lowest would starve them on a busy machine, and the collector waits for them. */
const YIELDING = 10;
const LOWEST = 19;

let areAside: boolean | undefined;

/** Says whether the helpers have processors of their own, or else now give way to this thread until the process ends. */
export function keepHelpersAside(): boolean {
  const processors = availableParallelism();
  return (areAside ??= processors > HELPERS || (processors > 1 && lowerOthers()));
}

/** Only Linux lets a program list its threads and give each a priority. */
function lowerOthers(): boolean {
  if (process.platform !== "linux") return false;
  try {
    const own = [process.pid, Number(basename(readlinkSync("/proc/thread-self")))];
    const threads = readdirSync("/proc/self/task").map(Number);
    // In another namespace's /proc, the numbers would be those of other processes.
    if (!threads.includes(process.pid)) return false;
    const priority = Math.min(getPriority(process.pid) + YIELDING, LOWEST);
    for (const thread of threads) if (!own.includes(thread)) setPriority(thread, priority);
    return true;
  } catch {
    return false;
  }
}
