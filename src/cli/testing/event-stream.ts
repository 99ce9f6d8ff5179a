import { EVENT_MARKER, parseEvent, type TestEvent } from "../../tools/junit/events.js";

const NEWLINE = 10;

/** Separates one of a script's output streams into events and the tests' own output, wherever its chunks are cut. */
export class EventStream {
  private unfinished: Uint8Array[] = [];

  constructor(
    private readonly onEvent: (event: TestEvent) => void,
    private readonly onOutput: (bytes: Uint8Array) => void,
  ) {}

  push(chunk: Uint8Array): void {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      this.readLines(Buffer.concat([...this.unfinished, chunk.subarray(0, end)]));
      this.unfinished = [];
    }
    this.unfinished.push(chunk.subarray(end));
  }

  end(): void {
    this.onOutput(Buffer.concat(this.unfinished));
  }

  private readLines(lines: Buffer): void {
    let from = 0;
    for (let at = lines.indexOf(EVENT_MARKER); at >= 0; at = lines.indexOf(EVENT_MARKER, at + 1)) {
      const end = lines.indexOf(NEWLINE, at);
      const event = at < from ? undefined : parseEvent(lines.toString("utf8", at + EVENT_MARKER.length, end));
      if (!event) continue;
      this.onOutput(lines.subarray(from, at));
      this.onEvent(event);
      from = end + 1;
    }
    this.onOutput(lines.subarray(from));
  }
}
