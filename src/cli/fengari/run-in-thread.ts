import { parentPort } from "node:worker_threads";
import type { TextFile } from "../output/plan.js";
import type { Streams } from "./console.js";

export interface Written {
  readonly descriptor: number;
  readonly bytes: Uint8Array;
}

const toParent: Streams = {
  read: () => Buffer.alloc(0),
  write(descriptor, bytes) {
    // A copy, since a view would be sent with the whole buffer behind it.
    if (bytes.length > 0) parentPort?.postMessage({ descriptor, bytes: new Uint8Array(bytes) } satisfies Written);
    return true;
  },
};

/** Runs a script, sends its output to the parent thread, and ends this thread with its status. */
export async function runOnFengari(script: TextFile, args: readonly string[]): Promise<never> {
  const { runChunk } = await import("./run-chunk.js");
  return process.exit(runChunk(script.path, Buffer.from(script.text), args, toParent));
}
