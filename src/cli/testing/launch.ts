import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Script } from "../asset-modules.js";
import { WORKER } from "../compiler/compile.js";
import { startThread } from "../compiler/thread.js";
import type { Written } from "../fengari/run-in-thread.js";
import type { TextFile } from "../output/plan.js";
import { explainStartFailure, type Invocation, splitCommand, withInvocation } from "../run-script.js";
import { interceptingSignals } from "../signals.js";
import { STDERR, STDOUT } from "../stdio.js";

/** A running script, which has no standard input. */
export interface Running {
  /** Once all its output is delivered: how it ended, such as "status 3". */
  readonly ended: Promise<string>;
  stop(): void;
}

export type Launch = (args: readonly string[], receive: (descriptor: number, bytes: Uint8Array) => void) => Running;

/** Calls `work` with a function that starts the script, on a Lua command or else on Fengari, any number of times. */
export async function withLauncher<T>(
  lua: string | undefined,
  script: Script,
  work: (launch: Launch) => Promise<T>,
): Promise<T> {
  if (lua === undefined) return work(onFengari(script));
  const command = splitCommand(lua);
  let running: Running | undefined;
  let received: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    received = signal;
    running?.stop();
  };
  const launchFile =
    (invocation: Invocation): Launch =>
    (args, receive) => {
      running = startProcess(invocation, args, receive);
      const ended = running.ended.then((how) => (received ? Promise.reject(new Error(received)) : how));
      return { ...running, ended };
    };
  try {
    return await interceptingSignals(interrupt, () =>
      withInvocation(command, script, (invocation) => work(launchFile(invocation))),
    );
  } finally {
    // With the child stopped and the script removed, the signal can have its usual effect.
    if (received !== undefined) process.kill(process.pid, received);
  }
}

function startProcess(
  { program, options, env }: Invocation,
  args: readonly string[],
  receive: Parameters<Launch>[1],
): Running {
  const child = spawn(program, [...options, ...args], { stdio: ["ignore", "pipe", "pipe"], env });
  child.stdout.on("data", (bytes: Buffer) => receive(STDOUT, bytes));
  child.stderr.on("data", (bytes: Buffer) => receive(STDERR, bytes));
  const ended = once(child, "close").then(
    () => child.signalCode ?? `status ${child.exitCode}`,
    (error: unknown) => Promise.reject(explainStartFailure(program, error)),
  );
  const stop = (): void => {
    child.kill("SIGKILL");
    // The command may be a wrapper, whose own child would hold the pipes open.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  return { ended, stop };
}

/** On a thread, because a script that hangs or exits must not take this one with it. */
function onFengari(script: TextFile): Launch {
  return (args, receive) => {
    const worker = startThread(WORKER, "runOnFengari", [script, args]);
    let failure: string | undefined;
    worker.on("message", ({ descriptor, bytes }: Written) => receive(descriptor, bytes));
    worker.on("error", (error) => (failure = error.message));
    const ended = new Promise<string>((resolve) => worker.on("exit", (code) => resolve(failure ?? `status ${code}`)));
    return { ended, stop: () => void worker.terminate() };
  };
}
