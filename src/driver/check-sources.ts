import { checkUnits } from "../check/check-unit.js";
import type { ShippedApart } from "../check/interop/shipped-apart.js";
import { ClassTable } from "../check/symbols/class-table.js";
import { Activity } from "../diagnostics/activity.js";
import { Diagnostics } from "../diagnostics/diagnostics.js";
import type { Diagnostic } from "../diagnostics/diagnostics.js";
import { byPath, SourceFile } from "../diagnostics/source-file.js";
import { UsageError } from "../diagnostics/usage-error.js";
import type { PassObserver } from "../optimize/pass.js";
import { MAX_NESTING } from "../syntax/limits.js";
import { declaredClasses, declaredPackage, namesakeOf } from "../syntax/outline.js";
import { parseUnit } from "../syntax/parse.js";
import { libraryFiles } from "./library.js";
import type { Options, Source } from "./options.js";

/** What the commands add to a build. They are no part of the API. */
export interface Hooks {
  /** Replaces the parser, to reuse the trees of an earlier build. */
  readonly parse?: typeof parseUnit;
  readonly progress?: (stage: string) => void;
  readonly observer?: PassObserver;
}

const ROBLOX_SIDES: ShippedApart = new Map([
  ["client", ["server"]],
  ["server", ["client"]],
  ["shared", ["client", "server"]],
]);

export function newClassTable(options: Options, { parse = parseUnit, progress }: Hooks = {}): ClassTable {
  const diagnostics = new Diagnostics();
  return new ClassTable(
    diagnostics,
    libraryFiles(options.sourcepath ?? [], diagnostics, parse),
    new Activity(progress),
    options.requireStyle === "roblox" && !options.bundle ? ROBLOX_SIDES : undefined,
  );
}

/** Parses and checks the sources, in an order that does not depend on the order given. */
export function analyze(table: ClassTable, sources: readonly Source[], hooks: Hooks = {}): void {
  located(table, () => parseAndCheck(table, sources, hooks));
}

/**
 * Runs a stage of the compiler. An internal error comes out naming the code being worked on. Running out of stack, as
 * a long chain of constants or supertypes can, is reported as a limit, and the result is then undefined.
 */
export function located<T>(table: ClassTable, stage: () => T): T | undefined {
  try {
    return stage();
  } catch (error) {
    const { file, offset: at } = table.activity;
    if (!file || !(error instanceof Error) || error instanceof UsageError) throw error;
    if (!/call stack|too much recursion/.test(error.message)) {
      const place = file.text ? `${file.path}:${file.lineOf(at)}` : file.path;
      throw new Error(`${error.message}, while working on ${place}`, { cause: error });
    }
    table.diagnostics.report(file, at, "nested-too-deeply", MAX_NESTING);
    return undefined;
  }
}

function parseAndCheck(table: ClassTable, sources: readonly Source[], { parse = parseUnit }: Hooks): void {
  const ordered = [...sources].sort(byPath);
  table.activity.begin("parsing");
  const units = ordered.flatMap(({ path, text }) => {
    const file = new SourceFile(path, text);
    table.activity.moveTo(file, 0);
    const tree = parse(file, table.diagnostics);
    if (!tree) table.enterUnparsed(declaredPackage(file), [namesakeOf(path), ...declaredClasses(file)]);
    return tree ? table.enter(tree, "user") : [];
  });
  table.activity.begin("checking");
  checkUnits(table, units);
}

export function checkSources(sources: readonly Source[], options: Options = {}): Diagnostic[] {
  const table = newClassTable(options);
  analyze(table, sources);
  return table.diagnostics.list();
}
