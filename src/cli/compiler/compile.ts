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

let thread: Thread | undefined;

/** Does a job once, the quickest way. */
export async function compile<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Outcome<Name>> {
  const [sources] = args;
  const isSmall = sources.reduce((length, { text }) => length + text.length, 0) <= SMALL_INPUT;
  return (isSmall ? await tryOnThisThread(name, args) : undefined) ?? compileInThread(name, ...args);
}

/** Does a job on a thread that stays for the next one. */
export async function compileInThread<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Outcome<Name>> {
  const { Thread } = await import("./thread.js");
  const chosen = (thread ??= new Thread(WORKER));
  return showingProgress(args[0].length, (progress) => chosen.call(name, args, progress) as Promise<Outcome<Name>>);
}

/** Undefined where this thread's small stack may have made the difference. */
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
  const progress = Progress.onTerminal(count(files, "file"));
  try {
    return await work((stage) => progress?.show(stage));
  } finally {
    progress?.end();
  }
}
