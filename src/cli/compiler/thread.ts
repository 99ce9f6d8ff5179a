// The compiler recurses over trees, and Node's main stack holds only about ten thousand frames. A worker is the one
// portable way to a larger stack. It also survives to report running out of memory.
import { on } from "node:events";
import { parentPort, Worker } from "node:worker_threads";
import { UsageError } from "../../diagnostics/usage-error.js";
import { errorCode, IoError } from "../system-error.js";

/** Only the part of the stack that is used takes memory. Most of what a build allocates dies young. */
const resourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 192 };

interface Request {
  readonly name: string;
  readonly args: readonly unknown[];
}

type Reply =
  | { readonly kind: "progress"; readonly stage: string }
  | { readonly kind: "result"; readonly value: unknown }
  | { readonly kind: "usage"; readonly message: string; readonly hint: string | undefined };

/** Starts one of the functions that a script passes to `serve`, in a thread of its own. */
export function startThread(script: URL, name: string, args: readonly unknown[]): Worker {
  const worker = new Worker(script, { resourceLimits });
  worker.postMessage({ name, args } satisfies Request);
  return worker;
}

/** A thread that takes one call after another, and so keeps its compiled code and its caches. */
export class Thread {
  private worker: Worker | undefined;

  constructor(private readonly script: URL) {}

  async call(name: string, args: readonly unknown[], progress?: (stage: string) => void): Promise<unknown> {
    this.worker?.postMessage({ name, args } satisfies Request);
    const worker = (this.worker ??= startThread(this.script, name, args));
    worker.ref();
    try {
      for await (const [reply] of on(worker, "message") as AsyncIterable<[Reply]>) {
        if (reply.kind === "result") return reply.value;
        if (reply.kind === "usage") throw new UsageError(reply.message, reply.hint);
        progress?.(reply.stage);
      }
      throw new Error("the compiler's thread gave no answer");
    } catch (error) {
      // Any other exception has ended the thread, and the next call starts a new one.
      if (!(error instanceof UsageError)) this.worker = undefined;
      if (errorCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      throw new IoError("the compiler ran out of memory", "allow more with NODE_OPTIONS=--max-old-space-size=8192");
    } finally {
      worker.unref();
    }
  }
}

/** Answers the calls to this thread. Any exception but a `UsageError` ends it, and reaches the caller as a copy. */
export function serve(functions: Record<string, (...args: never[]) => unknown>): void {
  parentPort?.on("message", ({ name, args }: Request) => {
    void new Promise((resolve) => resolve(functions[name](...(args as never[])))).then(
      (value) => send({ kind: "result", value }),
      (error: unknown) => {
        if (!(error instanceof UsageError)) throw error;
        send({ kind: "usage", message: error.message, hint: error.hint });
      },
    );
  });
}

export function sendProgress(stage: string): void {
  send({ kind: "progress", stage });
}

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}
