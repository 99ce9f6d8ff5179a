import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Chunk, Update } from "../../driver/development/update.js";
import { type AgentEvent, AgentLink } from "./agent-link.js";
import type { Host } from "./hosts.js";
import { SupervisedProcess } from "./supervised-process.js";

export interface GameListener {
  output(stream: "stdout" | "stderr", bytes: Buffer): void;
  /** An event of the agent: `paused` with a `trace`, or `input` when the program wants a line. */
  event(event: AgentEvent, game: RunningGame): void;
}

/** What the agent needs of a chunk. `module` is the name by which hand-written Lua can require its class. */
export function chunkForAgent({ unit, source, text, path }: Chunk, modulePrefix: string): Record<string, unknown> {
  return { unit, source, text, module: path && modulePrefix + unit };
}

/** One run of a development build. Orders can be sent before it starts, and are carried out in their order. */
export class RunningGame {
  readonly agent: AgentLink;

  private readonly ordersPath: string;
  private process: SupervisedProcess | undefined;

  constructor(
    readonly host: Host,
    private readonly modulePrefix: string,
    private readonly listener: GameListener,
  ) {
    // Luanti lets a mod read only its own folder. A late order for one run must not reach the next.
    this.ordersPath = join(host.folder, `.orders-${randomUUID()}`);
    this.agent = new AgentLink(this.ordersPath, {
      output: (bytes) => listener.output("stdout", bytes),
      event: (event) => listener.event(event, this),
      ring: () => this.process?.child.stdin.write("\n"),
    });
  }

  /** Gives the reason if the agent has refused the update. The first update is the whole program. */
  async load({ chunks, conditions, exports }: Update): Promise<string | undefined> {
    const reply = await this.agent.send<{ readonly refusal?: string }>({
      command: "reload",
      chunks: chunks.map((chunk) => chunkForAgent(chunk, this.modulePrefix)),
      conditions,
      exports,
    });
    return reply?.refusal;
  }

  /** Once the process has started, gives the promise of its exit status. */
  async start(): Promise<{ readonly ended: Promise<number> }> {
    const { command, env } = this.host;
    this.process = await SupervisedProcess.start(command, { ...env, MOONBEAN_ORDERS: this.ordersPath });
    const { child, ended } = this.process;
    child.stdout.on("data", (bytes: Buffer) => this.agent.receive(bytes));
    child.stderr.on("data", (bytes: Buffer) => this.listener.output("stderr", bytes));
    return { ended: ended.finally(() => rmSync(this.ordersPath, { force: true })) };
  }

  async stop(): Promise<void> {
    await this.process?.stop();
  }
}
