import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../../src/cli/progress.js";

function shownAfter(milliseconds: number) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const shown: string[] = [];
  const progress = new Progress("3 files", (text) => shown.push(text));
  progress.show("checking");
  vi.advanceTimersByTime(milliseconds);
  progress.end();
  vi.advanceTimersByTime(5000);
  return shown;
}

test("a quick build shows no progress", () => {
  expect(shownAfter(900)).toEqual([]);
});

test("a long one redraws one line, and clears it", () => {
  expect(shownAfter(1100)).toEqual([
    "\r\x1b[K3 files: checking, 1.0 s",
    "\r\x1b[K3 files: checking, 1.1 s",
    "\r\x1b[K",
  ]);
});
