import { readFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { printableLines } from "../../diagnostics/render.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { decodeText } from "../../syntax/decode.js";
import { isPackageName } from "../../tools/bindgen/java-names.js";
import type { AnnotationFile } from "../../tools/bindgen/read-file.js";
import { type Command, exitStatus, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { isFolder, listFiles } from "../input/java-files.js";
import { writeOutput } from "../output/write-output.js";
import { count, reportKept } from "../report.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";
import { attempt, IoError } from "../system-error.js";

export const bindgenCommand: Command = {
  name: "bindgen",
  summary: "write Java declarations for LuaLS annotation files",
  synopsis: "<file|dir>... --out DIR --package NAME",
  details:
    "Reads .lua files with LuaLS (LuaCATS) annotations, without running them, and writes @Extern classes into the\n" +
    "package's folder under DIR. What it skipped goes to standard error.",
  flags: ["out", "package"],

  async execute(line) {
    const [out, packageName] = [flagValue(line, "out"), flagValue(line, "package")];
    if (line.operands.length === 0) throw new UsageError("no input", "name at least one .lua file or folder");
    if (out === undefined) throw new UsageError("no output folder", "add --out DIR");
    if (packageName === undefined) throw new UsageError("no package", "add --package NAME");
    if (!isPackageName(packageName) || /^java(\.|$)|^lua$/.test(packageName)) {
      throw new UsageError(`'${packageName}' cannot be the package's name`, "choose one such as engine.api");
    }
    const inputs = new Map(line.operands.flatMap(readAnnotations).map((file) => [file.path, file]));
    const { files, skipped, functions } = await compile("bindgen", [...inputs.values()], packageName);
    const notes = skipped.map(({ path, line, name, reason }) => `${path}:${line}: skipped ${name}: ${reason}\n`);
    writeAll(STDERR, printableLines(notes.join("")));
    if (files.length === 0) {
      writeAll(STDERR, "moonbean: the inputs declare nothing to bind\n");
      return exitStatus.failed;
    }
    // Each package has its own manifest, so that several can share a source folder.
    const folder = join(out, ...packageName.split("."));
    reportKept(folder, await writeOutput(folder, files));
    const share = `${functions.bound} of ${count(functions.found, "function")}`;
    writeAll(STDOUT, `Bound ${share} as ${count(files.length, "file")} in ${folder}\n`);
    return exitStatus.done;
  },
};

function readAnnotations(input: string): AnnotationFile[] {
  const isLua = (name: string): boolean => name.endsWith(".lua");
  const isMany = isFolder(input);
  const paths = isMany ? listFiles(input, isLua) : [input].filter(isLua);
  if (paths.length === 0)
    throw new IoError(isMany ? `there is no .lua file in ${input}` : `${input} is not a .lua file`);
  return paths.map((path) => ({
    path,
    text: decodeText(attempt(`read ${path}`, () => readFileSync(path))),
    module: (isMany ? relative(input, path) : basename(path)).replaceAll(sep, ".").replace(/(\.init)?\.lua$/, ""),
  }));
}
