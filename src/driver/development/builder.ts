import { areStructurallyEqual } from "../../algorithms/structural-equality.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { Variable } from "../../ir/nodes.js";
import { NameHistory } from "../../lua/emit/name-history.js";
import type { LuaFile } from "../../lua/link/chunk.js";
import { linkAgent, linkReloadable, START_CHUNK } from "../../lua/link/reloadable.js";
import { emitUnits } from "../../lua/link/units.js";
import { type Target, targetNamed } from "../../lua/targets.js";
import type { Hooks } from "../check-sources.js";
import { completeFiles, linkScripts, luaSettings, toIr } from "../compile.js";
import type { Options, Source } from "../options.js";
import type { KeptBuild } from "../rebuild/kept-build.js";
import { Rebuilder, type Rebuilt } from "../rebuild/rebuilder.js";
import { CodeIdentities } from "./code-identities.js";
import { compareOutlines } from "./compare-outlines.js";
import { layoutsOf } from "./layouts.js";
import { type Outline, outlineOf } from "./outline.js";
import { findStatementStarts } from "./statements.js";
import { survivorsOf } from "./survivors.js";
import type { Chunk, Update } from "./update.js";

/** Builds a project for development, first whole and then as updates to the program that is running. */
export class DevelopmentBuilder {
  private readonly rebuilder: Rebuilder;
  private running: RunningProgram | undefined;

  constructor(progress?: Hooks["progress"]) {
    this.rebuilder = new Rebuilder(progress, true);
  }

  /** The update starts the program anew if `fresh` is set, or if the edit cannot be applied. */
  build(sources: readonly Source[], given: Options, fresh: boolean): Rebuilt<Update> {
    const options = { ...given, bundle: false, optimize: false };
    if (fresh) this.running = undefined;
    return this.rebuilder.run(sources, options, (build) => this.update(build, options)) as Rebuilt<Update>;
  }

  private update(build: KeptBuild, options: Options): Update | undefined {
    const update = this.running?.update(build, options);
    if (this.running && update?.obstacle === undefined) return update;
    const program = new RunningProgram(options);
    const first = program.update(build, options);
    if (first?.obstacle) throw new Error(`a first build was refused: ${first.obstacle}`);
    this.running = first && program;
    return first && { ...first, script: linkAgent(program.target).text, obstacle: update?.obstacle };
  }
}

/** What the compiler knows of one run of the program, given that each update has been applied. */
class RunningProgram {
  readonly target: Target;

  private readonly identities = new CodeIdentities();
  private readonly history = new NameHistory(this.identities);
  private readonly texts = new Map<string, string>();
  private last: { readonly reached: Reachability; readonly outline: Outline } | undefined;
  private updates = 0;

  constructor(private readonly options: Options) {
    this.target = { ...targetNamed(options.target ?? "portable"), hasAgent: true };
  }

  /** Undefined after an error, which is then among the diagnostics of the build. */
  update(build: KeptBuild, options: Options): Update | undefined {
    const { last, identities, history } = this;
    const { table } = build.program;
    if (!areStructurallyEqual({ ...options, sourcepath: [] }, { ...this.options, sourcepath: [] }))
      return refusal("the project's settings have changed");
    const analysed = toIr(table, options, undefined, build, survivorsOf(last?.reached, build.program));
    if (!analysed) return undefined;
    const { reached, roots } = analysed;
    identities.update(reached);
    const outline = outlineOf(analysed, identities);
    const { obstacles, conditions, notes } = compareOutlines(last?.outline ?? outline, outline);
    if (obstacles.length > 0) return refusal(obstacles[0]);

    const settings = luaSettings(analysed, options, this.target, build, history);
    const emitted = emitUnits(settings, roots, false);
    const files = completeFiles(table, build, () => linkReloadable(emitted, settings, identities, build.lua));
    if (files.length === 0) return undefined;
    const [displaced] = history.displacedFields;
    if (displaced) return refusal(`another member now has the Lua name of the field ${displaced}`);

    // A class that drops out of the program stays loaded, and has to fit if it comes back.
    const gone = [...(last?.outline.classes ?? [])].map(
      ([name, one]) => [name, { ...one, isInstantiated: false }] as const,
    );
    this.last = { reached, outline: { ...outline, classes: new Map([...gone, ...outline.classes]) } };
    const changed = files.filter(({ path, text }) => this.texts.get(path) !== text);
    for (const { path, text } of changed) this.texts.set(path, text);
    this.updates++;
    const chunks = changed.map((file) => chunkOf(file, this.updates));
    const classes = layoutsOf(settings, identities);
    const scripts = linkScripts(table, options).map(({ path, text }) => ({ path, text }));
    return {
      script: undefined,
      obstacle: undefined,
      chunks,
      conditions,
      exports: outline.exports,
      scripts,
      notes,
      classes,
    };
  }
}

function refusal(obstacle: string): Update {
  return { script: undefined, obstacle, chunks: [], conditions: [], exports: [], scripts: [], notes: [], classes: [] };
}

function chunkOf({ path: unit, text, origins, declarations = new Map() }: LuaFile, version: number): Chunk {
  const path = unit === START_CHUNK ? undefined : origins.find(Boolean)?.anchor.file.path;
  const locals = [...(path === undefined ? [] : declarations)].flatMap(([variable, { name: luaName, line }]) => {
    // The Lua tree uses the variables of the IR, and adds some of its own, which have no type.
    const { name, type, isWritten = false, scopeLines } = variable as Variable;
    return type ? { luaName, luaLine: line, name, type, isWritten, scopeLines } : [];
  });
  const javaLines = path === undefined ? [] : origins.map((origin) => origin?.line ?? 0);
  const statements = path === undefined ? [] : findStatementStarts(text, origins);
  return { unit, source: `=${unit}#${version}`, text, path, javaLines, statements, locals };
}
