import { isHostClass } from "../../check/interop/annotations.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type { IrClass, IrField, IrFunction } from "../../ir/entities.js";
import { byPosition, isLibrary } from "../../ir/entities.js";
import { Reachability } from "../../analysis/reachability.js";
import { memoize } from "../../algorithms/memoize.js";
import type { Roots } from "../../analysis/roots.js";
import { reachRoots } from "../../analysis/roots.js";
import type { Block, Expression, FunctionExpression, Statement } from "../ast.js";
import { References } from "../emit/references.js";
import { classAnnotations } from "./annotations.js";
import type { Contents } from "./class-section.js";
import { classSection, docComment, inheritance } from "./class-section.js";
import type { Core } from "./core.js";
import { selectCore } from "./core.js";
import { functionEmitter } from "./functions.js";
import type { Settings } from "./settings.js";
import { emitStart } from "./start.js";

/** A program with more functions than this raises LuaJIT's limits when it loads. */
const LARGE_PROGRAM = 50;

/** Code that goes into one file, with what it refers to. */
export interface Unit {
  readonly references: References;
  sections: Map<IrClass, Block>;
  /** Must run after the sections of every class that it names. */
  links: Statement[];
  /** The references of `links`, which may go into another file. */
  readonly linkReferences: References;
}

interface Start {
  readonly references: References;
  /** The top-level class that holds `main`. */
  readonly mainClass: ClassSymbol | undefined;
  /** Assigns the `@Export` methods to their paths. */
  readonly exports: Block;
  readonly main: Block;
  readonly result: Expression;
}

export interface Emitted {
  /** By top-level class. All of a bundle is under undefined, as is the JDK subset outside a development build. */
  readonly units: ReadonlyMap<ClassSymbol | undefined, Unit>;
  /** What starts the program, if it has an entry point. */
  readonly start: Start | undefined;
  readonly core: Core;
  /** The comments that go above the declaration of a class. */
  readonly describe: (irClass: IrClass) => Block;
}

/**
 * Emits everything that the roots reach. The emitted code needs parts of the Lua core, which raise exceptions that are
 * written in Java, so emission is repeated until a round reaches nothing new.
 */
export function emitUnits(settings: Settings, roots: Roots, isBundle: boolean): Emitted {
  const {
    reached: { program },
    shared,
    target,
  } = settings;
  const live = new Reachability(settings.reached);
  const units = new Map<ClassSymbol | undefined, Unit>();
  const functions = new Map<IrClass, Map<IrFunction, FunctionExpression>>();
  const definitions = new Map<IrFunction, Block>();
  const exported = new Set(
    roots.exported.filter((symbol) => !isHostClass(symbol)).map((symbol) => program.classOf(symbol)),
  );

  function unitOf(irClass: IrClass): Unit {
    return memoize(units, isBundle || (isLibrary(irClass) && !target.hasAgent) ? undefined : irClass.host, () => {
      const references = new References(shared);
      return {
        references,
        sections: new Map(),
        links: [],
        linkReferences: isBundle ? references : new References(shared),
      };
    });
  }

  const startReferences = isBundle ? unitOf(program.object).references : new References(shared);
  const hasStart = roots.entry ?? roots.exports ?? roots.returned.at(0);
  const start = hasStart && {
    references: startReferences,
    mainClass: roots.entry?.owner.host,
    ...emitStart({ ...settings, references: startReferences }, roots),
  };
  reachRoots(live, roots);
  const emit = functionEmitter(settings);
  let core = selectCore(shared.core, [], target);

  /** Selects the parts of the Lua core that the code needs so far. Says whether they reach more Java functions. */
  function updateCore(): boolean {
    const { size } = live.functions;
    const [wanted, faults] = [new Set(["class"]), new Set<string>()];
    for (const references of [
      startReferences,
      ...[...units.values()].flatMap((unit) => [unit.references, unit.linkReferences]),
    ]) {
      references.coreNames.forEach((name) => wanted.add(name));
      references.faults.forEach((name) => faults.add(name));
    }
    // The class sections will need `staticInitializer`. Adding it now saves emitting them again for its exceptions.
    if ([...live.used].some(({ isLazy }) => isLazy)) wanted.add("staticInitializer");
    if (size > LARGE_PROGRAM && target.mayBeLuaJit) wanted.add("jitLimits");
    core = selectCore(shared.core, wanted, target);
    if (core.names.has("lineTables")) core = selectCore(shared.core, wanted.add("javaLines"), target);
    for (const name of [...core.faults, ...faults]) live.reach(program.fault(name));
    return live.functions.size > size;
  }

  function emitFunctions(): void {
    do {
      live.complete((one) => {
        if (one.role === "entry") return;
        program.table.activity.moveTo(one.owner.host.file, one.symbol?.at ?? 0);
        memoize(functions, one.owner, () => new Map()).set(one, emit(one, unitOf(one.owner).references));
      });
    } while (updateCore());
  }

  /** Emits the class sections. Returns the definitions of the core that they assumed to be absent. */
  function emitSections(): string[] {
    const absent = new Set<string>();
    const usesCore = (name: string): boolean => core.names.has(name) || !absent.add(name);
    const flagged = flaggedClasses(live, usesCore);
    const contents = { live, functions, definitions, exported, usesCore, flagged, statics: staticsByClass(live) };
    for (const unit of units.values()) [unit.sections, unit.links] = [new Map<IrClass, Block>(), []];
    for (const irClass of classesOf(contents)) {
      const unit = unitOf(irClass);
      unit.sections.set(irClass, classSection({ ...settings, references: unit.references }, contents, irClass));
      unit.links.push(...inheritance({ ...settings, references: unit.linkReferences }, live, irClass));
    }
    return [...absent];
  }

  for (let isSettled = false; !isSettled;) {
    emitFunctions();
    const absent = emitSections();
    isSettled = !updateCore() && !absent.some((name) => core.names.has(name));
  }
  const describe = (irClass: IrClass): Block => [
    ...docComment(irClass, irClass.symbol?.declaration.doc),
    ...(exported.has(irClass) ? classAnnotations(settings, irClass) : []),
  ];
  return { units, start, core, describe };
}

function staticsByClass({ statics }: Reachability): Map<IrClass, IrField[]> {
  const found = new Map<IrClass, IrField[]>();
  const ordered = [...statics].sort(byPosition);
  for (const field of ordered) memoize(found, field.owner, () => []).push(field);
  return found;
}

/** The classes that code tests for, and those that a `Class` or an array may stand for in a test at run time. */
function flaggedClasses(live: Reachability, usesCore: Contents["usesCore"]): Set<IrClass> {
  const { program } = live;
  const asksClass = [...live.functions].some(
    ({ owner, symbol }) => owner.name === "java.lang.Class" && /^is(Instance|AssignableFrom)$/.test(symbol?.name ?? ""),
  );
  const enums = asksClass
    ? live.instancesOf(program.known("java.lang.Enum")).flatMap((one) => one.superclass ?? [])
    : [];
  const flagged = new Set([
    ...[...live.tested].filter(
      (one) => usesCore("isAssignable") || (one !== program.string && one !== program.integer),
    ),
    ...(usesCore("trap") ? [program.known("java.lang.Throwable")] : []),
    ...(usesCore("isAssignable") ? live.named : []),
    ...(asksClass ? [...live.instantiated.keys(), ...enums] : []),
  ]);
  flagged.delete(program.object);
  return flagged;
}

/** The JDK subset first, and each file's classes in the order of its text. */
function classesOf({ live, functions, statics, flagged, exported, usesCore }: Contents): IrClass[] {
  const described = usesCore("isAssignable") ? flagged : [];
  const all = new Set([
    ...functions.keys(),
    ...statics.keys(),
    ...live.instantiated.keys(),
    ...live.named,
    ...live.used,
    ...described,
    ...exported,
  ]);
  const key = (one: IrClass): string => {
    const position = one.symbol === one.host ? 0 : (one.symbol?.declaration.at ?? 2 ** 30 + one.name.length);
    return `${isLibrary(one) ? 0 : 1} ${one.host.qualifiedName} ${String(position).padStart(10)} ${one.name}`;
  };
  return [...all]
    .map((one) => [key(one), one] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, one]) => one);
}
