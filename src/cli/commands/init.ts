import {
  type BuildTool,
  buildFileIn,
  buildTools,
  inStandardLayout,
  withoutEditorSettings,
} from "../init/build-tools.js";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { closestName } from "../../diagnostics/closest-name.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type Command, exitStatus, flagValue } from "../command.js";
import { pin } from "../init/pin.js";
import { fillIn, isTemplateName, starterFiles, type TemplateName, templates, toolFiles } from "../init/templates.js";
import { writeNewFiles } from "../init/write-new-files.js";
import { count } from "../report.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";

const CONFIG = "moonbean.json";
const names = Object.keys(templates);

export const initCommand: Command = {
  name: "init",
  summary: "start a project for an engine",
  synopsis: `<${names.join("|")}> [dir] [options]`,
  details:
    "Writes a small working project with a test, by default into the current folder. It never overwrites a file.\n" +
    `Where there is a ${CONFIG} already, it adds only the missing files for npm, editors and Git,\n` +
    "and says how to move the project to this Moonbean.",
  flags: ["build"],

  async execute(line) {
    const [word, folder = ".", ...extra] = line.operands;
    const template = templateNamed(word);
    if (extra.length > 0) throw new UsageError("init takes one folder", "put quotes around a name with spaces");
    const isNew = !existsSync(join(folder, CONFIG));
    const tool = flagValue(line, "build") as BuildTool | undefined;
    const ownBuild = buildFileIn(folder);
    if (tool && (ownBuild || !isNew)) {
      const hint = "leave out --build, or make a project in an empty folder and copy from its build";
      throw new UsageError(`--build is for a new project, and ${folder} has a ${ownBuild ?? CONFIG}`, hint);
    }
    const pinned = await pin(template, folder);
    const [tools, starter] = [toolFiles(template), starterFiles(template, folder)];
    const isStandard = tool !== undefined || ownBuild !== undefined;
    const code = isStandard ? inStandardLayout(starter, folder, tool) : starter;
    const files = [...(isStandard ? withoutEditorSettings(tools) : tools), ...pinned.files, ...(isNew ? code : [])];
    // The configuration comes last, so that running again after a failure finishes the project.
    files.sort(([a], [b]) => Number(a === CONFIG) - Number(b === CONFIG));
    const { written, kept } = writeNewFiles(folder, new Map(files));
    for (const path of kept) writeAll(STDERR, `moonbean: kept ${path}, which was already there\n`);
    const building = tool ? [buildTools[tool].command] : ["npm install", "npm test", "npm run build"];
    const firstSteps = [...building, fillIn(templates[template], folder)];
    const lines = [
      `Wrote ${count(written.length, "file")} to ${folder}`,
      ...(isNew ? [] : [`It already has a ${CONFIG}, so no code was added.`]),
      ...(isNew && ownBuild ? [`For javac to find the package lua, add ide as a source folder in ${ownBuild}.`] : []),
      ...listed("Its package.json was left alone. To build with this Moonbean, in that folder:", pinned.steps),
      ...listed("In that folder:", isNew && pinned.steps.length === 0 ? firstSteps : []),
    ];
    writeAll(STDOUT, `${lines.join("\n")}\n`);
    return exitStatus.done;
  },
};

function listed(heading: string, steps: readonly string[]): string[] {
  return steps.length === 0 ? [] : [heading, ...steps.map((step) => `  ${step}`)];
}

function templateNamed(word: string | undefined): TemplateName {
  const list = `choose from ${names.join(", ")}`;
  if (word === undefined) throw new UsageError("init needs a template", list);
  if (isTemplateName(word)) return word;
  const guess = word === "minetest" ? "luanti" : closestName(word, names);
  throw new UsageError(`unknown template '${word}'`, guess ? `did you mean ${guess}? Or ${list}` : list);
}
