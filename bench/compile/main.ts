import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { median } from "../statistics.js";
import { positiveInteger, printTable, runCommand, showProgress } from "../terminal.js";
import { type Build, buildWithJavac, buildWithMoonbean, findJavac, javaFiles } from "./builds.js";
import { countLines, generateProject, helloWorld, type Project, writeProject } from "./project.js";
import { reloadedProject, reloads, timeReloads } from "./reload.js";
import { edits, timeRebuilds } from "./watch.js";

const GROWTH_LINES = [10_000, 30_000, 100_000];
const WATCHED_LINES = 10_000;

const usage = `usage: npm run bench:compile -- [FOLDER...] [options]
Times whole cold builds beside javac's, on hello world, a generated game and each FOLDER.
  --jdk HOME   the JDK, of version 25 or later (default: JAVA_HOME, or else the PATH)
  --rounds N   take the median of N builds (default: 5, or 1 with --growth)
  --lines N    the size of the generated game (default: 7000)
  --growth     instead, measure time and memory from 10,000 to 100,000 lines; this needs no JDK
  --watch      instead, time rebuilds of 10,000 lines beside cold builds; this needs no JDK
  --reload     instead, time edits of 10,000 lines that run under moonbean dev; this needs luajit
  --write DIR  instead, only write the generated game into a new or empty folder`;

/** npm runs a script in the package's folder, whichever one the command was typed in. */
function typedPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

function written(scratch: string, project: Project): string {
  const folder = mkdtempSync(join(scratch, "java-"));
  writeProject(folder, project);
  return folder;
}

function sizeOf(folder: string): [files: string, lines: string] {
  const texts = javaFiles(folder).map((path) => readFileSync(path, "utf8"));
  return [`${texts.length}`, `${countLines(texts)}`];
}

/** The builds take turns, so that a change in the machine's load falls on all of them. */
function race(name: string, rounds: number, builds: readonly (() => Build)[]): Build[] {
  const runs = Array.from({ length: rounds }, (_, round) => {
    showProgress(`${name}: round ${round + 1} of ${rounds}`);
    return builds.map((build) => build());
  });
  showProgress("");
  return builds.map((_, index) => ({
    seconds: median(runs.map((run) => run[index].seconds)),
    megabytes: Math.max(...runs.map((run) => run[index].megabytes)),
  }));
}

function compareWithJavac(
  scratch: string,
  inputs: readonly [name: string, folder: string][],
  home: string | undefined,
  rounds: number,
): void {
  const [javac, version] = findJavac(home);
  console.log(`Wall time of cold builds, median of ${rounds}, on Node ${process.versions.node} beside ${version}.\n`);
  const rows = inputs.map(([name, folder]) => {
    const [ours, theirs] = race(name, rounds, [
      () => buildWithMoonbean(scratch, folder),
      () => buildWithJavac(scratch, folder, javac),
    ]);
    return [
      name,
      ...sizeOf(folder),
      ...[ours.seconds, theirs.seconds, ours.seconds / theirs.seconds].map((figure) => figure.toFixed(2)),
    ];
  });
  printTable(["Input", "Files", "Lines", "Moonbean, s", "javac, s", "Ratio"], rows);
}

function measureGrowth(scratch: string, rounds: number): void {
  console.log(`Wall time of cold builds, median of ${rounds}, and peak resident memory.\n`);
  const folders = GROWTH_LINES.map((lines) => written(scratch, generateProject(lines)));
  const builds = race(
    "growth",
    rounds,
    folders.map((folder) => () => buildWithMoonbean(scratch, folder, { reportsMemory: true })),
  );
  const rows = builds.map(({ seconds, megabytes }, index) => [
    ...sizeOf(folders[index]).reverse(),
    seconds.toFixed(2),
    (seconds / builds[0].seconds).toFixed(1),
    megabytes.toFixed(0),
  ]);
  printTable(["Lines", "Files", "Time, s", "Growth", "Memory, MB"], rows);
}

async function measureWatch(scratch: string, rounds: number): Promise<void> {
  console.log(`Wall time from saving one file to the end of the rebuild, beside a cold build, median of ${rounds}.\n`);
  const folder = written(scratch, generateProject(WATCHED_LINES));
  const rows: string[][] = [];
  for (const edit of edits) {
    const [{ seconds: cold }] = race(edit.name, rounds, [() => buildWithMoonbean(scratch, folder, edit)]);
    const rebuilds = await timeRebuilds(scratch, folder, edit, rounds);
    const figures = [cold, median(rebuilds), rebuilds[0] / cold, median(rebuilds) / cold, edit.budget];
    rows.push([edit.name, ...figures.map((figure) => figure.toFixed(2))]);
  }
  printTable([`Edit in ${sizeOf(folder)[1]} lines`, "Cold, s", "Rebuild, s", "First ratio", "Ratio", "Budget"], rows);
}

async function measureReload(scratch: string, rounds: number): Promise<void> {
  console.log(`Wall time from saving one file until its new code has run on LuaJIT, in ${rounds} rounds.\n`);
  const folder = written(scratch, reloadedProject(WATCHED_LINES));
  const rows: string[][] = [];
  for (const edit of reloads) {
    const { start, reloads: seconds } = await timeReloads(folder, edit, rounds);
    const figures = [start, seconds[0], median(seconds), median(seconds) / start];
    rows.push([edit.name, ...figures.map((figure) => figure.toFixed(2))]);
  }
  printTable([`Edit in ${sizeOf(folder)[1]} lines`, "Start, s", "First, s", "Median, s", "Ratio"], rows);
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jdk: { type: "string" },
      rounds: { type: "string" },
      lines: { type: "string", default: "7000" },
      growth: { type: "boolean" },
      watch: { type: "boolean" },
      reload: { type: "boolean" },
      write: { type: "string" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(usage);
  const rounds = positiveInteger("--rounds", values.rounds ?? (values.growth ? "1" : "5"));
  const game = generateProject(positiveInteger("--lines", values.lines));
  if (values.write !== undefined) {
    const folder = typedPath(values.write);
    if (existsSync(folder) && readdirSync(folder).length > 0) throw new Error(`${folder} is not empty.`);
    writeProject(folder, game);
    return console.log(`Wrote ${countLines(game.values())} lines in ${game.size} files to ${folder}.`);
  }
  const scratch = mkdtempSync(join(tmpdir(), "moonbean-bench-"));
  try {
    if (values.growth) return measureGrowth(scratch, rounds);
    if (values.watch) return await measureWatch(scratch, rounds);
    if (values.reload) return await measureReload(scratch, rounds);
    const given = positionals.map((path): [string, string] => [path, typedPath(path)]);
    const inputs: [string, string][] = [
      ["hello world", written(scratch, helloWorld)],
      ["generated game", written(scratch, game)],
      ...given,
    ];
    compareWithJavac(scratch, inputs, values.jdk ? typedPath(values.jdk) : process.env.JAVA_HOME, rounds);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
