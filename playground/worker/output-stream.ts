import type { RunReply, Stream } from "../messages.js";

const MAX_BYTES = 200_000;
const MAX_LINES = 5_000;
const NEWLINE = 10;

/** Sends a program's bytes to the page as text. Nothing is held back, as no timer fires while a program runs. */
export class OutputStream {
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private bytes = 0;
  private lines = 0;
  private isCut = false;

  constructor(
    private readonly stream: Stream,
    private readonly send: (reply: RunReply) => void,
  ) {}

  write(bytes: Uint8Array): void {
    if (this.isCut) return;
    let end = 0;
    for (; end < bytes.length && this.bytes < MAX_BYTES && this.lines < MAX_LINES; end++) {
      this.bytes++;
      if (bytes[end] === NEWLINE) this.lines++;
    }
    const text = this.decoder.decode(bytes.subarray(0, end), { stream: true });
    this.isCut = end < bytes.length;
    if (text !== "") this.send({ kind: "output", stream: this.stream, text });
    if (this.isCut) this.send({ kind: "output", stream: "note", text: `\nThe rest of ${this.stream} is not shown.\n` });
  }
}
