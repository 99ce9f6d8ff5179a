import { isTerminal, STDERR, writeAll } from "./stdio.js";

/** A build that is over within this many milliseconds shows nothing. */
const QUIET_TIME = 1000;
const REDRAW_TIME = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line that says how a long build is going, and is gone when it ends. */
export class Progress {
  private readonly start = Date.now();
  private readonly timer = setInterval(() => this.draw(), REDRAW_TIME);
  private stage = "starting";
  private lastDrawn: number | undefined;

  static onTerminal(subject: string): Progress | undefined {
    if (!isTerminal(STDERR) || process.env.TERM === "dumb") return undefined;
    return new Progress(subject, (text) => writeAll(STDERR, text));
  }

  constructor(
    private readonly subject: string,
    private readonly write: (text: string) => void,
  ) {}

  show(stage: string): void {
    this.stage = stage;
    // The timer cannot fire while the compiler runs on this thread.
    if (Date.now() - (this.lastDrawn ?? 0) >= REDRAW_TIME) this.draw();
  }

  end(): void {
    clearInterval(this.timer);
    if (this.lastDrawn !== undefined) this.write(CLEAR_LINE);
  }

  private draw(): void {
    const elapsed = Date.now() - this.start;
    if (elapsed < QUIET_TIME) return;
    this.lastDrawn = Date.now();
    this.write(`${CLEAR_LINE}${this.subject}: ${this.stage}, ${seconds(elapsed)}`);
  }
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(milliseconds < 1000 ? 2 : 1)} s`;
}
