import { UsageError } from "../../diagnostics/usage-error.js";
import { type CommandLine, exitStatus } from "../command.js";
import { compile } from "../compiler/compile.js";
import type { Settings } from "../config/settings.js";
import { readAssets } from "../input/assets.js";
import { MAIN_SCRIPT } from "../output/entry-file.js";
import { writeOutput } from "../output/write-output.js";
import { profileProcess } from "../profile.js";
import { reportFindings } from "../report.js";
import { interceptingSignals } from "../signals.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";
import { chooseHost, type Host, isDefoldProject, launchOf } from "./hosts.js";
import { SupervisedFolder, SupervisedProcess } from "./supervised-process.js";

/** `dev --profile`: starts the optimised build where `dev` would start its own. Returns the exit status. */
export async function playProfiled(line: CommandLine, settings: Settings): Promise<number> {
  const hint = "profile the code that does not need the engine with 'moonbean run --profile'";
  if (isDefoldProject(settings)) throw new UsageError("a Defold game cannot be profiled", hint);
  const project = await settings.readProject();
  const options = { ...settings.options(project), bundle: true };
  const { files, ...findings } = await compile("transpile", project.sources, options);
  const status = reportFindings(project.explain(findings), false);
  if (status !== exitStatus.done) return status;
  const script = files.find(({ path }) => path === MAIN_SCRIPT)?.text;
  const exports = script?.match(/^love\.\w+(?= = )/gm) ?? [];
  const root = new SupervisedFolder();
  try {
    const host = chooseHost(settings, { script, exports }, root.path, launchOf(line));
    if (host.kind === "luanti") throw new UsageError("a Luanti mod cannot be profiled", hint);
    return await profileProcess(host.script, project, async (sampled) => {
      await writeOutput(host.folder, [sampled, ...readAssets(settings.assets, host.folder, [sampled])]);
      return play(host);
    });
  } finally {
    root.remove();
  }
}

/** Ctrl-C ends only the game, so that its report is still printed. */
async function play({ command, env }: Host): Promise<number> {
  const game = await SupervisedProcess.start(command, env);
  process.stdin.pipe(game.child.stdin);
  game.child.stdout.on("data", (bytes: Buffer) => writeAll(STDOUT, bytes));
  game.child.stderr.on("data", (bytes: Buffer) => writeAll(STDERR, bytes));
  return interceptingSignals(
    () => void game.stop(),
    () => game.ended,
  );
}
