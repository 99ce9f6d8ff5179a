import { isatty } from "node:tty";
import { reportFailure } from "../report.js";
import { readSome, STDERR, STDOUT, writeAll } from "../stdio.js";

const NEWLINE = 10;

export interface Streams {
  /** The next bytes of the input. Empty at its end. */
  read(): Buffer;
  /** False when nobody reads any more. */
  write(descriptor: number, bytes: Uint8Array): boolean;
}

export const ownStreams: Streams = {
  read: readSome,
  write(descriptor, bytes) {
    try {
      return writeAll(descriptor, bytes);
    } catch (error) {
      // An exception would become a Lua error, which the program could catch and which has lost its message.
      return process.exit(reportFailure(error));
    }
  },
};

/** A running program's standard streams, as bytes. As in C, its output is buffered unless it goes to a terminal. */
export class Console {
  private readonly isInteractive = isatty(STDOUT);
  private readonly pending = Buffer.allocUnsafe(1 << 16);
  private pendingLength = 0;
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly streams: Streams) {}

  write(bytes: Uint8Array): void {
    if (this.pendingLength + bytes.length > this.pending.length) this.flush();
    if (this.isInteractive || bytes.length > this.pending.length) {
      this.send(bytes);
    } else {
      this.pending.set(bytes, this.pendingLength);
      this.pendingLength += bytes.length;
    }
  }

  writeError(bytes: Uint8Array): void {
    this.flush();
    this.streams.write(STDERR, bytes);
  }

  flush(): void {
    const length = this.pendingLength;
    this.pendingLength = 0;
    this.send(this.pending.subarray(0, length));
  }

  /** Up to `count` bytes, fewer only at the end of the input. */
  read(count: number): Buffer {
    let missing = count;
    return this.readUntil((chunk) => {
      if (missing <= chunk.length) return missing;
      missing -= chunk.length;
      return undefined;
    });
  }

  /** With its line feed, if it has one. Empty at the end of the input. */
  readLine(): Buffer {
    return this.readUntil((chunk) => chunk.indexOf(NEWLINE) + 1 || undefined);
  }

  hasInput(): boolean {
    if (this.unread.length === 0) {
      this.flush(); // A prompt must show before the wait for its answer.
      this.unread = this.streams.read();
    }
    return this.unread.length > 0;
  }

  private readUntil(findEnd: (chunk: Buffer) => number | undefined): Buffer {
    const parts: Buffer[] = [];
    let end: number | undefined;
    while (end === undefined && this.hasInput()) {
      end = findEnd(this.unread);
      parts.push(this.unread.subarray(0, end));
      this.unread = this.unread.subarray(end ?? this.unread.length);
    }
    return Buffer.concat(parts);
  }

  private send(bytes: Uint8Array): void {
    // The reader has closed the pipe, as `head` does, so the program ends.
    if (!this.streams.write(STDOUT, bytes)) process.exit(0);
  }
}
