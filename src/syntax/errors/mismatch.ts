import type { JavaText } from "../java-text.js";

export function reportMismatch(source: JavaText, at: number): void {
  source.report(at, "unexpected-token", source.text.slice(at, at + 1));
}
