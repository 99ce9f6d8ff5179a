// Node gives V8 four threads to optimise code on, whatever the machine. With fewer processors than that, they take
// turns with the compiler's own thread and hold it up.
import { readdirSync, readlinkSync } from "node:fs";
import { availableParallelism, getPriority, setPriority } from "node:os";
import { basename } from "node:path";

const HELPERS = 4;

/** On the scale of `nice`. The very lowest would starve them on a busy machine, and the collector waits for them. */
const YIELDING = 10;
const LOWEST = 19;

/** `spare` helpers have processors of their own, and `yielding` ones use only the time that the compiler leaves. */
export type Helpers = "spare" | "yielding" | "competing";

let arranged: Helpers | undefined;

/** Keeps the helpers out of this thread's way, where that is needed and possible. It lasts as long as the process. */
export function arrangeHelpers(): Helpers {
  const processors = availableParallelism();
  return (arranged ??= processors > HELPERS ? "spare" : processors > 1 && lowerOthers() ? "yielding" : "competing");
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
