import { isHostClass } from "../../check/interop/annotations.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import { literalType } from "../../ir/build.js";
import type { IrFunction } from "../../ir/entities.js";
import { isLibrary } from "../../ir/entities.js";
import type { Call, Dispatch, Expression, Statement } from "../../ir/nodes.js";
import { capturesOf } from "../../lower/captures.js";
import { DESCRIPTION_PACKAGE } from "../../lower/descriptions/builder.js";
import type { MemberPart } from "../../lower/descriptions/description.js";
import { isTransparent, NO_PARAMETERS } from "../../lower/descriptions/members.js";
import { isOwn } from "../../lower/descriptions/saved-classes.js";
import type { Reachability } from "../reachability.js";
import { classNamed } from "./class-names.js";
import type { ClassValue } from "./class-values.js";
import { ClassValues, elementName, soughtName } from "./class-values.js";
import type { DescriptionPlan } from "./plan.js";
import type { ValueSources } from "./value-sources.js";
import { calls, invokedMethod, symbolsIn } from "./value-sources.js";

/** What a reflective call needs to know of a class, besides its header. */
interface Demand {
  readonly part?: MemberPart;
  /** Undefined for all the members. */
  readonly names?: readonly string[];
  /** Whether it also needs those of the supertypes. */
  readonly isInherited?: boolean;
}

/** The methods of `Class` that need only the header, and those that give members. */
const headerMethods = /Modifiers|Superclass|Interfaces|TypeParameters|ingClass|Classes|Subclasses|Annotation|Sealed/;
const memberMethods = /^get(Declared)?(Field|Method|Constructor)(s)?$/;
const memberParts: Readonly<Record<string, MemberPart>> = {
  Field: "fields",
  Method: "methods",
  Constructor: "constructors",
};

/** Plans the descriptions of the classes that can reach a reflective call. `listed` are those of the setting. */
export function planReflection(
  reached: Reachability,
  sources: ValueSources,
  plan: DescriptionPlan,
  listed: readonly ClassSymbol[],
): void {
  const planner = new ReflectionPlanner(reached, sources, plan, listed);
  for (const one of reached.functions) {
    if (!implementsReflection(one)) for (const node of reached.codeOf(one).mentions) planner.scan(node, one);
  }
}

/** The calls in such a function only serve another call, which says what it needs. */
function implementsReflection({ owner: { symbol } }: IrFunction): boolean {
  const packages = ["java.lang", "java.lang.reflect", DESCRIPTION_PACKAGE];
  return symbol?.provenance === "runtime" && packages.includes(symbol.packageName);
}

/** The classes whose `Class` the program can obtain, and those of them that it is likely to reflect on. */
interface Obtainable {
  readonly all: ReadonlySet<ClassSymbol>;
  readonly likely: ReadonlySet<ClassSymbol>;
}

class ReflectionPlanner {
  private readonly values: ClassValues;
  private pools: Obtainable | undefined;

  constructor(
    private readonly reached: Reachability,
    private readonly sources: ValueSources,
    private readonly plan: DescriptionPlan,
    private readonly listed: readonly ClassSymbol[],
  ) {
    this.values = new ClassValues(reached, sources);
  }

  scan(node: Statement | Expression, user: IrFunction): void {
    if (node.kind !== "call" && node.kind !== "dispatch") return;
    const name = soughtName(node);
    if (name) return this.planLookup(name, node.operands[node.operands.length - 1]);
    const isAllocation = calls(node, "sun.misc.Unsafe", "allocateInstance");
    const demand = isAllocation ? ({ part: "constructors", names: [] } as const) : this.demandOf(node);
    if (!demand) return;
    const value = this.values.of(node.operands[Number(isAllocation)], user);
    const symbols = [...this.candidates(value, demand), ...this.listed];
    if (invokedMethod(node)?.name === "getRecordComponents") return this.planComponents(symbols);
    for (const symbol of symbols) this.satisfy(demand, symbol);
    if (demand.part !== "constructors" || demand.names) return;
    // More classes of the JDK can offer the constructor without parameters than can offer them all.
    const narrower = { ...demand, names: [NO_PARAMETERS] };
    for (const symbol of this.candidates(value, narrower)) this.satisfy(narrower, symbol);
  }

  private planComponents(symbols: readonly ClassSymbol[]): void {
    for (const symbol of symbols.filter(({ classKind }) => classKind === "record")) {
      this.satisfy({ part: "fields" }, symbol);
      this.satisfy({ part: "methods", names: symbol.components.map(({ name }) => name) }, symbol);
    }
  }

  private demandOf(node: Call | Dispatch): Demand | undefined {
    const { name = "" } = invokedMethod(node) ?? {};
    const receiver = node.kind === "call" ? node.callee.owner : node.selector.receiver;
    if (!this.reached.program.known("java.lang.Class").ancestors.has(receiver)) return undefined;
    if (headerMethods.test(name)) return {};
    if (name === "getRecordComponents") return { part: "fields" };
    if (name === "newInstanceFrom") return { part: "constructors", names: [NO_PARAMETERS] };
    const [, declared, kind, plural] = memberMethods.exec(name) ?? [];
    if (!kind) return undefined;
    const part = memberParts[kind];
    const names = plural ? undefined : this.namesSought(part, node.operands[1]);
    return { part, names, isInherited: !declared && part !== "constructors" };
  }

  private namesSought(part: MemberPart, argument: Expression): readonly string[] | undefined {
    if (part !== "constructors") {
      const { texts, isOpen } = this.sources.textsOf(argument);
      return isOpen ? undefined : texts;
    }
    const isEmpty = this.sources
      .of(argument)
      .every(({ node }) => node?.kind === "arrayLiteral" && node.operands.length === 0);
    return isEmpty ? [NO_PARAMETERS] : undefined;
  }

  /**
   * The classes to describe for a call. A header is small, so any class that may arrive gets one. But each member that
   * is described keeps its code in the program, so the members of a library's class need a better reason.
   */
  private candidates({ named, ofObjects, isOpen }: ClassValue, { part, names }: Demand): ClassSymbol[] {
    const traced = [...named, ...ofObjects];
    const { all, likely } = isOpen ? this.obtainable() : { all: [], likely: [] };
    if (!part) return [...traced, ...all];
    const isCheap = part !== "methods" || names !== undefined;
    const isWanted = (symbol: ClassSymbol): boolean => {
      if (isOwn(symbol))
        return isCheap || symbol.provenance === "user" || symbol.classKind === "record" || traced.includes(symbol);
      if (named.has(symbol) && !isOpen) return true;
      if (part === "fields") return isTransparent(symbol) && (!symbol.isInterface || traced.includes(symbol));
      return part === "constructors" ? names !== undefined : names !== undefined && traced.includes(symbol);
    };
    const fromRuntime = [...all].filter((symbol) => !isOwn(symbol) && symbol.packageName.startsWith("java."));
    const found = [...new Set([...traced, ...likely, ...fromRuntime])].filter(isWanted);
    // A loop over the superclasses of an unknown class meets those of each.
    const above = isOpen && part === "methods" ? found.flatMap(({ ancestors }) => [...ancestors].filter(isOwn)) : [];
    return [...found, ...above];
  }

  private satisfy({ part, names, isInherited }: Demand, symbol: ClassSymbol): void {
    if (isHostClass(symbol)) return;
    for (const ancestor of symbol.ancestors) this.plan.addHeader(ancestor);
    if (symbol.isInnerMember && symbol.enclosing) this.satisfy({}, symbol.enclosing);
    if (!part) return;
    // Such a constructor takes arguments that only the code around its class can give.
    if (part === "constructors" && (symbol.nesting === "anonymous" || capturesOf(symbol).length > 0)) return;
    for (const owner of isInherited ? symbol.ancestors : [symbol])
      if (!owner.isMissing || owner.isInterface) this.plan.addMembers(owner, part, names, true);
  }

  private obtainable(): Obtainable {
    if (this.pools) return this.pools;
    const { reached, sources, listed } = this;
    const withLiterals = [...reached.functions].filter(({ owner, key }) => !isLibrary(owner) || key);
    const all = new Set([...symbolsIn(sources.literalsIn(withLiterals)), ...this.values.ofAllObjects(), ...listed]);
    const written = sources.functions.filter(({ owner, key }) => owner.host.provenance === "user" && !key);
    const likely = new Set([
      ...[...all].filter(({ provenance }) => provenance === "user"),
      ...symbolsIn([...sources.literalsIn(written), ...sources.userInstances]).filter((symbol) => all.has(symbol)),
      ...listed,
    ]);
    // A serialiser goes on from a class to those of its fields, and to the type arguments of its supertypes.
    function addAll(type: Type | undefined): void {
      if (type?.kind === "array") addAll(type.element);
      if (type?.kind === "wildcard") addAll(type.upper);
      if (type?.kind !== "class") return;
      if (all.has(type.symbol)) likely.add(type.symbol);
      type.arguments.forEach(addAll);
    }
    for (const symbol of likely) {
      if (!isOwn(symbol)) continue;
      symbol.supertypes.forEach(addAll);
      for (const { type, modifiers } of symbol.fields) if (!modifiers.has("static")) addAll(type);
    }
    return (this.pools = { all, likely });
  }

  /** A computed name may find the listed classes, and any other whose members are described. */
  private planLookup(name: Expression, caller: Expression): void {
    const { table } = this.reached.program;
    const { texts, isOpen } = this.sources.textsOf(name);
    const names = texts.map(elementName);
    const found = names.flatMap((one) => classNamed(table, one) ?? []);
    const reflected = [...this.plan.parts].flatMap(([symbol, parts]) =>
      parts.has("fields") || parts.has("constructors") ? symbol : [],
    );
    const missing = names.filter((one) => !classNamed(table, one));
    for (const symbol of symbolsIn([literalType(caller) ?? this.reached.program.object]))
      this.plan.addNamed(symbol, isOpen ? [...found, ...this.listed, ...reflected] : found, missing);
  }
}
