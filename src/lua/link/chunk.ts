import type { IrClass } from "../../ir/entities.js";
import type { Block, Expression, Statement } from "../ast.js";
import { blank, call, declare, global, local, run, string } from "../build.js";
import type { References } from "../emit/references.js";
import { readDefinitions } from "../read-lua.js";
import type { Target } from "../targets.js";
import type { PrintedChunk } from "../text/print-chunk.js";
import { printChunk } from "../text/print-chunk.js";
import { quote } from "../text/strings.js";
import { coreVariable } from "./core.js";
import { lineTable } from "./line-table.js";
import { LuaCache } from "./lua-cache.js";

// The parts that every output file is made of.

export interface LuaFile extends PrintedChunk {
  readonly path: string;
  readonly hasLineTable: boolean;
}

export function snippet(source: string): Block {
  return readDefinitions(source, global);
}

export function heading(text: string): Block {
  return [{ kind: "comment", text }];
}

const wrongIntegers: Record<Target["integers"], string | undefined> = {
  none: "math.type",
  int32: "math.maxinteger ~= 2147483647",
  int64: "not math.maxinteger or math.maxinteger < 2 ^ 62",
  unknown: undefined,
};

/** Code that raises an error on a VM that would load the output but compute wrong results. */
export function vmGuard({ name, integers, bits }: Target): Block {
  const tests = [wrongIntegers[integers], bits === "bit" || bits === "bit32" ? `not ${bits}` : undefined].filter(
    Boolean,
  );
  const message = `this code was built with --target ${name} and cannot run on this Lua; build it with --target portable`;
  return tests.length > 0 ? snippet(`if ${tests.join(" or ")} then error("${message}", 0) end`) : [];
}

/** The locals for a file's classes and constants. `load` gives a class's table where that comes from a `require`. */
export function declarations(
  references: References,
  isOwn: (irClass: IrClass) => boolean,
  describe: (irClass: IrClass) => Block,
  load?: (irClass: IrClass) => Expression | undefined,
): Block {
  const classes = [...references.classes].sort(
    ([a], [b]) => Number(isOwn(a)) - Number(isOwn(b)) || (a.name < b.name ? -1 : 1),
  );
  return [
    ...classes.flatMap(([irClass, variable]) => [
      ...(isOwn(irClass) ? describe(irClass) : []),
      declare(variable, load?.(irClass) ?? call(local(coreVariable("class")), string(irClass.name))),
    ]),
    ...Array.from(references.constants.values(), ({ variable, value }) => declare(variable, value)),
    blank,
  ];
}

const PLACEHOLDER = "the line table goes here";

/** The placeholder for a file's line table. Its arguments are filled in once the lines are known. */
export const lineTableCall: Statement = run(local(coreVariable("javaLines")), string(PLACEHOLDER));

function withoutDoubleBlanks(chunk: Block): Block {
  const kept = chunk.filter(
    (node, position) => node.kind !== "blank" || (position > 0 && chunk[position - 1].kind !== "blank"),
  );
  return kept.at(-1)?.kind === "blank" ? kept.slice(0, -1) : kept;
}

/** The file's line table is left as a placeholder, since a rebuild has yet to bring the Java lines up to date. */
export function printFile(
  path: string,
  chunk: Block,
  target: Target,
  cache: LuaCache | undefined,
  hasTabs = false,
): LuaFile {
  const print = (): PrintedChunk => printChunk(withoutDoubleBlanks(chunk), target, hasTabs);
  const printed = cache ? cache.printed(path, chunk, print) : print();
  return { ...printed, path, hasLineTable: chunk.includes(lineTableCall) };
}

export function withFirstLine(line: string, file: LuaFile): LuaFile {
  return { ...file, text: `${line}\n${file.text}`, origins: [undefined, ...file.origins] };
}

/** Completes a file's text with the table that leads from its lines to their origins. */
export function withLineTable(file: LuaFile): LuaFile {
  if (!file.hasLineTable) return file;
  const { text, origins } = file;
  const placeholder = quote(PLACEHOLDER);
  const at = text.lastIndexOf(placeholder);
  return { ...file, text: text.slice(0, at) + lineTable(origins) + text.slice(at + placeholder.length) };
}
