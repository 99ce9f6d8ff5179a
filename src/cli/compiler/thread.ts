// The compiler recurses over trees, and Node's main stack holds only about ten thousand frames. A worker is the one
// portable way to a larger stack. It also survives to report running out of memory.
import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { UsageError } from "../../diagnostics/usage-error.js";
import { errorCode, IoError } from "../system-error.js";

/** Only the part that is used takes memory. */
const STACK_MEGABYTES = 256;

interface Request {
  readonly name: string;
  readonly args: readonly unknown[];
}

type Reply =
  | { readonly kind: "result"; readonly value: unknown }
  | { readonly kind: "usage"; readonly message: string; readonly hint: string | undefined };

/** Starts one of the functions that a script passes to `serve`, in a thread of its own. */
export function startThread(script: URL, name: string, args: readonly unknown[]): Worker {
  const request: Request = { name, args };
  return new Worker(script, { workerData: request, resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
}

/** The same, for the function's result. */
export async function callInThread(script: URL, name: string, args: readonly unknown[]): Promise<unknown> {
  const worker = startThread(script, name, args);
  try {
    const [reply] = (await once(worker, "message")) as [Reply];
    if (reply.kind === "usage") throw new UsageError(reply.message, reply.hint);
    return reply.value;
  } catch (error) {
    if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    throw new IoError("the compiler ran out of memory", "allow more with NODE_OPTIONS=--max-old-space-size=8192");
  }
}

/** Answers the call that started this thread. Any exception but a `UsageError` reaches the caller as a copy. */
export function serve(functions: Record<string, (...args: never[]) => unknown>): void {
  const { name, args } = workerData as Request;
  const send = (reply: Reply): void => parentPort?.postMessage(reply);
  void new Promise((resolve) => resolve(functions[name](...(args as never[])))).then(
    (value) => send({ kind: "result", value }),
    (error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
      send({ kind: "usage", message: error.message, hint: error.hint });
    },
  );
}
