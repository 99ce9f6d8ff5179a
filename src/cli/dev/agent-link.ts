// The other end of runtime/lua/development/channel.lua.
import { randomUUID } from "node:crypto";
import { appendFileSync, writeFileSync } from "node:fs";
import { quote } from "../../lua/text/strings.js";
import { attempt } from "../system-error.js";

/** Its `command` names a function in `agentCommands`, in runtime/lua/development/agent.lua. */
export interface Order {
  readonly command: string;
  readonly [argument: string]: unknown;
}

export interface AgentEvent {
  readonly kind: string;
  readonly [detail: string]: unknown;
}

export interface AgentListener {
  /** What the program itself writes to standard output. */
  output(bytes: Buffer): void;
  event(event: AgentEvent): void;
  /** Wakes the agent if it is waiting for an order. */
  ring(): void;
}

const [MARKER_START, NEWLINE] = [1, 10];

/** Sends orders to the agent in one run of a program, and picks its events out of the program's output. */
export class AgentLink {
  private readonly marker = Buffer.from(`${String.fromCharCode(MARKER_START)}${randomUUID()}`);
  private readonly awaited = new Map<number, (reply: AgentEvent) => void>();
  private held = Buffer.alloc(0);
  private lastId = 0;

  /** The agent finds the file through the variable `MOONBEAN_ORDERS`. */
  constructor(
    private readonly ordersPath: string,
    private readonly listener: AgentListener,
  ) {
    attempt(`write ${ordersPath}`, () => writeFileSync(ordersPath, `${this.marker.toString()}\n`));
  }

  /** Gives the result of the agent's command. The promise never settles if the program ends first. */
  send<Result>(order: Order): Promise<Result | undefined> {
    const id = ++this.lastId;
    attempt(`write ${this.ordersPath}`, () => appendFileSync(this.ordersPath, `${toLua({ ...order, id })}\n`));
    this.listener.ring();
    return new Promise((resolve, reject) =>
      this.awaited.set(id, ({ result, failure }) =>
        typeof failure === "string" ? reject(new Error(`the agent failed: ${failure}`)) : resolve(result as Result),
      ),
    );
  }

  /** Takes the next bytes of the program's standard output. Only the start of an event is held back. */
  receive(bytes: Buffer): void {
    let rest = Buffer.concat([this.held, bytes]);
    for (;;) {
      const start = this.findMarker(rest);
      if (start > 0) this.listener.output(rest.subarray(0, start));
      const end = rest.indexOf(NEWLINE, start);
      if (end < 0) return void (this.held = rest.subarray(start));
      this.dispatch(JSON.parse(rest.toString("utf8", start + this.marker.length, end)) as AgentEvent);
      rest = rest.subarray(end + 1);
    }
  }

  /** Where the marker starts, even if the bytes end in the middle of it. Without one, their length. */
  private findMarker(bytes: Buffer): number {
    for (let at = bytes.indexOf(MARKER_START); at >= 0; at = bytes.indexOf(MARKER_START, at + 1)) {
      const found = bytes.subarray(at, at + this.marker.length);
      if (found.equals(this.marker.subarray(0, found.length))) return at;
    }
    return bytes.length;
  }

  private dispatch(event: AgentEvent): void {
    if (event.kind !== "reply") return this.listener.event(event);
    this.awaited.get(event.id as number)?.(event);
    this.awaited.delete(event.id as number);
  }
}

/** A Lua expression on one line. Text and bytes both become strings. */
export function toLua(value: unknown): string {
  if (typeof value === "string") return toLua(Buffer.from(value));
  if (Buffer.isBuffer(value)) return quote(value.toString("latin1"));
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (Array.isArray(value)) return `{${value.map(toLua).join()}}`;
  if (typeof value !== "object" || value === null) return "nil";
  return `{${Object.entries(value)
    .map(([key, item]) => `[${toLua(key)}]=${toLua(item)}`)
    .join()}}`;
}
