import type { Stream } from "../messages.js";

/** Long enough that laying out a torrent of text leaves the page time for input. */
const PAINT_INTERVAL_MS = 100;

/** Shows output, only ever as text. */
export class OutputPane {
  private pending: { readonly stream: Stream; text: string }[] = [];
  private timer: number | undefined;

  constructor(private readonly element: HTMLElement) {}

  clear(): void {
    this.pending = [];
    this.element.replaceChildren();
  }

  write(stream: Stream, text: string): void {
    const last = this.pending.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.pending.push({ stream, text });
    this.timer ??= window.setTimeout(() => this.paint(), PAINT_INTERVAL_MS);
  }

  paint(): void {
    window.clearTimeout(this.timer);
    this.timer = undefined;
    const { element } = this;
    const isFollowing = element.scrollHeight - element.scrollTop - element.clientHeight < 4;
    for (const { stream, text } of this.pending.splice(0)) {
      element.append(Object.assign(document.createElement("span"), { className: stream, textContent: text }));
    }
    if (isFollowing) element.scrollTop = element.scrollHeight;
  }

  rewind(): void {
    this.paint();
    this.element.scrollTop = 0;
  }
}
