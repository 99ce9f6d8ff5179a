import { setImmediate } from "node:timers/promises";

const endingSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** While the work lasts, a signal that would end the process goes to the handler instead. */
export async function interceptingSignals<T>(
  handler: (signal: NodeJS.Signals) => void,
  work: () => Promise<T>,
): Promise<T> {
  for (const signal of endingSignals) process.on(signal, handler);
  try {
    return await work();
  } finally {
    for (const signal of endingSignals) process.off(signal, handler);
  }
}

/** Ctrl-C takes effect only once the work is done. */
export async function deferringSignals<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  try {
    return await interceptingSignals(
      (signal) => (received = signal),
      async () => {
        const result = work();
        // Signals arrive when the event loop polls, which it is sure to have done only after a whole turn.
        await setImmediate();
        await setImmediate();
        return result;
      },
    );
  } finally {
    if (received !== undefined) process.kill(process.pid, received);
  }
}
