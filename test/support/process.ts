import { spawn } from "node:child_process";

export interface Result {
  stdout: string;
  stderr: string;
  status: number;
}

export interface ProcessOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  stdin?: string;
  /** Of stdin, stdout and stderr. With `latin1`, each character is one byte. */
  encoding?: "utf8" | "latin1";
  /** In milliseconds. It only ends a hang, so the default is generous. */
  timeout?: number;
}

/** Rejects when the process cannot start, is killed or does not end in time. */
export function runProcess(command: string, args: readonly string[], options: ProcessOptions = {}): Promise<Result> {
  const { cwd, env, stdin = "", encoding = "utf8", timeout = 120_000 } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, timeout, killSignal: "SIGKILL" });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    child.stdout.on("data", (chunk) => output.push(chunk));
    child.stderr.on("data", (chunk) => errors.push(chunk));
    child.stdin.on("error", () => {}); // A program need not read its input.
    child.stdin.end(stdin, encoding);
    child.on("error", reject);
    child.on("close", (status, signal) => {
      const [stdout, stderr] = [output, errors].map((chunks) => Buffer.concat(chunks).toString(encoding));
      if (status !== null) return resolve({ stdout, stderr, status });
      const cause = child.killed ? `did not end in ${timeout} ms` : `was killed by ${signal}`;
      reject(new Error(`${command} ${cause}, after writing:\n${stdout.slice(-500)}${stderr.slice(-500)}`));
    });
  });
}
