import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../diagnostics/usage-error.js";
import type { Script } from "./asset-modules.js";
import { exitStatus } from "./command.js";
import { isLove, writeHeadlessGame } from "./headless-love.js";
import { interceptingSignals } from "./signals.js";
import { isOutputStoredApart, reportClosedOutput, STDOUT, writeAll } from "./stdio.js";
import { attempt, errorCode, explainFailure, IoError } from "./system-error.js";

/** Runs a script on a Lua command, or else on Fengari, with this process's streams. Returns its exit status. */
export async function runScript(lua: string | undefined, script: Script, args: readonly string[]): Promise<number> {
  if (lua !== undefined) return runExternally(splitCommand(lua), script, args);
  const { runChunk } = await import("./fengari/run-chunk.js");
  return runChunk(script.path, Buffer.from(script.text), args);
}

/** No shell is involved, so this is the same on every system. A backslash is plain, as Windows paths need. */
export function splitCommand(command: string): string[] {
  if (existsSync(command)) return [command];
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(quoted, ""))) throw new UsageError(`--lua has an unclosed quote: ${command}`);
  const words = (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) => word.replace(quoted, "$1$2"));
  if (!words[0]) throw new UsageError("--lua needs a value", "write --lua COMMAND");
  return words;
}

function runExternally(command: readonly string[], script: Script, args: readonly string[]): Promise<number> {
  let child: ChildProcess | undefined;
  return interceptingSignals(
    (signal) => child?.kill(signal),
    () =>
      withInvocation(command, script, async ({ program, options, env }) => {
        try {
          // Lua ignores a failed write, so output that goes to a file passes through this process, which can report a
          // full disk.
          const output = isOutputStoredApart() ? "pipe" : "inherit";
          child = spawn(program, [...options, ...args], { stdio: ["inherit", output, "inherit"], env });
          await Promise.all([once(child, "exit"), relayOutput(child)]);
          if (child.signalCode === "SIGPIPE") reportClosedOutput();
          return statusOf(child);
        } catch (error) {
          throw explainStartFailure(program, error);
        }
      }),
  );
}

async function relayOutput(child: ChildProcess): Promise<void> {
  try {
    for await (const bytes of child.stdout ?? []) writeAll(STDOUT, bytes as Buffer);
  } catch (error) {
    child.kill("SIGKILL");
    throw error;
  }
}

/** How to start a script. Its own arguments follow the options. */
export interface Invocation {
  readonly program: string;
  readonly options: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

/** Keeps the script in a temporary folder while the work lasts, as a file or as a game for LÖVE. */
export async function withInvocation<T>(
  command: readonly string[],
  script: Script,
  work: (invocation: Invocation) => Promise<T>,
): Promise<T> {
  const [program, ...options] = command;
  const folder = attempt(`write to ${tmpdir()}`, () => mkdtempSync(join(tmpdir(), "moonbean-")));
  try {
    if (isLove(command)) {
      const game = attempt(`write to ${folder}`, () => writeHeadlessGame(folder, script.text, script.assets ?? []));
      return await work({ program, options: [...options, ...game.args], env: { ...process.env, ...game.env } });
    }
    const path = join(folder, script.path);
    attempt(`write ${path}`, () => writeFileSync(path, script.text));
    return await work({ program, options: [...options, path] });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function explainStartFailure(
  program: string,
  error: unknown,
  hint = "install it, or leave out --lua to use Fengari",
): unknown {
  if (errorCode(error) !== "ENOENT") return explainFailure(`run ${program}`, error);
  return new IoError(`cannot run ${program}: no such command`, hint);
}

export function statusOf({ exitCode, signalCode }: ChildProcess): number {
  if (signalCode === null) return exitCode ?? exitStatus.failed;
  // A closed pipe is no failure. For other signals, the status follows the convention of shells.
  return signalCode === "SIGPIPE" ? exitStatus.done : 128 + constants.signals[signalCode];
}
