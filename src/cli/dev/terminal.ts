import { constants } from "node:os";
import { createInterface } from "node:readline";
import { type CommandLine, flagValue } from "../command.js";
import { newCompilerThread } from "../compiler/compile.js";
import { reportFailure, reportFindings } from "../report.js";
import { interceptingSignals } from "../signals.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";
import { watch } from "../watch/watch.js";
import type { RunningGame } from "./running-game.js";
import { DevelopmentSession, type SessionListener } from "./session.js";

/** By the convention of shells, a status above this means that a signal has ended the process. */
const SIGNALLED = 128;

/** Runs a development session in the terminal, until Ctrl-C or the end of the game. Returns the exit status. */
export async function developInTerminal(line: CommandLine): Promise<number> {
  let finish: (status: number) => void = () => undefined;
  const finished = new Promise<number>((resolve) => (finish = resolve));
  const launch = { lua: flagValue(line, "lua"), programArguments: line.programArguments };
  const session = new DevelopmentSession(await newCompilerThread(), launch, terminalListener(finish));
  return interceptingSignals(
    (signal) => finish(SIGNALLED + constants.signals[signal]),
    () => Promise.race([finished, watch(line, (settings) => session.build(settings))]).finally(() => session.close()),
  );
}

function terminalListener(finish: (status: number) => void): SessionListener {
  const status = (text: string): boolean => writeAll(STDERR, `${text}\n`);
  const input = new LineRelay();
  return {
    status,
    findings: (findings) => reportFindings(findings, false),
    failed: (error) => finish(reportFailure(error)),
    output(stream, bytes) {
      if (!writeAll(stream === "stdout" ? STDOUT : STDERR, bytes)) finish(0);
    },
    event(event, game) {
      if (event.kind === "paused") status(`${String(event.trace)}Paused. Save a fix to go on.`);
      if (event.kind === "input") input.request(game);
    },
    // Closing the window of a game ends the session, as does a crash. A program that stops with an error needs an edit.
    ended(code, { host }) {
      if (code > SIGNALLED) status(`The program has crashed, with status ${code}.`);
      if (code > SIGNALLED || (code === 0 && host.kind !== "plain")) return finish(code);
      status(`The program has ended with status ${code}. The next edit starts it again.`);
    },
  };
}

/** Passes standard input on, a line at a time. A line that comes after a restart goes to the new run. */
class LineRelay {
  private lines: AsyncIterator<string> | undefined;
  private waiting: RunningGame | undefined;
  private isReading = false;

  request(game: RunningGame): void {
    this.waiting = game;
    if (this.isReading) return;
    this.isReading = true;
    this.lines ??= createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
    void this.lines.next().then(({ done, value }) => {
      this.isReading = false;
      return this.waiting?.agent.send({ command: "input", text: done ? "" : `${value}\n` });
    });
  }
}
