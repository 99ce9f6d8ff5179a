import { StringDecoder } from "node:string_decoder";
import type { Findings } from "../../diagnostics/diagnostics.js";
import { renderDiagnostic } from "../../diagnostics/render.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Update } from "../../driver/development/update.js";
import type { AgentEvent, Order } from "../dev/agent-link.js";
import type { RunningGame } from "../dev/running-game.js";
import type { SessionListener } from "../dev/session.js";
import type { Project } from "../input/project.js";
import { describeFailure } from "../report.js";
import { type Breakpoint, Breakpoints, type Request, type Status } from "./breakpoints.js";
import { evaluate } from "./evaluate.js";
import { FrameScope } from "./frame-scope.js";
import { Inspector } from "./inspector.js";
import type { Frame, JavaObject } from "./mirrors.js";
import { truthOf } from "./operators.js";
import { ProgramMap } from "./program-map.js";

/** The agent's event `stopped`. */
interface Halt {
  readonly frames: readonly Frame[];
  /** Set if a step or a pause ends here. */
  readonly stepReason?: "step" | "pause";
  readonly exception?: JavaObject;
  readonly isUncaught?: boolean;
}

export interface Stop extends Halt {
  readonly reason: "step" | "pause" | "breakpoint" | "exception";
  readonly breakpointIds: readonly number[];
}

export interface Editor {
  /** The first build is done. The program starts when the promise is fulfilled. */
  built(): Promise<void>;
  print(category: "stdout" | "stderr" | "console", text: string): void;
  moved(breakpoint: Status): void;
  stopped(stop: Stop): void;
  /** The program that was held has been replaced by a new run. */
  restarted(): void;
  ended(status: number): void;
}

/** The program under the debugger, through all its reloads and restarts. */
export class Debuggee implements SessionListener {
  inspector = this.newInspector();
  stop: Stop | undefined;
  awaitsInput = false;
  /** Whether the program runs with no debugger in its way. */
  isUnwatched = false;

  private game: RunningGame | undefined;
  private readonly breakpoints = new Breakpoints();
  private exceptions = { thrown: false, uncaught: true };
  private readonly decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  /** Rejects each question that the agent has yet to answer. */
  private readonly unanswered = new Set<(error: Error) => void>();

  constructor(private readonly editor: Editor) {}

  setBreakpoints(path: string, requests: readonly Request[]): Status[] {
    const statuses = this.breakpoints.set(path, requests, this.inspector.program);
    this.sendBreakpoints();
    return statuses;
  }

  setExceptionFilters(filters: readonly string[]): void {
    this.exceptions = { thrown: filters.includes("all"), uncaught: filters.includes("uncaught") };
    this.sendBreakpoints();
  }

  pause(): void {
    this.tell({ command: "pause" });
  }

  resume(manner: "run" | "in" | "over" | "out"): void {
    if (this.stop) this.tell({ command: "resume", manner });
    this.stop = undefined;
  }

  sendInput(line: string): void {
    this.awaitsInput = false;
    void this.game?.agent.send({ command: "input", text: `${line}\n` });
  }

  async updated(update: Update, game: RunningGame, project: Project): Promise<void> {
    const isNew = game !== this.game;
    if (isNew) this.forgetRun();
    this.inspector.program.add(update, project);
    for (const status of this.breakpoints.follow(this.inspector.program)) this.editor.moved(status);
    await this.editor.built();
    this.game = game;
    if (isNew) this.tell({ command: "attach" });
    const chunks = update.chunks.filter(({ path }) => path !== undefined);
    this.tell({
      command: "statements",
      statements: Object.fromEntries(chunks.map((one) => [one.source, one.statements])),
    });
    this.sendBreakpoints();
  }

  event(event: AgentEvent): void {
    if (event.kind === "paused") this.editor.print("stderr", `${String(event.trace)}Paused. Save a fix to go on.\n`);
    if (event.kind === "input") this.awaitsInput = true;
    if (event.kind === "stopped") void this.consider(event as unknown as Halt);
  }

  output(stream: "stdout" | "stderr", bytes: Buffer): void {
    this.editor.print(stream, this.decoders[stream].write(bytes));
  }

  findings({ warnings, diagnostics }: Findings): void {
    for (const one of [...warnings, ...diagnostics]) this.editor.print("stderr", renderDiagnostic(one));
  }

  status(text: string): void {
    this.editor.print("console", `${text}\n`);
  }

  ended(status: number): void {
    this.stop = undefined;
    this.forgetRun();
    this.editor.ended(status);
  }

  failed(error: unknown): void {
    const { text, status } = describeFailure(error, false);
    this.editor.print("stderr", text);
    this.ended(status);
  }

  /** The agent stops at every breakpoint, and is sent on unnoticed if no condition holds. */
  private async consider(halt: Halt): Promise<void> {
    const { game } = this;
    const [top] = halt.frames;
    const here = top && !halt.exception ? this.breakpoints.at(top.source, top.luaLine) : [];
    const verdicts = await Promise.all(here.map((one) => this.isMet(one, top)));
    if (game !== this.game) return;
    const breakpointIds = here.filter((_, position) => verdicts[position]).map(({ id }) => id);
    const reason = halt.exception ? "exception" : breakpointIds.length > 0 ? "breakpoint" : halt.stepReason;
    if (!reason) return this.tell({ command: "resume", manner: "unnoticed" });
    this.stop = { ...halt, reason, breakpointIds };
    this.editor.stopped(this.stop);
  }

  /** A condition that cannot be evaluated stops the program, so that the mistake is seen. */
  private async isMet({ condition }: Breakpoint, frame: Frame): Promise<boolean> {
    try {
      return !condition?.trim() || truthOf(await evaluate(condition, new FrameScope(this.inspector, frame)));
    } catch (error) {
      this.status(`The condition '${condition}' has failed: ${(error as Error).message}.`);
      return true;
    }
  }

  private sendBreakpoints(): void {
    this.tell({ command: "breakpoints", lines: this.breakpoints.luaLines, exceptions: this.exceptions });
  }

  private tell(order: Order): void {
    if (!this.isUnwatched) this.game?.agent.send(order).catch((error) => this.failed(error));
  }

  private newInspector(): Inspector {
    return new Inspector(new ProgramMap(), <Result>(order: Order) => this.ask<Result>(order));
  }

  private ask<Result>(order: Order): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.game) throw new UsageError("the program has ended");
      this.unanswered.add(reject);
      void this.game.agent
        .send<Result>(order)
        .then((result) => resolve(result as Result), reject)
        .finally(() => this.unanswered.delete(reject));
    });
  }

  private forgetRun(): void {
    for (const reject of this.unanswered) reject(new UsageError("the program has ended"));
    this.unanswered.clear();
    if (this.stop) this.editor.restarted();
    this.game = this.stop = undefined;
    this.awaitsInput = false;
    this.inspector = this.newInspector();
  }
}
