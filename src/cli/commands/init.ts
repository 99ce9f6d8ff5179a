import { existsSync } from "node:fs";
import { join } from "node:path";
import { closestName } from "../../diagnostics/closest-name.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type Command, exitStatus } from "../command.js";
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
  synopsis: `<${names.join("|")}> [dir]`,
  details:
    "Writes a small working project with a test, by default into the current folder. It never overwrites a file.\n" +
    `Where there is a ${CONFIG} already, it adds only the missing files for npm, editors and Git,\n` +
    "and says how to move the project to this Moonbean.",
  flags: [],

  async execute({ operands: [word, folder = ".", ...extra] }) {
    const template = templateNamed(word);
    if (extra.length > 0) throw new UsageError("init takes one folder", "put quotes around a name with spaces");
    const isNew = !existsSync(join(folder, CONFIG));
    const pinned = await pin(template, folder);
    const files = [...toolFiles(template), ...pinned.files, ...(isNew ? starterFiles(template, folder) : [])];
    // The configuration comes last, so that running again after a failure finishes the project.
    files.sort(([a], [b]) => Number(a === CONFIG) - Number(b === CONFIG));
    const { written, kept } = writeNewFiles(folder, new Map(files));
    for (const path of kept) writeAll(STDERR, `moonbean: kept ${path}, which was already there\n`);
    const firstSteps = ["npm install", "npm test", "npm run build", fillIn(templates[template], folder)];
    const lines = [
      `Wrote ${count(written.length, "file")} to ${folder}`,
      ...(isNew ? [] : [`It already has a ${CONFIG}, so no code was added.`]),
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
