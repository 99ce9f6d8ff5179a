import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type { Origin } from "../../diagnostics/origin.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import type { Code } from "../../ir/code.js";
import { type IrClass, type IrFunction, isLibrary } from "../../ir/entities.js";
import { printFunction } from "../../ir/print.js";
import { forEachStatement } from "../../ir/walk.js";
import type { Identities } from "../../lua/emit/name-history.js";
import { matchVersions, type Version } from "./matching.js";

/** A lambda, a local or anonymous class, or a `static` block. */
type Unnamed = IrClass | IrFunction;

interface Identified extends Version {
  readonly identity: string;
}

/** The classes that a build has anything to do with. */
export function classesIn({ functions, instantiated, tested, named, used }: Reachability): Set<IrClass> {
  const all = new Set([...instantiated.keys(), ...tested, ...named, ...used]);
  for (const { owner } of functions) all.add(owner);
  for (const one of all) for (const ancestor of one.ancestors) all.add(ancestor);
  return all;
}

/**
 * The compiler numbers lambdas and local classes in the order of the source, so adding one renames those below it. In a
 * running program each keeps the name that it was first given, because its instances must go on running its code.
 */
export class CodeIdentities implements Identities {
  private reached: Reachability | undefined;
  private readonly identities = new WeakMap<Unnamed, string>();
  /** The versions of the last build, by the class that holds them. */
  private readonly groups = new Map<string, readonly Identified[]>();
  private readonly used = new Set<string>();
  private readonly versions = new WeakMap<IrClass, Version>();
  private readonly texts = new WeakMap<Code, string>();

  ofClass(irClass: IrClass): string {
    return this.identities.get(irClass) ?? irClass.name;
  }

  /** An adapter is made up by the compiler, and is the same one if it has the same code. */
  ofCode(one: IrFunction): string {
    return (
      this.identities.get(one) ?? (isLibrary(one.owner) && one.role === "initializer" ? "block" : this.textOf(one))
    );
  }

  /** Changes when the function's own code does, but not when it moves or a lambda in it is edited. */
  textOf(one: IrFunction): string {
    const code = (this.reached as Reachability).codeOf(one);
    return memoize(this.texts, code, () => printFunction(one, code).replace(/\$\$Lambda\d*|\$\d+/g, "$"));
  }

  /** Identifies the code of the next build. */
  update(reached: Reachability): void {
    this.reached = reached;
    const classes = [...classesIn(reached)].filter((one) => !isLibrary(one));
    const numbered = new Map<ClassSymbol, IrClass[]>();
    for (const one of classes)
      if (one.origin || one.symbol?.isWithinLocal) memoize(numbered, one.host, () => []).push(one);
    for (const [host, group] of numbered) {
      const place = ({ origin, symbol }: IrClass): number => origin?.offset ?? symbol?.declaration.at ?? 0;
      group.sort((a, b) => place(a) - place(b));
      const versions = group.map((one) => memoize(this.versions, one, () => versionOf(reached, one)));
      this.identify(host.qualifiedName, group, versions);
    }
    for (const irClass of classes.filter((one) => reached.used.has(one))) {
      const blocks = reached.program.staticInitializers(irClass).flatMap(({ run, assigns }) => (assigns ? [] : run));
      const versions = blocks.map((one) => ({ kind: "", member: "", lead: "", text: this.textOf(one) }));
      this.identify(`${this.ofClass(irClass)} blocks`, blocks, versions);
    }
  }

  private identify(key: string, items: readonly Unnamed[], versions: readonly Version[]): void {
    const earlier = this.groups.get(key) ?? [];
    const identified = matchVersions(earlier, versions).map((match, position): Identified => {
      const item = items[position];
      const identity = match === undefined ? this.unused("name" in item ? item.name : key) : earlier[match].identity;
      this.identities.set(item, identity);
      return { ...versions[position], identity };
    });
    this.groups.set(key, identified);
  }

  private unused(wish: string): string {
    const name = this.used.has(wish) ? `${wish}_${this.used.size}` : wish;
    this.used.add(name);
    return name;
  }
}

function versionOf(reached: Reachability, irClass: IrClass): Version {
  const { symbol, ancestors, lambda } = irClass;
  const supertypes = [...ancestors].slice(1).map((one) => one.symbol?.qualifiedName);
  if (symbol) {
    const { file, declaration, name } = symbol;
    const ends = declaration.members.map((member) => ("body" in member ? (member.body?.closeAt ?? 0) : 0));
    const text = excerpt(file, declaration.at, Math.max(declaration.at, ...ends));
    // A local class has a name, so nothing else about it needs to stay the same.
    return symbol.nesting === "anonymous"
      ? { kind: `new ${supertypes.join()}`, member: "", ...text }
      : { kind: `class ${name}`, member: "", lead: "", text: text.text };
  }
  const { anchor, offset, method } = irClass.origin as Origin;
  let end = offset;
  forEachStatement(
    reached.codeOf(lambda as IrFunction).body,
    ({ origin }) => (end = Math.max(end, origin?.offset ?? 0)),
  );
  return { kind: supertypes.join(), member: method.replace(/\$\d+/g, ""), ...excerpt(anchor.file, offset, end) };
}

/** The text from `start` to the end of the line that holds `end`, and what comes before it on its first line. */
function excerpt(file: SourceFile, start: number, end: number): Pick<Version, "lead" | "text"> {
  const last = file.lineOf(end);
  return {
    lead: file.text.slice(file.startOf(file.lineOf(start)), start).trim(),
    text: file.text.slice(start, file.startOf(last) + file.lineText(last).length).replace(/\s+/g, " "),
  };
}
