import { constants } from "node:os";
import { createInterface } from "node:readline";
import type { CommandLine } from "../command.js";
import { newCompilerThread } from "../compiler/compile.js";
import { reportFailure, reportFindings } from "../report.js";
import { interceptingSignals } from "../signals.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";
import { watch } from "../watch/watch.js";
import { launchOf } from "./hosts.js";
import type { RunningGame } from "./running-game.js";
import { DevelopmentSession, type SessionListener } from "./session.js";

/** By the convention of shells, a status above this means that a signal has ended the process. */
const SIGNALLED = 128;

/** Runs a development session in the terminal, until Ctrl-C or the end of the game. Returns the exit status. */
export async function developInTerminal(line: CommandLine): Promise<number> {
  let finish: (status: number) => void = () => undefined;
  const finished = new Promise<number>((resolve) => (finish = resolve));
  const session = new DevelopmentSession(await newCompilerThread(), launchOf(line), terminalListener(finish));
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
      if (event.kind === "input") input.request(game).catch((error) => finish(reportFailure(error)));
    },
    // Closing the window of a game ends the session, as does a crash. A program that stops with an error needs an edit.
    ended(code, { host }) {
      if (code > SIGNALLED) status(`The program has crashed, with status ${code}.`);
      if (code > SIGNALLED || (code === 0 && host.kind !== "plain")) return finish(code);
      status(`The program has ended with status ${code}. The next edit starts it again.`);
    },
  };
}

/** Passes standard input on, a line at a time. A line that one run of the program has not taken goes to the next. */
class LineRelay {
  private lines: AsyncIterator<string> | undefined;
  private line: Promise<IteratorResult<string>> | undefined;
  private reader: RunningGame | undefined;

  async request(game: RunningGame): Promise<void> {
    this.lines ??= createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
    const line = (this.line = (game === this.reader ? undefined : this.line) ?? this.lines.next());
    this.reader = game;
    const next = await line;
    if (game !== this.reader) return;
    await game.agent.send({ command: "input", text: next.done ? "" : `${next.value}\n` });
    if (this.line === line) this.line = undefined;
  }
}
