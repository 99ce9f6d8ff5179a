import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { expect, onTestFinished, vi } from "vitest";
import { type Tree, writeTree } from "../support/folders.js";
import { testFolder } from "../support/test-folder.js";

/** The limit only ends a hang. */
export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 200_000, interval: 20 });

/** An editor that has `Game.java` open. A line is named by the comment at its end, such as `// start`. */
export class Editor extends DebugClient {
  readonly cwd: string;
  readonly path: string;
  readonly temporary = testFolder();
  readonly adapter;
  readonly exited;
  log = "";
  exitCode: number | undefined;

  private readonly stops: DebugProtocol.StoppedEvent[] = [];
  private frameId = 0;

  constructor(packageFolder: string, java: string, others: Tree = {}, env: Record<string, string> = {}) {
    super("", "", "moonbean");
    this.cwd = testFolder({ "moonbean.json": '{ "sources": ["src"] }', "src/Game.java": java, ...others });
    this.path = join(this.cwd, "src/Game.java");
    this.adapter = spawn(process.execPath, [join(packageFolder, "dist/moonbean.cjs"), "debug"], {
      env: { ...process.env, ...env, TMPDIR: this.temporary },
    });
    this.exited = once(this.adapter, "exit");
    onTestFinished(async () => void (this.adapter.kill() && (await this.exited)));
    this.connect(this.adapter.stdout, this.adapter.stdin);
    this.on("output", ({ body }) => (this.log += body.output));
    this.on("stopped", (event) => this.stops.push(event));
    this.on("exited", ({ body }) => (this.exitCode = body.exitCode));
  }

  /** Each breakpoint is the name of a line, and may go on with " if " and a condition. */
  async begin(lua: string, breakpoints: string[], filters = ["uncaught"]) {
    await this.initializeRequest();
    const launched = this.launchRequest({ cwd: this.cwd, lua } as object);
    const [set] = await Promise.all([this.breakAt(...breakpoints), launched.catch(() => expect.fail(this.log))]);
    await this.setExceptionBreakpointsRequest({ filters });
    await this.configurationDoneRequest();
    return set;
  }

  async breakAt(...marks: string[]) {
    const breakpoints = marks.map((mark) => {
      const [name, condition] = mark.split(" if ");
      return { line: this.lines.findIndex((line) => line.endsWith(`// ${name}`)) + 1, condition };
    });
    const { body } = await this.setBreakpointsRequest({ source: { path: this.path }, breakpoints });
    return body.breakpoints.map(({ verified, line }) => (verified ? this.markOf(line!) : "unverified"));
  }

  /** Waits for the next stop, and gives its reason and its line. */
  async stopped() {
    await eventually(() => expect(this.stops.length > 0 || this.exitCode !== undefined, this.log).toBe(true));
    const { body } = this.stops.shift() ?? expect.fail(`the program has ended:\n${this.log}`);
    const [top] = (await this.stackTraceRequest({ threadId: body.threadId! })).body.stackFrames;
    expect(top.source?.path).toBe(this.path);
    this.frameId = top.id;
    return `${body.reason} ${this.markOf(top.line)}`;
  }

  async go(command: "continue" | "next" | "stepIn" | "stepOut" | "pause") {
    await this.send(command, { threadId: 1 });
    return this.stopped();
  }

  async stack(threadId = 1) {
    const { body } = await this.stackTraceRequest({ threadId });
    return body.stackFrames.map(({ name, line }) => `${name} ${this.markOf(line)}`);
  }

  async selectFrame(position: number, threadId = 1) {
    this.frameId = (await this.stackTraceRequest({ threadId })).body.stackFrames[position].id;
  }

  async variables(scope = "Locals") {
    const { scopes } = (await this.scopesRequest({ frameId: this.frameId })).body;
    return this.list({ variablesReference: scopes.find(({ name }) => name === scope)!.variablesReference });
  }

  async partsOf(expression: string, range = {}) {
    const { variablesReference } = (await this.evaluateRequest({ expression, frameId: this.frameId })).body;
    return this.list({ variablesReference, ...range });
  }

  watch(expression: string) {
    return this.evaluateRequest({ expression, frameId: this.frameId, context: "watch" }).then(
      ({ body }) => body.result,
      (error) => `error: ${error.message}`,
    );
  }

  /** Saves an edit, and waits for what the debugger says of it. */
  async edit(from: string, to: string, outcome = /Reloaded in/) {
    const text = this.lines.join("\n");
    expect(text).toContain(from);
    this.log = "";
    writeTree(this.cwd, { draft: text.replace(from, to) });
    renameSync(join(this.cwd, "draft"), this.path);
    await this.sees(outcome);
  }

  sees(pattern: RegExp) {
    return eventually(() => pattern.exec(this.log) ?? expect.fail(`no ${pattern} in:\n${this.log.slice(-2000)}`));
  }

  async finish() {
    await this.continueRequest({ threadId: 1 });
    await eventually(() => expect(this.exitCode ?? this.stops[0], this.log).toBeDefined());
    return this.exitCode;
  }

  private get lines() {
    return readFileSync(this.path, "utf8").split("\n");
  }

  private markOf(line: number) {
    return this.lines[line - 1].split("// ")[1] ?? `line ${line}`;
  }

  private async list(range: DebugProtocol.VariablesArguments) {
    const { variables } = (await this.variablesRequest(range)).body;
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }
}
