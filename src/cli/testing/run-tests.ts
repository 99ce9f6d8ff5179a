import type { End, Start, TestEvent } from "../../tools/junit/events.js";
import type { TestResult } from "../../tools/junit/results.js";
import { STDERR, STDOUT } from "../stdio.js";
import { EventStream } from "./event-stream.js";
import type { Launch, Running } from "./launch.js";

export interface Listener {
  /** What the tests of a class print. */
  output(descriptor: number, bytes: Uint8Array, className: string): void;
  result(result: TestResult): void;
}

/** Takes the place of a class's name for what happens outside any class. */
const WHOLE_RUN = "(the test run)";

/**
 * A test that overruns its limit by less than this many milliseconds fails on its own, and the process is not stopped.
 */
const GRACE = 1000;

/** The longest delay that a timer takes. */
const MAX_DELAY = 2 ** 31 - 1;

/** Runs all the tests. One that ends the process, or has to be stopped, fails, and a new process runs the rest. */
export async function runTests(launch: Launch, ...listeners: Listener[]): Promise<TestResult[]> {
  const results: TestResult[] = [];
  const everyone: Listener = {
    output: (...output) => listeners.forEach((listener) => listener.output(...output)),
    result(result) {
      results.push(result);
      for (const listener of listeners) listener.result(result);
    },
  };
  let resume: readonly string[] | undefined = [];
  while (resume) resume = await new Attempt(everyone).run(launch, resume);
  return results;
}

/** One run of the Lua process. */
class Attempt {
  private readonly open: { readonly start: Start; readonly time: number }[] = [];
  /** The classes that standard error has entered and not yet left. */
  private readonly errorWriters: string[] = [];
  private readonly limits: NodeJS.Timeout[] = [];
  private running: Running | undefined;
  private timeout: string | undefined;
  private isDone = false;

  constructor(private readonly listener: Listener) {}

  /** Returns the arguments for the next process, if one is needed. */
  async run(launch: Launch, args: readonly string[]): Promise<readonly string[] | undefined> {
    const output = new EventStream(
      (event) => this.handle(event),
      (bytes) => this.listener.output(STDOUT, bytes, this.open.at(-1)?.start.className ?? WHOLE_RUN),
    );
    const errors = new EventStream(
      (event) => this.handle(event),
      (bytes) => this.listener.output(STDERR, bytes, this.errorWriters.at(-1) ?? WHOLE_RUN),
    );
    this.running = launch(args, (descriptor, bytes) => (descriptor === STDOUT ? output : errors).push(bytes));
    const how = await this.running.ended.finally(() => this.limits.forEach(clearTimeout));
    output.end();
    errors.end();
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
    else this.listener.result({ ...failure, className: WHOLE_RUN, name: "", path: [WHOLE_RUN], seconds: 0 });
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
      case "enter":
        this.errorWriters.push(event.className);
        break;
      case "leave":
        this.errorWriters.pop();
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
    this.listener.result({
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
