import { join } from "node:path";
import { printableLines } from "../../diagnostics/render.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { isPackageName } from "../../tools/bindgen/java-names.js";
import { type Command, exitStatus, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { isDeclarationFile, readBindgenInput } from "../input/bindgen-inputs.js";
import { writeOutput } from "../output/write-output.js";
import { count, reportKept } from "../report.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";

export const bindgenCommand: Command = {
  name: "bindgen",
  summary: "write Java declarations for LuaLS annotations or TypeScript declarations",
  synopsis: "<file|dir>... --out DIR --package NAME",
  details:
    "Reads .lua files with LuaLS (LuaCATS) annotations, or .d.ts files for TypeScriptToLua or roblox-ts, without\n" +
    "running them, and writes @Extern classes into the package's folder under DIR.\n" +
    "What it skipped goes to standard error.",
  flags: ["out", "package"],

  async execute(line) {
    const [out, packageName] = [flagValue(line, "out"), flagValue(line, "package")];
    if (line.operands.length === 0)
      throw new UsageError("no input", "name at least one .lua file, .d.ts file or folder");
    if (out === undefined) throw new UsageError("no output folder", "add --out DIR");
    if (packageName === undefined) throw new UsageError("no package", "add --package NAME");
    if (!isPackageName(packageName) || /^java(\.|$)|^lua$/.test(packageName)) {
      throw new UsageError(`'${packageName}' cannot be the package's name`, "choose one such as engine.api");
    }
    const inputs = [...new Map(line.operands.flatMap(readBindgenInput).map((file) => [file.path, file])).values()];
    const kinds = new Set(inputs.map(({ path }) => isDeclarationFile(path)));
    if (kinds.size > 1) throw new UsageError("both .lua and .d.ts files", "bind each kind into a package of its own");
    const job = kinds.has(true) ? "bindgenFromTypeScript" : "bindgen";
    const { files, skipped, functions, fields } = await compile(job, inputs, packageName);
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
    const more = fields ? ` and ${fields.bound} of ${count(fields.found, "field")}` : "";
    writeAll(STDOUT, `Bound ${share}${more} as ${count(files.length, "file")} in ${folder}\n`);
    return exitStatus.done;
  },
};
