import { basename } from "node:path";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Stop } from "./debuggee.js";
import { evaluate } from "./evaluate.js";
import { FrameScope } from "./frame-scope.js";
import type { Inspector, Variable } from "./inspector.js";
import { type Frame, type JavaObject, typeNameOf, type Value } from "./mirrors.js";

export const MAIN_THREAD = { id: 1, name: "main" };

/** The most items that are listed for an editor that asks for them all at once. */
const MAX_ITEMS = 1000;

type Listing = (range: Dap.VariablesArguments) => Promise<readonly Variable[]>;

interface Coroutine {
  readonly number: number;
  readonly frames: readonly Frame[];
}

/** The threads, frames and variables of one stop, in the terms of the protocol. */
export class StopView {
  private readonly frames = new Map<number, Frame>();
  /** A reference is a position in this list, counted from 1. */
  private readonly listings: Listing[] = [];
  private cachedCoroutines: Promise<Coroutine[]> | undefined;

  constructor(
    private readonly stop: Stop,
    private readonly inspector: Inspector,
  ) {}

  /** The running coroutine is part of the main thread's stack. Each waiting one is a thread. */
  async threads(): Promise<Dap.Thread[]> {
    const waiting = await this.coroutines();
    return [
      MAIN_THREAD,
      ...waiting.map(({ number }) => ({ id: MAIN_THREAD.id + number, name: `coroutine ${number}` })),
    ];
  }

  async stackOf(threadId: number): Promise<Dap.StackFrame[]> {
    const { stop } = this;
    const isMain = threadId === MAIN_THREAD.id;
    const holder = isMain ? stop : (await this.coroutines()).find(({ number }) => MAIN_THREAD.id + number === threadId);
    return (holder?.frames ?? []).flatMap((frame) => {
      const { handle: id, method, source, luaLine, isResumer } = frame;
      const place = this.inspector.program.locate(source, luaLine, frame === stop.frames[0] && !stop.exception);
      if (!place) return [];
      this.frames.set(id, frame);
      const name = method.split(".").slice(-2).join(".") + (isResumer ? " (resumes the coroutine)" : "");
      return { id, name, source: { name: basename(place.path), path: place.path }, line: place.line, column: 1 };
    });
  }

  scopesOf(frameId: number): Dap.Scope[] {
    const scope = this.scopeOf(frameId);
    const { exception, frames } = this.stop;
    const thrown = exception && frameId === frames[0]?.handle ? [{ name: "(exception)", value: exception }] : [];
    const scopeNamed = (name: string, listing: Listing): Dap.Scope => {
      return { name, variablesReference: this.listings.push(listing), expensive: false };
    };
    return [
      scopeNamed("Locals", async () => [...thrown, ...(await scope.locals())]),
      scopeNamed("Static fields", () => this.inspector.staticsOf(scope.className)),
    ];
  }

  async variables(range: Dap.VariablesArguments): Promise<Dap.Variable[]> {
    const variables = (await this.listings[range.variablesReference - 1]?.(range)) ?? [];
    return Promise.all(variables.map(async ({ name, value }) => ({ name, ...(await this.present(value)) })));
  }

  async evaluate(text: string, frameId: number | undefined): Promise<Dap.EvaluateResponse["body"]> {
    const { value: result, ...rest } = await this.present(await evaluate(text, this.scopeOf(frameId)));
    return { result, ...rest };
  }

  exceptionInfo(): Dap.ExceptionInfoResponse["body"] {
    const { exception, isUncaught } = this.stop;
    if (!exception) throw new UsageError("the program has not stopped on an exception");
    const breakMode = isUncaught ? "unhandled" : "always";
    return { exceptionId: exception.class ?? "", description: exception.text, breakMode };
  }

  private coroutines(): Promise<Coroutine[]> {
    return (this.cachedCoroutines ??= this.inspector.ask({ command: "coroutines" }));
  }

  private scopeOf(frameId: number | undefined): FrameScope {
    return new FrameScope(this.inspector, this.frames.get(frameId ?? 0) ?? this.stop.frames[0]);
  }

  private async present(value: Value): Promise<Omit<Dap.Variable, "name">> {
    const shown = { value: await this.inspector.show(value), type: typeNameOf(value), variablesReference: 0 };
    if (!this.inspector.hasParts(value)) return shown;
    const variablesReference = this.listings.push((range) => this.partsOf(value, range));
    return {
      ...shown,
      variablesReference,
      indexedVariables: value.size === undefined ? undefined : Number(value.size),
    };
  }

  private async partsOf(object: JavaObject, { filter, start = 0, count }: Dap.VariablesArguments): Promise<Variable[]> {
    const fields = filter === "indexed" ? [] : await this.inspector.fieldsOf(object);
    const skipsItems = filter === "named" && object.size !== undefined;
    return [...fields, ...(skipsItems ? [] : await this.inspector.namedItemsOf(object, start, count || MAX_ITEMS))];
  }
}
