import { isHostClass } from "../../check/interop/annotations.js";
import { namedClassesOf } from "../../check/symbols/class-header.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { asSuper, mapVariables, seenFrom } from "../../check/types/substitution.js";
import type { ClassType, Type } from "../../check/types/type.js";
import { literalType } from "../../ir/build.js";
import { isObject, isRaw, mentions, showType } from "../../check/types/type.js";
import { isLibrary } from "../../ir/entities.js";
import type { Expression } from "../../ir/nodes.js";
import * as saved from "../../lower/descriptions/saved-classes.js";
import type { SavingCall } from "../../lower/descriptions/saving-calls.js";
import { CODEC_PACKAGE } from "../../lower/descriptions/saving-calls.js";
import type { Reachability } from "../reachability.js";
import type { DescriptionPlan } from "./plan.js";
import type { ValueSources } from "./value-sources.js";
import { symbolsIn } from "./value-sources.js";

/** A class such as `Nest<T>`, with a field of type `Nest<List<T>>`, leads to ever deeper types. */
const MAX_TYPE_DEPTH = 6;

/** How a type is sure to be needed: the call, and the fields on the way from it. */
interface Need {
  readonly call: SavingCall;
  readonly path: string;
}

/** Plans the descriptions that `lua.data` needs, and reports the types that it is sure to fail on. */
export function planSaving(reached: Reachability, sources: ValueSources, plan: DescriptionPlan): void {
  const search = new SavedTypes(reached, plan);
  for (const one of sources.functions) {
    const code = reached.codeOf(one);
    /** The last operands of the calls that have that many. */
    const operands = (count: number): Expression[] =>
      code.mentions.flatMap((node) => {
        const isCodec = node.kind === "call" && node.callee.owner.host.packageName === CODEC_PACKAGE;
        return isCodec && node.operands.length === count ? node.operands[count - 1] : [];
      });
    for (const call of reached.program.savingCalls.get(code) ?? []) {
      if (call.isRead) planRead(search, sources, call, operands(2));
      else planWrite(search, sources, call, operands(1));
    }
  }
}

function planRead(search: SavedTypes, sources: ValueSources, call: SavingCall, literals: Expression[]): void {
  const isKnown = !mentions(call.type, ({ kind }) => kind === "variable" || kind === "wildcard");
  if (isKnown) return search.visit(call.type, { call, path: showType(call.type) });
  for (const { node } of literals.flatMap((literal) => sources.of(literal))) {
    const type = node && literalType(node);
    for (const { rawType, name } of symbolsIn(type ? [type] : sources.literalsIn(sources.functions)))
      search.visit(rawType, type && { call, path: name });
  }
}

function planWrite(search: SavedTypes, sources: ValueSources, call: SavingCall, values: Expression[]): void {
  const type = withBounds(call.type, search.object);
  /** Whether it says nothing of the classes of its values, as `Comparable` does. */
  const isVague = (part: Type): boolean =>
    isRaw(part) ||
    (part.kind === "class" && !saved.isOwn(part.symbol) && part.symbol.isAbstract && !!saved.problemOfType(part));
  if (!mentions(type, isVague)) search.visit(type, { call, path: showType(call.type) });
  if (!mentions(type, (part) => isVague(part) || isObject(part))) return;
  for (const value of values) {
    const { types, isOpen } = sources.classesOf(value);
    const symbols = symbolsIn(types);
    // The IR does not say what a generic object or an `Object[]` holds.
    const holdsAny = symbols.some(({ type: own, typeParameters }) => typeParameters.length > 0 || isObject(own));
    const others = isOpen || holdsAny ? [...symbolsIn(sources.userInstances), ...search.libraryValues()] : [];
    for (const symbol of [...symbols, ...others]) search.visit(symbol.type, undefined);
  }
}

/** Replaces each type variable and wildcard by its upper bound. A bound may mention its own variable. */
function withBounds(type: Type, object: Type, open: readonly Type[] = []): Type {
  if (type.kind === "array") return { ...type, element: withBounds(type.element, object, open) };
  if (type.kind === "class") return { ...type, arguments: type.arguments.map((one) => withBounds(one, object, open)) };
  if (type.kind === "intersection") return withBounds(type.parts[0], object, open);
  if (type.kind !== "variable" && type.kind !== "wildcard") return type;
  return type.upper && !open.includes(type) ? withBounds(type.upper, object, [...open, type]) : object;
}

function depthOf(type: Type): number {
  if (type.kind === "array") return 1 + depthOf(type.element);
  return type.kind === "class" ? 1 + Math.max(0, ...type.arguments.map(depthOf)) : 0;
}

/** Walks from a type to all the types that its values may hold. */
class SavedTypes {
  private readonly seen = new Set<string>();
  private candidates: readonly ClassSymbol[] | undefined;

  constructor(
    private readonly reached: Reachability,
    private readonly plan: DescriptionPlan,
  ) {}

  get object(): Type {
    return this.reached.program.table.object;
  }

  /** The enums of the JDK subset and the classes that are saved as text, where the program has instances of them. */
  libraryValues(): ClassSymbol[] {
    const symbols = symbolsIn([...this.reached.instantiated.keys()].filter(isLibrary));
    return symbols.filter(
      ({ qualifiedName, classKind }) => classKind === "enum" || saved.savedAsText.has(qualifiedName),
    );
  }

  /** Without a `need`, the program may never meet the type, so a problem with it is left for run time. */
  visit(type: Type, need: Need | undefined): void {
    const problem = saved.problemOfType(type);
    if (problem) return this.report(need, problem);
    if (type.kind === "array") return this.visit(type.element, need);
    if (type.kind === "wildcard") return type.upper && this.visit(type.upper, need);
    if (type.kind === "variable")
      return type.upper.kind === "class" ? this.visit(type.upper.symbol.type, undefined) : undefined;
    if (type.kind !== "class" || !this.isNew(type, need)) return;
    const { symbol } = type;
    const isTooDeep = saved.isOwn(symbol) && depthOf(type) > MAX_TYPE_DEPTH;
    if (saved.isOwn(symbol) && !isTooDeep) return this.visitOwn(type, need);
    if (isTooDeep) return [symbol.type, ...type.arguments].forEach((part) => this.visit(part, undefined));
    const { qualifiedName, classKind } = symbol;
    if (saved.savedCollections.has(qualifiedName) || saved.savedAsText.has(qualifiedName) || classKind === "enum")
      this.plan.addSaving(symbol);
    for (const argument of type.arguments) this.visit(argument, need);
  }

  private isNew(type: ClassType, need: Need | undefined): boolean {
    const keyOf = (one: Type): string =>
      one.kind === "class"
        ? `${this.reached.program.classOf(one.symbol).name}<${one.arguments.map(keyOf).join()}>`
        : showType(one);
    const key = `${need ? "needed" : "possible"} ${keyOf(type)}`;
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }

  private visitOwn(type: ClassType, need: Need | undefined): void {
    const { symbol } = type;
    const subclasses = symbol.classKind === "enum" ? [] : this.subclassesOf(symbol);
    this.plan.addSaving(symbol, subclasses);
    const problem = saved.problemOfDeclaration(symbol);
    if (problem) return this.report(need, problem);
    const shared = saved.sharedName([symbol, ...subclasses]);
    if (shared) this.report(need, `two kinds of ${symbol.name} are saved as "${shared}"`);
    if (symbol.isAbstract && symbol.classKind !== "enum" && subclasses.length === 0)
      this.report(need, `no named class extends or implements ${symbol.name}`);
    for (const ancestor of [...symbol.ancestors].filter(saved.isOwn)) {
      const isPlain =
        ancestor.typeParameters.length === 0 && !ancestor.supertypes.some((one) => saved.isOwn(one.symbol));
      if (!isPlain || ancestor.isLocal) this.plan.addHeader(ancestor);
    }
    for (const owner of saved.ownLineage(symbol)) {
      const fields = saved.savedFields(owner);
      const names = fields.map(({ name }) => name);
      this.plan.addSaving(owner);
      if (names.length > 0 && (need || !saved.problemOfClass(owner)))
        this.plan.addMembers(owner, "fields", names, false);
      for (const { name, type: declared } of fields)
        this.visit(
          seenFrom(asSuper(type, owner) ?? owner.type, declared),
          need && { ...need, path: `${need.path}.${name}` },
        );
    }
    const permitted = permittedBy(symbol);
    for (const subclass of new Set([...permitted, ...subclasses])) {
      const isPermitted = need && permitted.includes(subclass);
      this.visit(
        asSubtype(subclass, type),
        isPermitted ? { ...need, path: `${need.path}, as ${subclass.name}` } : undefined,
      );
    }
  }

  /** The named subclasses that can have instances. One need not have any yet, since an old save may hold it. */
  private subclassesOf(symbol: ClassSymbol): ClassSymbol[] {
    if (symbol.isFinal) return [];
    const { program, instantiated } = this.reached;
    this.candidates ??= [...program.table.userUnits.flatMap(namedClassesOf), ...symbolsIn(instantiated.keys())];
    const all = new Set([symbol, ...this.candidates.filter((one) => one.isSubclassOf(symbol))]);
    for (const one of all) for (const permitted of permittedBy(one)) all.add(permitted);
    const isConcrete = (one: ClassSymbol): boolean => !one.isAbstract || one.classKind === "enum";
    return [...all].filter(
      (one) => one !== symbol && one.nesting !== "anonymous" && isConcrete(one) && !isHostClass(one),
    );
  }

  private report(need: Need | undefined, problem: string): void {
    if (need)
      this.reached.program.table.diagnostics.report(need.call.file, need.call.at, "unsavable-type", need.path, problem);
  }
}

function permittedBy(symbol: ClassSymbol): readonly ClassSymbol[] {
  return symbol.modifiers.has("sealed") && symbol.classKind !== "enum" ? symbol.permitted : [];
}

/** The subclass with the type arguments that follow from those of its supertype. */
function asSubtype(subclass: ClassSymbol, supertype: ClassType): Type {
  const found = new Map<Type, Type>();
  function bind(pattern: Type | undefined, actual: Type | undefined): void {
    if (pattern?.kind === "variable" && actual) found.set(pattern, actual);
    if (pattern?.kind === "class" && actual?.kind === "class")
      pattern.arguments.forEach((argument, index) => bind(argument, actual.arguments.at(index)));
  }
  bind(asSuper(subclass.type, supertype.symbol), supertype);
  return mapVariables(subclass.type, (variable) => found.get(variable));
}
