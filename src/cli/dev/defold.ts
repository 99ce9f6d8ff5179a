import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { Chunk, Update } from "../../driver/development/update.js";
import type { CommandLine } from "../command.js";
import { transpileCommand } from "../commands/transpile.js";
import { compileInThread, newCompilerThread } from "../compiler/compile.js";
import { readAssets } from "../input/assets.js";
import { MAIN_SCRIPT } from "../output/entry-file.js";
import type { TextFile } from "../output/plan.js";
import { writeOutput } from "../output/write-output.js";
import { reportFindings } from "../report.js";
import { interceptingSignals } from "../signals.js";
import { STDERR, writeAll } from "../stdio.js";
import { watch } from "../watch/watch.js";
import { toLua } from "./agent-link.js";
import { chunkForAgent } from "./running-game.js";

const AGENT = "moonbean.agent";

/** Keeps a development build in the output folder, for Defold's editor to reload, and an ordinary one at the end. */
export async function developForDefold(line: CommandLine): Promise<number> {
  const compiler = await newCompilerThread();
  const output = new DefoldOutput();
  const ending = new AbortController();
  const watching = watch(line, async (settings) => {
    const project = await settings.readProject();
    const [out, options] = [settings.requireOut(), settings.options(project)];
    const { output: update, ...findings } = await compileInThread(compiler, "develop", project.sources, options, false);
    reportFindings(project.explain(findings), false);
    if (!update || ending.signal.aborted) return;
    const files = output.filesAfter(update, options.modulePrefix ?? "");
    await writeOutput(out, [...files, ...readAssets(settings.assets, out, files)]);
    const next = update.obstacle ? `Restart the game: ${update.obstacle}` : `Reload ${MAIN_SCRIPT} in Defold`;
    const lines = [`Wrote a development build to ${out}. ${next}`, ...update.notes.map((note) => `Note: ${note}`)];
    writeAll(STDERR, lines.map((text) => `${text}.\n`).join(""));
  });
  await interceptingSignals(
    () => ending.abort(),
    () => Promise.race([watching, once(ending.signal, "abort")]),
  );
  return transpileCommand.execute(line);
}

/**
 * The game may have been started after any update, and may have missed some since. So `main.lua` has the latest chunk
 * of each class and every condition, with the numbers of their updates. The agent takes those that are new to it.
 */
export class DefoldOutput {
  private start = { run: "", script: "", obstacle: undefined as string | undefined };
  private version = 0;
  private readonly chunks = new Map<string, { readonly chunk: Chunk; readonly version: number }>();
  private conditions: object[] = [];

  filesAfter(update: Update, prefix: string): TextFile[] {
    const version = ++this.version;
    if (update.script !== undefined) {
      this.start = { run: randomUUID(), script: update.script, obstacle: update.obstacle };
      this.chunks.clear();
      this.conditions = [];
    }
    for (const chunk of update.chunks) this.chunks.set(chunk.unit, { chunk, version });
    this.conditions.push(...update.conditions.map((condition) => ({ ...condition, version })));

    const { script, ...start } = this.start;
    const all = [...this.chunks.values()];
    const chunks = all.map((one) => ({ ...chunkForAgent(one.chunk, prefix), module: undefined, version: one.version }));
    const program = { ...start, version, chunks, conditions: this.conditions, exports: update.exports };
    // Defold's build takes only the modules that it sees required, and it does not look inside strings.
    const required = new Set(all.flatMap(({ chunk }) => chunk.text.match(/\brequire\("[^"\\]+"\)/g) ?? []));
    const requiring = (name: string): string => `require(${toLua(prefix + name)})`;
    const main = `if false then ${[...required].join(" ")} end\nreturn ${requiring(AGENT)}.load(${toLua(program)})\n`;
    const moduleOf = ({ unit }: Chunk): TextFile =>
      fileOf(unit, `${requiring("main")}\nreturn ${requiring(AGENT)}.class(${toLua(unit)})\n`);
    const classes = all.filter(({ chunk }) => chunk.path !== undefined && chunk.unit.toLowerCase() !== "main");
    return [
      fileOf("main", main),
      fileOf(AGENT, script),
      ...classes.map(({ chunk }) => moduleOf(chunk)),
      ...update.scripts,
    ];
  }
}

function fileOf(module: string, text: string): TextFile {
  return { path: `${module.replaceAll(".", "/")}.lua`, text };
}
