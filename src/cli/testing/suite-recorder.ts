import type { Suite, TestResult } from "../../tools/junit/results.js";
import { STDOUT } from "../stdio.js";
import type { Listener } from "./run-tests.js";

/** How many bytes of each stream a suite keeps. XML readers refuse a text that is much longer. */
const MAX_BYTES = 4_000_000;

interface Recording {
  readonly started: Date;
  readonly results: TestResult[];
  readonly stdout: Capture;
  readonly stderr: Capture;
}

/** Sorts a run's results and output by class, for the XML report. */
export class SuiteRecorder implements Listener {
  private readonly recordings = new Map<string, Recording>();

  output(descriptor: number, bytes: Uint8Array, className: string): void {
    if (bytes.length > 0) this.recordingOf(className, 0)[descriptor === STDOUT ? "stdout" : "stderr"].add(bytes);
  }

  result(result: TestResult): void {
    this.recordingOf(result.className, result.seconds).results.push(result);
  }

  suites(): Suite[] {
    return Array.from(this.recordings, ([className, { started, results, stdout, stderr }]) => ({
      className,
      started,
      results,
      stdout: stdout.text(),
      stderr: stderr.text(),
    }));
  }

  private recordingOf(className: string, secondsSinceStart: number): Recording {
    let recording = this.recordings.get(className);
    if (recording === undefined) {
      const started = new Date(Date.now() - secondsSinceStart * 1e3);
      recording = { started, results: [], stdout: new Capture(), stderr: new Capture() };
      this.recordings.set(className, recording);
    }
    return recording;
  }
}

/** The start of a stream. */
class Capture {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  add(bytes: Uint8Array): void {
    if (this.length < MAX_BYTES) this.chunks.push(bytes.subarray(0, MAX_BYTES - this.length));
    this.length += bytes.length;
  }

  text(): string {
    const note = this.length > MAX_BYTES ? `\n[${this.length - MAX_BYTES} more bytes are left out]\n` : "";
    return Buffer.concat(this.chunks).toString() + note;
  }
}
