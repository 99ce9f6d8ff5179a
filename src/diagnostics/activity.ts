import type { SourceFile } from "./source-file.js";

const STEPS_BETWEEN_REPORTS = 128;

/** What the compiler is working on, for a line of progress and for the message of an internal error. */
export class Activity {
  file: SourceFile | undefined;
  offset = 0;

  private stage = "starting";
  private steps = 0;

  /** `report` is called repeatedly during a stage, because no timer can fire while the compiler runs on the thread. */
  constructor(private readonly report?: (stage: string) => void) {}

  begin(stage: string): void {
    this.stage = stage;
    this.report?.(stage);
  }

  moveTo(file: SourceFile, offset: number): void {
    this.file = file;
    this.offset = offset;
    if (++this.steps % STEPS_BETWEEN_REPORTS === 0) this.report?.(this.stage);
  }
}
