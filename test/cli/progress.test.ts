import { expect, onTestFinished, test, vi } from "vitest";
import { Progress } from "../../src/cli/progress.js";
import { runPipeline } from "../../src/driver/pipeline.js";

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

test("a stage is reported again while it lasts, since no timer fires on the compiler's thread", () => {
  const methods = Array.from({ length: 300 }, (_, index) => `public int m${index}(int x) { return x + ${index}; }`);
  const reports: string[] = [];
  const sources = [{ path: "A.java", text: `public class A { ${methods.join("\n")} }` }];
  runPipeline(sources, {}, { progress: (stage) => reports.push(stage) });
  expect([...new Set(reports)]).toEqual(["parsing", "checking", "translating", "optimising", "writing Lua"]);
  expect(reports.filter((stage) => stage === "optimising").length).toBeGreaterThan(2);
});
