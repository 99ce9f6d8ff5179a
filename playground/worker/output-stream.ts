import type { RunReply, Stream } from "../messages.js";

const MAX_BYTES = 200_000;
const MAX_LINES = 5_000;
/** After this many messages an unfinished line waits for its end, so that single characters cannot flood the page. */
const EAGER_MESSAGES = 1_000;
const NEWLINE = 10;

/** Sends a program's bytes to the page as text. It has no timer, as none fires while the program is running. */
export class OutputStream {
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private pending = "";
  private bytes = 0;
  private lines = 0;
  private messages = 0;
  private isCut = false;

  constructor(
    private readonly stream: Stream,
    private readonly send: (reply: RunReply) => void,
  ) {}

  write(bytes: Uint8Array): void {
    if (this.isCut) return;
    const linesBefore = this.lines;
    let end = 0;
    for (; end < bytes.length && this.bytes < MAX_BYTES && this.lines < MAX_LINES; end++) {
      this.bytes++;
      if (bytes[end] === NEWLINE) this.lines++;
    }
    this.pending += this.decoder.decode(bytes.subarray(0, end), { stream: true });
    this.isCut = end < bytes.length;
    if (this.isCut || this.lines > linesBefore || this.messages < EAGER_MESSAGES) this.flush();
    if (this.isCut) this.send({ kind: "output", stream: "note", text: `\nThe rest of ${this.stream} is not shown.\n` });
  }

  flush(): void {
    if (this.pending === "") return;
    this.send({ kind: "output", stream: this.stream, text: this.pending });
    this.pending = "";
    this.messages++;
  }
}
