// Fengari runs a program to its end without yielding to the event loop, so Node's streams would never drain.
import { fstatSync, readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Tty from "node:tty";
import { errorCode, explainFailure } from "./system-error.js";

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Another process may have made a descriptor that we share with it non-blocking. */
const RETRY_DELAY = 2;

/** Writes everything before it returns. False when nobody reads the other end any more. */
export function writeAll(descriptor: number, data: Uint8Array | string): boolean {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return false;
      if (code !== "EAGAIN") throw explainFailure("write the output", error);
      pause(RETRY_DELAY);
    }
  }
  return true;
}

/** Waits for the next bytes of standard input. Empty at its end. */
export function readSome(): Buffer {
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (;;) {
    try {
      return buffer.subarray(0, readSync(STDIN, buffer));
    } catch (error) {
      // Windows reports the end of a pipe as an error, and a closed descriptor has nothing to give either.
      if (errorCode(error) !== "EAGAIN") return Buffer.alloc(0);
      pause(RETRY_DELAY);
    }
  }
}

/** Loading node:tty loads all of Node's networking, so a pipe or a file is ruled out first. */
export function isTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    if (stats.isFile() || stats.isFIFO() || stats.isSocket()) return false;
  } catch {
    // Windows may not describe a console.
  }
  return (createRequire(import.meta.url)("node:tty") as typeof Tty).isatty(descriptor);
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
