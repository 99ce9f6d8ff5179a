import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { explainStartFailure, statusOf } from "../run-script.js";
import { attempt } from "../system-error.js";

/** How long a process may take to save its state and end, in milliseconds. */
const GRACE = 2000;

/** On Windows, Node puts its children in a job, which the system ends together with Node. */
const hasGroups = process.platform !== "win32";

/**
 * Runs a command of the shell once this process has gone, however that came about. The shell waits for the end of a
 * pipe that only this process holds. Returns a function that calls it off.
 */
function afterOwnDeath(command: string, argument: string): () => void {
  if (!hasGroups) return () => undefined;
  const shell = spawn("/bin/sh", ["-c", `read line || ${command}`, "moonbean-watchdog", argument], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  shell.stdin.on("error", () => undefined);
  return () => shell.kill("SIGKILL");
}

/** A private temporary folder that does not outlive this process. */
export class SupervisedFolder {
  readonly path = attempt(`write to ${tmpdir()}`, () => mkdtempSync(join(tmpdir(), "moonbean-")));

  private readonly callOff = afterOwnDeath('rm -rf -- "$1"', this.path);

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
    this.callOff();
  }
}

/** A process that does not outlive this one. It leads a process group, so the same goes for those that it starts. */
export class SupervisedProcess {
  /** Gives the exit status, once all the output has been read. */
  readonly ended: Promise<number>;

  private constructor(readonly child: ChildProcessWithoutNullStreams) {
    const callOff = afterOwnDeath('kill -s KILL -- "-$1"', String(child.pid));
    // The program may close its input, or end, at any time.
    child.stdin.on("error", () => undefined);
    child.once("exit", () => {
      signalGroup(child, "SIGKILL");
      callOff();
    });
    this.ended = once(child, "close").then(() => statusOf(child));
  }

  static async start(command: readonly string[], env: NodeJS.ProcessEnv): Promise<SupervisedProcess> {
    const [program, ...args] = command;
    const child = spawn(program, args, { detached: hasGroups, env: { ...process.env, ...env } });
    if (child.pid !== undefined) return new SupervisedProcess(child);
    const [error] = (await once(child, "error")) as [unknown];
    throw explainStartFailure(program, error, "install it, or name the command with --lua");
  }

  /** Asks the process to end, and kills it if it does not. */
  async stop(): Promise<void> {
    const { child } = this;
    if (child.exitCode === null && child.signalCode === null) signalGroup(child, "SIGTERM");
    const isOver = await Promise.race([this.ended.then(() => true), sleep(GRACE, false)]);
    if (!isOver) signalGroup(child, "SIGKILL");
    await this.ended;
  }
}

function signalGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (hasGroups) process.kill(-(child.pid as number), signal);
    else child.kill(signal);
  } catch {
    // The group has no members left.
  }
}
