// The Debug Adapter Protocol: https://microsoft.github.io/debug-adapter-protocol/specification
import { DebugSession, Event, Response } from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { UsageError } from "../../diagnostics/usage-error.js";
import { interceptingSignals } from "../signals.js";
import type { Status } from "./breakpoints.js";
import { Debuggee, type Editor, type Stop } from "./debuggee.js";
import { Launcher, type LaunchSettings } from "./launch.js";
import { MAIN_THREAD, StopView } from "./stop-view.js";

const capabilities: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  exceptionBreakpointFilters: [
    { filter: "uncaught", label: "Uncaught exceptions", default: true },
    { filter: "all", label: "All exceptions", default: false },
  ],
};

/** Serves one editor on standard input and output, until it disconnects or goes away. */
export async function serveEditor(): Promise<void> {
  const adapter = new Adapter();
  adapter.start(process.stdin, process.stdout);
  process.stdin.on("end", () => adapter.shutdown());
  await interceptingSignals(
    () => adapter.shutdown(),
    () => adapter.finished.promise.then(() => adapter.launcher.close()),
  );
  await new Promise((resolve) => process.stdout.write("", resolve));
}

/** Something that happens once, and can be awaited. */
class Milestone {
  reach: () => void = () => undefined;
  readonly promise = new Promise<void>((resolve) => (this.reach = resolve));
}

class Adapter extends DebugSession implements Editor {
  readonly finished = new Milestone();
  private readonly debuggee = new Debuggee(this);
  readonly launcher = new Launcher(this.debuggee);

  private readonly firstBuild = new Milestone();
  private readonly configured = new Milestone();
  /** Once `launch` has been asked for: settles when it can be answered. */
  private launching: Promise<void> | undefined;
  private view: StopView | undefined;
  /** What the editor calls the first line, and the first column. */
  private first = { line: 1, column: 1 };

  /** Each takes the arguments of a request, and gives the body of its response. */
  private readonly handlers: Readonly<Record<string, (args: never) => unknown>> = {
    initialize: ({ linesStartAt1 = true, columnsStartAt1 = true, pathFormat }: Dap.InitializeRequestArguments) => {
      if (pathFormat === "uri") throw new UsageError("the debugger takes paths, not URIs");
      this.first = { line: Number(linesStartAt1), column: Number(columnsStartAt1) };
      return capabilities;
    },
    launch: (settings: LaunchSettings) => (this.launching = this.launch(settings)),
    configurationDone: () => this.configured.reach(),
    disconnect: () => this.launcher.close(),
    setBreakpoints: async ({ source, breakpoints = [] }: Dap.SetBreakpointsArguments) => {
      // Only a build knows which lines have code.
      await this.launching?.catch(() => undefined);
      const requests = breakpoints.map((one) => ({ ...one, line: one.line + 1 - this.first.line }));
      return {
        breakpoints: this.debuggee.setBreakpoints(source.path ?? "", requests).map((one) => this.forEditor(one)),
      };
    },
    setExceptionBreakpoints: ({ filters }: Dap.SetExceptionBreakpointsArguments) =>
      this.debuggee.setExceptionFilters(filters),
    pause: () => this.debuggee.pause(),
    continue: () => this.resume("run"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    threads: async () => ({ threads: (await this.view?.threads()) ?? [MAIN_THREAD] }),
    stackTrace: async ({ threadId, startFrame = 0, levels }: Dap.StackTraceArguments) => {
      const all = await this.held().stackOf(threadId);
      const wanted = all.slice(startFrame, levels ? startFrame + levels : undefined);
      const stackFrames = wanted.map((frame) => ({ ...this.forEditor(frame), column: this.first.column }));
      return { stackFrames, totalFrames: all.length };
    },
    scopes: ({ frameId }: Dap.ScopesArguments) => ({ scopes: this.held().scopesOf(frameId) }),
    variables: async (range: Dap.VariablesArguments) => ({ variables: await this.held().variables(range) }),
    evaluate: ({ expression, frameId, context }: Dap.EvaluateArguments) => {
      if (this.view || context !== "repl" || !this.debuggee.awaitsInput)
        return this.held().evaluate(expression, frameId);
      this.debuggee.sendInput(expression);
      return { result: "", variablesReference: 0 };
    },
    exceptionInfo: () => this.held().exceptionInfo(),
  };

  override shutdown(): void {
    this.finished.reach();
  }

  built(): Promise<void> {
    this.firstBuild.reach();
    return this.configured.promise;
  }

  print(category: string, output: string): void {
    this.sendEvent(new Event("output", { category, output }));
  }

  moved(breakpoint: Status): void {
    this.sendEvent(new Event("breakpoint", { reason: "changed", breakpoint: this.forEditor(breakpoint) }));
  }

  stopped(stop: Stop): void {
    const { reason, breakpointIds: hitBreakpointIds, exception } = stop;
    this.view = new StopView(stop, this.debuggee.inspector);
    const body = {
      reason,
      hitBreakpointIds,
      text: exception?.class,
      threadId: MAIN_THREAD.id,
      allThreadsStopped: true,
    };
    this.sendEvent(new Event("stopped", body));
  }

  restarted(): void {
    this.view = undefined;
    this.sendEvent(new Event("continued", { threadId: MAIN_THREAD.id, allThreadsContinued: true }));
  }

  ended(exitCode: number): void {
    this.view = undefined;
    this.sendEvent(new Event("exited", { exitCode }));
    this.sendEvent(new Event("terminated"));
    void this.launcher.close();
  }

  protected override dispatchRequest(request: Dap.Request): void {
    void this.answer(request).then((response) => {
      this.sendResponse(response);
      if (request.command === "initialize" && response.success) this.sendEvent(new Event("initialized"));
      if (request.command === "disconnect") this.shutdown();
    });
  }

  private async answer(request: Dap.Request): Promise<Dap.Response> {
    const { command } = request;
    try {
      if (!Object.hasOwn(this.handlers, command)) throw new UsageError(`the debugger does not support '${command}'`);
      return { ...new Response(request), body: await this.handlers[command]((request.arguments ?? {}) as never) };
    } catch (error) {
      const { message, hint } = error as UsageError;
      return new Response(request, hint ? `${message}: ${hint}` : message);
    }
  }

  private async launch(settings: LaunchSettings): Promise<void> {
    this.debuggee.isUnwatched = settings.noDebug === true;
    // A build that succeeds reaches the milestone before it is over.
    const isBuilt = this.firstBuild.promise.then(() => true);
    if (await Promise.race([isBuilt, this.launcher.launch(settings)])) return;
    await this.launcher.close();
    throw new UsageError("the program does not compile", "see the debug console");
  }

  private resume(manner: Parameters<Debuggee["resume"]>[0]): Dap.ContinueResponse["body"] {
    this.view = undefined;
    this.debuggee.resume(manner);
    return { allThreadsContinued: true };
  }

  private held(): StopView {
    if (!this.view) throw new UsageError("the program is not paused");
    return this.view;
  }

  private forEditor<Located extends { readonly line: number }>(located: Located): Located {
    return { ...located, line: located.line - 1 + this.first.line };
  }
}
