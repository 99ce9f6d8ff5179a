import { setTimeout as sleep } from "node:timers/promises";
import type { Findings } from "../../diagnostics/diagnostics.js";
import { renderDiagnostic } from "../../diagnostics/render.js";
import type { Update } from "../../driver/development/update.js";
import type { Options } from "../../driver/options.js";
import { START_CHUNK } from "../../lua/link/reloadable.js";
import { compileInThread } from "../compiler/compile.js";
import type { Thread } from "../compiler/thread.js";
import type { Settings } from "../config/settings.js";
import { readAssets } from "../input/assets.js";
import type { Project } from "../input/project.js";
import { writeOutput } from "../output/write-output.js";
import { seconds } from "../progress.js";
import { snapshotOf } from "../watch/snapshot.js";
import { chooseHost, type Host, type Launch } from "./hosts.js";
import { type GameListener, RunningGame } from "./running-game.js";
import { SupervisedFolder } from "./supervised-process.js";

export interface SessionListener extends GameListener {
  findings(findings: Findings): void;
  /** A line for the user. */
  status(text: string): void;
  /** An update is sent once this has settled. If it has a `script`, the game is new and is about to start. */
  updated?(update: Update, game: RunningGame, project: Project): Promise<void>;
  /** The game has ended of its own accord. The next build starts it again. */
  ended(status: number, game: RunningGame): void;
  /** Something has gone wrong that another edit will not put right, such as a command that is not installed. */
  failed(error: unknown): void;
}

/** The input of one build. */
interface Input {
  readonly settings: Settings;
  readonly project: Project;
  readonly options: Options;
}

/** How long the agent may take to look at its orders before the program counts as stuck, in milliseconds. */
const PATIENCE = 5000;

/** Keeps a game running the latest code that compiles. Its files are in a temporary folder. */
export class DevelopmentSession {
  private readonly root = new SupervisedFolder();
  private game: RunningGame | undefined;
  /** The last input that compiled. */
  private latest: Input | undefined;
  private copiedAssets = "";
  private luaAssets = "";
  private isClosed = false;
  /** Builds and restarts take turns. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly compiler: Thread,
    private readonly launch: Launch,
    private readonly listener: SessionListener,
  ) {}

  /** Builds the project, and starts the game or updates it. It does not wait for the agent's answer. */
  async build(settings: Settings): Promise<void> {
    const start = Date.now();
    const project = await settings.readProject();
    const options = settings.options(project);
    await this.inTurn(() => this.compileAndApply({ settings, project, options }, start));
  }

  /** Ends the game and removes its files. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.stopGame();
    this.root.remove();
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async compileAndApply(input: Input, start: number): Promise<void> {
    const { settings, project, options } = input;
    const luaAssets = snapshotOf({ java: [], assets: settings.assets }, (name) => name.endsWith(".lua"));
    // The game may have run such a file, and only a new one would run it again.
    const reason = this.game && luaAssets !== this.luaAssets ? "a Lua file among the assets has changed" : undefined;
    const isFresh = !this.game || reason !== undefined;
    const { output, ...found } = await compileInThread(this.compiler, "develop", project.sources, options, isFresh);
    const findings = project.explain(found);
    this.listener.findings(findings);
    if (this.isClosed) return;
    if (!output) {
      const text = findings.diagnostics.map((one) => renderDiagnostic(one)).join("");
      return void this.game?.agent.send({ command: "notice", text }).catch((error) => this.listener.failed(error));
    }
    this.latest = input;
    this.luaAssets = luaAssets;
    const obstacle = reason ?? output.obstacle;
    if (obstacle) await this.stopToRestart(obstacle);
    if (output.script !== undefined) return this.startGame(input, output);
    // The game may have ended during the build.
    if (!this.game) return this.compileAndApply(input, start);
    const { game } = this;
    await this.listener.updated?.(output, game, project);
    this.reload(game, output, start).catch((error) => this.listener.failed(error));
    await this.copyAssets(settings, game.host);
  }

  private async reload(game: RunningGame, update: Update, start: number): Promise<void> {
    const answer = game.load(update);
    // Luanti runs no Lua while a player is in one of its menus.
    const stuck = sleep(PATIENCE, "the program has been too busy to take the edit");
    const refusal = await (game.host.kind === "luanti" ? answer : Promise.race([answer, stuck]));
    if (game !== this.game) return;
    if (refusal !== undefined) return this.restart(game, refusal);
    this.listener.status(`Reloaded in ${seconds(Date.now() - start)}.`);
    for (const note of update.notes) this.listener.status(`Note: ${note}. To see the change, restart the game.`);
  }

  private restart(game: RunningGame, reason: string): Promise<void> {
    return this.inTurn(async () => {
      if (game !== this.game) return;
      await this.stopToRestart(reason);
      await this.compileAndApply(this.latest as Input, Date.now());
    });
  }

  private async startGame({ settings, project, options }: Input, update: Update): Promise<void> {
    await this.stopGame();
    const { script = "", exports, chunks } = update;
    const hasStart = chunks.some(({ unit }) => unit === START_CHUNK);
    const host = chooseHost(settings, { script: hasStart ? script : undefined, exports }, this.root.path, this.launch);
    this.copiedAssets = "";
    await this.copyAssets(settings, host);
    if (this.isClosed) return;
    const game = (this.game = new RunningGame(host, options.modulePrefix ?? "", this.listener));
    await this.listener.updated?.(update, game, project);
    if (this.isClosed) return;
    void game.load(update);
    try {
      const { ended } = await game.start();
      void ended.then((status) => {
        if (game !== this.game) return;
        this.game = undefined;
        this.listener.ended(status, game);
      });
    } catch (error) {
      this.listener.failed(error);
    }
  }

  private async stopToRestart(reason: string): Promise<void> {
    await this.stopGame();
    this.listener.status(`Restarting: ${reason}.`);
  }

  private async stopGame(): Promise<void> {
    const { game } = this;
    this.game = undefined;
    await game?.stop();
  }

  /** Assets may be large, so they are read only when one has changed. */
  private async copyAssets({ assets }: Settings, { folder, script }: Host): Promise<void> {
    const snapshot = `${folder}\n${snapshotOf({ java: [], assets })}`;
    if (snapshot === this.copiedAssets) return;
    await writeOutput(folder, [script, ...readAssets(assets, folder, [script])]);
    this.copiedAssets = snapshot;
  }
}
