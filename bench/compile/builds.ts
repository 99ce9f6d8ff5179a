import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Build {
  /** Of wall time, for the whole process. */
  readonly seconds: number;
  /** The peak resident size, or 0 where it was not asked for. */
  readonly megabytes: number;
}

export interface Mode {
  readonly flags?: readonly string[];
  readonly reportsMemory?: boolean;
}

export const moonbean = fileURLToPath(new URL("../../dist/moonbean.cjs", import.meta.url));
const memoryReporter = new URL("report-memory.js", import.meta.url).href;

export function javaFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .map((path) => join(folder, path));
}

/** The path of javac, and what it calls itself. */
export function findJavac(home: string | undefined): [path: string, version: string] {
  const path = home ? join(home, "bin", "javac") : "javac";
  const version = spawnSync(path, ["-version"], { encoding: "utf8" }).stdout?.trim() ?? "";
  if (Number(/^javac (\d+)/.exec(version)?.[1]) >= 25) return [path, version];
  throw new Error(`This needs javac 25, but ${path} is ${version || "missing"}. Set JAVA_HOME, or pass --jdk.`);
}

/** Each build gets a new, empty output folder. */
function timed(scratch: string, command: string, args: (out: string) => string[]): Build {
  const out = mkdtempSync(join(scratch, "out-"));
  const words = args(out);
  const start = performance.now();
  const { status, stderr, output, error } = spawnSync(command, words, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  rmSync(out, { recursive: true });
  if (status !== 0) throw new Error(`${command} ${words.join(" ")} failed:\n${error?.message ?? stderr}`);
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

export function buildWithMoonbean(scratch: string, folder: string, { flags = [], reportsMemory }: Mode = {}): Build {
  const preload = reportsMemory ? ["--import", memoryReporter] : [];
  return timed(scratch, process.execPath, (out) => [...preload, moonbean, "transpile", folder, "--out", out, ...flags]);
}

export function buildWithJavac(scratch: string, folder: string, javac: string): Build {
  const list = join(scratch, "sources.txt");
  writeFileSync(
    list,
    javaFiles(folder)
      .map((path) => JSON.stringify(path))
      .join("\n"),
  );
  return timed(scratch, javac, (out) => ["-d", out, `@${list}`]);
}
