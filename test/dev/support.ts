import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { RunningGame } from "../../src/cli/dev/running-game.js";
import { DevelopmentBuilder } from "../../src/driver/development/builder.js";
import { writeTree } from "../support/folders.js";
import { testFolder } from "../support/test-folder.js";
import { type Vm, vms } from "../support/vms.js";

/** The VMs that have files, which the agent needs. */
export const reloadingVms = vms.filter(({ name }) => name.startsWith("lua") && name !== "luau");

/** Calls `Game.step` for each line of its input, so that a test decides when the program runs. */
export const MAIN = `public class Main {
    public static void main(String[] args) {
        for (String line = IO.readln(); line != null; line = IO.readln()) {
            Game.step(line);
        }
    }
}`;

export type Files = Record<string, string>;

/** A development build of `Game.java` and other files, running on a VM. */
export class Playing {
  private readonly builder = new DevelopmentBuilder();
  private game!: RunningGame;
  private output = "";
  private settle = () => {};
  private settled = Promise.resolve();

  private constructor(
    private readonly vm: Vm,
    public files: Files,
  ) {}

  static async start(vm: Vm, game: string, others: Files = {}) {
    const playing = new Playing(vm, { "Main.java": MAIN, "Game.java": `import java.util.*; ${game}`, ...others });
    const update = playing.build();
    const folder = testFolder();
    writeTree(folder, { "main.lua": update.script! });
    const script = { path: "main.lua", text: "" };
    const host = { kind: "plain", folder, script, command: [vm.name, join(folder, "main.lua")], env: {} } as const;
    playing.game = new RunningGame(host, "", {
      output: (_, bytes) => (playing.output += bytes.toString()),
      event({ kind, trace }) {
        if (kind === "paused") playing.output += `paused: ${trace}`;
        playing.settle();
      },
    });
    playing.expectEvent();
    void playing.game.load(update);
    const { ended } = await playing.game.start();
    void ended.then(() => playing.settle());
    onTestFinished(() => playing.game.stop());
    await playing.settled;
    expect(playing.output).toBe("");
    return playing;
  }

  /** Gives the program a line, and returns what it prints until it wants another or is paused. */
  async step(line = "") {
    this.expectEvent();
    void this.game.agent.send({ command: "input", text: `${line}\n` });
    return this.takeOutput();
  }

  /** Replaces texts in `Game.java`. Returns why the game has to restart, or else the notes, if any. */
  edit(...changes: [from: string, to: string][]) {
    let text = this.files["Game.java"];
    for (const [from, to] of changes) {
      expect(text).toContain(from);
      text = text.replace(from, () => to);
    }
    return this.save({ "Game.java": text });
  }

  async save(files: Files) {
    this.files = { ...this.files, ...files };
    const update = this.build();
    const refusal = update.obstacle ?? (await this.game.load(update));
    return refusal === undefined ? update.notes.join("\n") : `restart: ${refusal}`;
  }

  /** Edits a paused program, and returns what it prints when it goes on. */
  async fix(...changes: [from: string, to: string][]) {
    this.expectEvent();
    expect(await this.edit(...changes)).not.toContain("restart");
    return this.takeOutput();
  }

  private build() {
    const sources = Object.entries(this.files).map(([path, text]) => ({ path, text }));
    const { output, diagnostics } = this.builder.build(sources, { target: this.vm.target, main: "Main" }, false);
    expect(diagnostics).toEqual([]);
    return output!;
  }

  private expectEvent() {
    this.output = "";
    this.settled = new Promise((resolve) => (this.settle = resolve));
  }

  private async takeOutput() {
    await this.settled;
    return this.output.trimEnd();
  }
}
