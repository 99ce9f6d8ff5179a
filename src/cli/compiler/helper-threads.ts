// Node gives V8 four threads to optimise code on, whatever the machine. With fewer processors than that, they take
// turns with the compiler's own thread and hold it up.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { availableParallelism, setPriority } from "node:os";
import { basename } from "node:path";

const HELPERS = 4;

/** On the scale of `nice`. */
const LOWEST = 19;

let areYielding = false;

/** They have processors of their own, or give way to this thread, or do neither. */
export type Helpers = "apart" | "yielding" | "competing";

/**
 * The collector waits for a helper that other programs starve, and a priority cannot be raised again. So they are made
 * to give way only while a processor is idle, and this is not for a process that lasts.
 */
export function keepHelpersAside(): Helpers {
  const processors = availableParallelism();
  if (processors > HELPERS) return "apart";
  // Only Linux lets a program list its threads and give each a priority.
  if (process.platform !== "linux") return "competing";
  try {
    areYielding ||= runningThreads() < processors && lowerOthers();
    return areYielding ? "yielding" : "competing";
  } catch {
    return "competing";
  }
}

/** On the whole machine at this moment, this one included. */
function runningThreads(): number {
  return parseInt(readFileSync("/proc/loadavg", "latin1").split(" ")[3]);
}

function lowerOthers(): boolean {
  const own = [process.pid, Number(basename(readlinkSync("/proc/thread-self")))];
  const threads = readdirSync("/proc/self/task").map(Number);
  // In another namespace's /proc, the numbers would be those of other processes.
  if (!threads.includes(process.pid)) return false;
  for (const thread of threads) if (!own.includes(thread)) setPriority(thread, LOWEST);
  return true;
}
