import type { End } from "./events.js";

/** A test, or a class or method that failed outside its tests. */
export interface TestResult extends Omit<End, "kind"> {
  readonly className: string;
  readonly name: string;
  /** The display names from the outermost class, which is given by its full name, down to the test. */
  readonly path: readonly string[];
  readonly seconds: number;
}

/** One class's part of a run. */
export interface Suite {
  readonly className: string;
  readonly started: Date;
  readonly results: readonly TestResult[];
  readonly stdout: string;
  readonly stderr: string;
}

export function hasFailed({ status }: TestResult): boolean {
  return status === "failed" || status === "error";
}

export function summaryOf(results: readonly TestResult[]): string {
  const failed = results.filter(hasFailed).length;
  const skipped = results.filter(({ status }) => status === "skipped").length;
  return `${results.length - failed - skipped} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`;
}
