import { UsageError } from "../../diagnostics/usage-error.js";
import { Progress } from "../progress.js";
import { count } from "../report.js";
import type { Jobs } from "./jobs.js";
import type { Thread } from "./thread.js";

/** The build keeps the worker beside this code. The commands run only from a build: `npm run bundle`. */
export const WORKER = new URL("./worker.cjs", import.meta.url);

/** Up to this many characters of input, starting a thread costs more than its larger heap saves. */
const SMALL_INPUT = 300_000;

/** What the compiler reports when it runs out of stack. */
const stackCodes = ["nested-too-deeply", "lua-limit"];

type Outcome<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Runs one job: on this thread if the input is small, and otherwise on a worker thread. */
export async function compile<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Outcome<Name>> {
  const [sources] = args;
  const isSmall = sources.reduce((length, { text }) => length + text.length, 0) <= SMALL_INPUT;
  // A job that runs out of stack here is done again in a thread, and its IR must not be printed twice.
  const triesHere = isSmall && !process.env.MOONBEAN_DUMP_IR;
  return (
    (triesHere ? await tryOnThisThread(name, args) : undefined) ??
    compileInThread(await newCompilerThread(), name, ...args)
  );
}

/** A thread that keeps its caches from one job to the next. It starts with the first job. */
export async function newCompilerThread(): Promise<Thread> {
  const { Thread } = await import("./thread.js");
  return new Thread(WORKER);
}

export function compileInThread<Name extends keyof Jobs>(
  thread: Thread,
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Outcome<Name>> {
  return showingProgress(args[0].length, (progress) => thread.call(name, args, progress) as Promise<Outcome<Name>>);
}

/** Returns undefined if the job failed in a way that this thread's small stack may have caused. */
async function tryOnThisThread<Name extends keyof Jobs>(
  name: Name,
  args: Parameters<Jobs[Name]>,
): Promise<Outcome<Name> | undefined> {
  const { jobsReportingTo } = await import("./jobs.js");
  try {
    const outcome = await showingProgress(args[0].length, async (progress) => {
      const job = jobsReportingTo(progress)[name] as (...args: Parameters<Jobs[Name]>) => Outcome<keyof Jobs>;
      return job(...args);
    });
    const isSuspect = "diagnostics" in outcome && outcome.diagnostics.some(({ code }) => stackCodes.includes(code));
    return isSuspect ? undefined : (outcome as Outcome<Name>);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return undefined;
  }
}

async function showingProgress<T>(files: number, work: (progress: (stage: string) => void) => Promise<T>): Promise<T> {
  const progress = process.env.MOONBEAN_DUMP_IR ? undefined : Progress.onTerminal(count(files, "file"));
  try {
    return await work((stage) => progress?.show(stage));
  } finally {
    progress?.end();
  }
}
