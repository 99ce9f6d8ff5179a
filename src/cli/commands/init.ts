import { existsSync } from "node:fs";
import { join } from "node:path";
import { closestName } from "../../diagnostics/closest-name.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type Command, exitStatus } from "../command.js";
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
    `Where there is a ${CONFIG} already, it adds only the missing files for editors and Git.`,
  flags: [],

  async execute({ operands: [word, folder = ".", ...extra] }) {
    const template = templateNamed(word);
    if (extra.length > 0) throw new UsageError("init takes one folder", "put quotes around a name with spaces");
    const isNew = !existsSync(join(folder, CONFIG));
    const files = [...toolFiles(template), ...(isNew ? starterFiles(template, folder) : [])];
    // The configuration comes last, so that running again after a failure finishes the project.
    files.sort(([a], [b]) => Number(a === CONFIG) - Number(b === CONFIG));
    const { written, kept } = writeNewFiles(folder, new Map(files));
    for (const path of kept) writeAll(STDERR, `moonbean: kept ${path}, which was already there\n`);
    const steps = ["npx moonbean test", "npx moonbean transpile", fillIn(templates[template], folder)];
    const next = isNew
      ? `In that folder:\n${steps.map((step) => `  ${step}\n`).join("")}`
      : `It already has a ${CONFIG}, so no code was added.\n`;
    writeAll(STDOUT, `Wrote ${count(written.length, "file")} to ${folder}\n${next}`);
    return exitStatus.done;
  },
};

function templateNamed(word: string | undefined): TemplateName {
  const list = `choose from ${names.join(", ")}`;
  if (word === undefined) throw new UsageError("init needs a template", list);
  if (isTemplateName(word)) return word;
  const guess = word === "minetest" ? "luanti" : closestName(word, names);
  throw new UsageError(`unknown template '${word}'`, guess ? `did you mean ${guess}? Or ${list}` : list);
}
