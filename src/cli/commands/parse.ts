import { UsageError } from "../../diagnostics/usage-error.js";
import type { Command } from "../command.js";
import { compile } from "../compiler/compile.js";
import { encodingOf } from "../config/settings.js";
import { isFolder } from "../input/java-files.js";
import { Project } from "../input/project.js";
import { reportFindings } from "../report.js";
import { STDOUT, writeAll } from "../stdio.js";

export const parseCommand: Command = {
  name: "parse",
  summary: "print a Java file's class model as JSON",
  synopsis: "<file> [options]",
  details: "Prints the file's package, imports and classes. Only the syntax has to be valid.",
  flags: ["encoding"],

  async execute(line) {
    const { operands } = line;
    if (operands.length !== 1 || isFolder(operands[0])) throw new UsageError("parse takes exactly one .java file");
    const project = await Project.read(operands, [], encodingOf(line));
    const { json, diagnostics } = await compile("parseToJson", project.sources);
    writeAll(STDOUT, json);
    return reportFindings(project.explain({ diagnostics, warnings: [] }), false);
  },
};
