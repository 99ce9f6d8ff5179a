import type { End, Start, TestEvent } from "../../junit/events.js";
import type { TestResult } from "../../junit/results.js";
import { STDOUT } from "../stdio.js";
import { EventStream } from "./event-stream.js";
import type { Launch, Running } from "./launch.js";

export interface Listener {
  /** What the tests print. */
  output(descriptor: number, bytes: Uint8Array): void;
  result(result: TestResult): void;
}

/** Code that is late by less than this many milliseconds fails by itself, and the process and its state are kept. */
const GRACE = 1000;

/** The longest delay that a timer takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Runs all the tests. One that ends the process, or has to be stopped, fails, and a new process runs the rest. */
export async function runTests(launch: Launch, listener: Listener): Promise<TestResult[]> {
  const results: TestResult[] = [];
  const record = (result: TestResult): void => {
    results.push(result);
    listener.result(result);
  };
  let resume: readonly string[] | undefined = [];
  while (resume) resume = await new Attempt(listener, record).run(launch, resume);
  return results;
}

/** The life of one process. */
class Attempt {
  private readonly open: { readonly start: Start; readonly time: number }[] = [];
  private readonly limits: NodeJS.Timeout[] = [];
  private running: Running | undefined;
  private timeout: string | undefined;
  private isDone = false;

  constructor(
    private readonly listener: Listener,
    private readonly record: (result: TestResult) => void,
  ) {}

  /** Returns the arguments for the next process, if one is needed. */
  async run(launch: Launch, args: readonly string[]): Promise<readonly string[] | undefined> {
    const stream = new EventStream(
      (event) => this.handle(event),
      (bytes) => this.listener.output(STDOUT, bytes),
    );
    this.running = launch(args, (descriptor, bytes) =>
      descriptor === STDOUT ? stream.push(bytes) : this.listener.output(descriptor, bytes),
    );
    const how = await this.running.ended.finally(() => this.limits.forEach(clearTimeout));
    stream.end();
    if (this.isDone) return undefined;
    const resume = this.open.at(-1)?.start.resume;
    const message =
      this.timeout ?? `Lua ended with ${how}${resume ? ", through System.exit or a crash" : " outside any test"}`;
    const failure = {
      status: "error",
      type: this.timeout ? "timeout" : "exit",
      message,
      trace: `${message}\n`,
    } as const;
    if (resume) this.close(failure);
    else this.record({ ...failure, className: "(the test run)", name: "", path: ["(the test run)"], seconds: 0 });
    // A command that does not pass arguments on would start from the beginning for ever.
    return resume && isLater(resume, args) ? resume : undefined;
  }

  private handle(event: TestEvent): void {
    if (this.timeout !== undefined) return;
    switch (event.kind) {
      case "start":
        this.open.push({ start: event, time: performance.now() });
        break;
      case "end":
        this.close(event);
        break;
      case "limit":
        this.limits.push(setTimeout(() => this.stop(event.message), Math.min(event.milliseconds + GRACE, MAX_DELAY)));
        break;
      case "unlimit":
        clearTimeout(this.limits.pop());
        break;
      case "done":
        this.isDone = true;
        break;
    }
  }

  private stop(reason: string): void {
    this.timeout ??= reason;
    this.running?.stop();
  }

  private close({ status, type, message, trace }: Omit<End, "kind">): void {
    const path = this.open.map(({ start }, depth) => (depth === 0 ? outermostName(start) : start.title));
    const last = this.open.pop();
    if (!last || (last.start.level !== "test" && status === "passed")) return;
    const { className, name } = last.start;
    this.record({
      className,
      name,
      path,
      status,
      type,
      message,
      trace,
      seconds: (performance.now() - last.time) / 1e3,
    });
  }
}

function outermostName({ className, title }: Start): string {
  return className.split(/[.$]/).at(-1) === title ? className : `${className} (${title})`;
}

function isLater(resume: readonly string[], previous: readonly string[]): boolean {
  const [[position, count], [lastPosition = 0, lastCount = 0]] = [resume.map(Number), previous.map(Number)];
  return position > lastPosition || (position === lastPosition && count > lastCount);
}
