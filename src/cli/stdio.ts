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
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") {
        if (descriptor === STDOUT) reportClosedOutput();
        return false;
      }
      const name = descriptor === STDOUT ? "standard output" : "standard error";
      if (code !== "EAGAIN") throw explainFailure(`write to ${name}`, error);
      pause(RETRY_DELAY);
    }
  }
  return true;
}

/** A closed pipe is no error, because a reader such as `head` closes it once it has all that it wants. */
export function reportClosedOutput(): void {
  writeAll(STDERR, "moonbean: standard output was closed, so the rest was not written\n");
}

/** Whether standard output is stored in a file or device, which may fill up, and standard error goes elsewhere. */
export function isOutputStoredApart(): boolean {
  if (isTerminal(STDOUT)) return false;
  const [output, errors] = [fstatSync(STDOUT), fstatSync(STDERR)];
  return !output.isFIFO() && !output.isSocket() && (output.dev !== errors.dev || output.ino !== errors.ino);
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
