import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import { isVisible } from "../../analysis/roots.js";
import { constant, defaultValue } from "../../ir/build.js";
import type { IrClass, IrField, IrFunction } from "../../ir/entities.js";
import { hasReceiver, isLibrary, isThrowable } from "../../ir/entities.js";
import { initializedFirst } from "../../lower/initialization-order.js";
import type { Block, Expression, FunctionExpression, Statement } from "../ast.js";
import { assign, blank, boolean, call, closure, index, list, run, string } from "../build.js";
import { emitConstant, isStateless, SOLE_INSTANCE } from "../emit/expressions.js";
import { initializerName } from "../emit/initialization.js";
import { functionAnnotations } from "./annotations.js";
import { initializesItself, withPrologue, wrapperOf } from "./entry-points.js";
import { assignOnce, reloadableInitializer } from "./reloadable-statics.js";
import type { FileEmitter } from "./settings.js";

/** What is emitted, and which information about classes the program needs at run time. */
export interface Contents {
  readonly live: Reachability;
  readonly functions: ReadonlyMap<IrClass, ReadonlyMap<IrFunction, FunctionExpression>>;
  readonly statics: ReadonlyMap<IrClass, readonly IrField[]>;
  /** The classes that have a type flag, such as `is_Player`. */
  readonly flagged: ReadonlySet<IrClass>;
  readonly usesCore: (name: string) => boolean;
  readonly exported: ReadonlySet<IrClass>;
  /** Each function's statements, which are the same in every round of emission. */
  readonly definitions: Map<IrFunction, Block>;
}

/** Javadoc's tags become words, or a Lua editor would take them for its own annotations. */
export function docComment(irClass: IrClass, doc: string | undefined): Block {
  if (!doc || isLibrary(irClass)) return [];
  const text = doc
    .trimEnd()
    .replace(/^[ \t]*@param\s+(\S+)/gm, "`$1`:")
    .replace(/^[ \t]*@+(\w*)/gm, "$1:");
  return [{ kind: "comment", text, isDoc: true }];
}

/** All that a class's table holds, apart from what it inherits. */
export function classSection(emitter: FileEmitter, contents: Contents, irClass: IrClass): Block {
  const { references, names } = emitter;
  const member = (name: string): Expression => index(references.classTable(irClass), name);
  const statics = contents.statics.get(irClass) ?? [];
  const header = [
    ...descriptions(emitter, contents, irClass),
    ...statics.flatMap((field) => {
      const value = field.constant === undefined ? defaultValue(field.type) : constant(field.type, field.constant);
      if (value.value === null) return [];
      const declaration = field.symbol?.declaration;
      const doc = declaration && "doc" in declaration ? declaration.doc : undefined;
      const [place, initial] = [member(names.field(field)), emitConstant(emitter, value)];
      const isKept = emitter.history && field.constant === undefined;
      return [...docComment(irClass, doc), isKept ? assignOnce(place, initial) : assign(place, initial)];
    }),
  ];
  const functions = [...(contents.functions.get(irClass) ?? [])].filter(
    ([{ role }]) => role !== "initializer" && role !== "entry",
  );
  const position = ({ role, symbol }: IrFunction): number => 2 * (symbol?.at ?? 0) + Number(role === "constructor");
  function define(one: IrFunction, value: FunctionExpression): Block {
    const doc = one.role === "method" || one.role === "factory" ? one.symbol?.declaration?.doc : undefined;
    const isOffered =
      contents.exported.has(irClass) && one.role !== "constructor" && one.symbol && isVisible(one.symbol);
    // No editor reads a development build.
    const types = isOffered && one.symbol && !emitter.history ? functionAnnotations(one, one.symbol) : [];
    const comments = [...docComment(irClass, doc), ...types];
    const own = assign(member(names.of(one)), withPrologue(emitter, one, value));
    if (names.forLua(one) === names.of(one)) return [...comments, own, blank];
    return [own, blank, ...comments, assign(member(names.forLua(one)), wrapperOf(emitter, one, value)), blank];
  }
  const definitions: Statement[] = [];
  for (const [one, value] of functions.sort((a, b) => position(a[0]) - position(b[0]))) {
    definitions.push(...memoize(contents.definitions, one, () => define(one, value)));
  }
  const entryPoints = (irClass.isLazy ? functions : []).flatMap(([one]) =>
    !hasReceiver(one) && one.role !== "adapter" && !initializesItself(emitter, one) ? names.of(one) : [],
  );
  return [
    ...header,
    ...(header.length > 0 ? [blank] : []),
    ...definitions,
    ...lazyInitializer(emitter, contents, irClass, entryPoints),
  ];
}

/** What the core needs to know of a class. */
function descriptions({ references, names }: FileEmitter, contents: Contents, irClass: IrClass): Statement[] {
  const { live, flagged, usesCore, exported } = contents;
  const { symbol } = irClass;
  const found: Statement[] = [];
  const table = (): Expression => references.classTable(irClass);
  const set = (key: string, value: Expression): number => found.push(assign(index(table(), key), value));
  if (isStateless(irClass)) set(SOLE_INSTANCE, call(references.library("setmetatable"), list([]), table()));
  if (usesCore("isAssignable") && flagged.has(irClass)) set("__flag", string(names.flag(irClass)));
  if (live.instantiated.has(irClass) || live.named.has(irClass)) {
    const flags = [...irClass.ancestors]
      .filter((ancestor) => flagged.has(ancestor))
      .map((one) => string(names.flag(one)));
    if (flags.length > 0) found.push(run(references.core("implement"), table(), ...flags));
    if (usesCore("isInterface") && symbol?.isInterface) set("__isInterface", boolean(true));
    if (usesCore("simpleName") && symbol?.name.includes("$")) set("__simpleName", string(symbol.name));
  }
  // A host shows an error that is a table through its `__tostring`.
  if (exported.size > 0 && isThrowable(irClass) && live.instantiated.has(irClass))
    set("__tostring", references.core("describeThrown"));
  const enumClass = [...irClass.ancestors].find((one) => one.superclass?.name === "java.lang.Enum");
  if (enumClass && (usesCore("enumConstants") || usesCore("enumClassOf")))
    set("__enum", references.classTable(enumClass));
  for (const nested of exported.has(irClass) ? (symbol?.memberClasses.values() ?? []) : []) {
    const inner = live.program.classOf(nested);
    if (exported.has(inner)) set(names.memberClass(irClass, inner), references.classTable(inner));
  }
  return found;
}

function lazyInitializer(
  emitter: FileEmitter,
  contents: Contents,
  irClass: IrClass,
  entryPoints: readonly string[],
): Block {
  const { references, names, facts, history } = emitter;
  const { live } = contents;
  if (!live.used.has(irClass)) return [];
  const pieces = live.program.staticInitializers(irClass).filter((piece) => live.functions.has(piece.run));
  // A reload may give one of the user's classes its first initialiser.
  if (pieces.length === 0 && !irClass.isLazy && (!history || isLibrary(irClass))) return [];
  const isComputed = (field: IrField): boolean => pieces.some((piece) => piece.field === field) || !pieces[0]?.field;
  const fields = (contents.statics.get(irClass) ?? []).filter(
    (field) => field.constant === undefined && isComputed(field),
  );
  const hidden = list([...fields.map((field) => names.field(field)), ...entryPoints].map(string));
  const earlier = initializedFirst(irClass).filter(({ isLazy }) => isLazy);
  const first = earlier.map((one) =>
    run(references.core(initializerName(facts.mayPause(one))), references.members(one)),
  );
  const bodies = pieces.map((piece) => contents.functions.get(irClass)?.get(piece.run)?.body ?? []);
  const defer = references.core(
    facts.mayPause(irClass) ? "pausingInitializer" : irClass.isLazy ? "staticInitializer" : "defer",
  );
  if (history) return reloadableInitializer(emitter, history, { irClass, defer, hidden, first, pieces, bodies });
  return [run(defer, references.classTable(irClass), hidden, closure([...first, ...bodies.flat()])), blank];
}

/** Copies into a class's table the methods that it inherits, and those that also fill a slot of another name. */
export function inheritance({ references, names }: FileEmitter, live: Reachability, irClass: IrClass): Block {
  const byOwner = new Map<IrClass, Set<string>>();
  const aliases: Statement[] = [];
  for (const [slot, one] of live.instantiated.get(irClass) ?? []) {
    // Where the slot has only one name, the function that Java calls is the one to keep.
    const sources = new Map([
      [names.slotForLua(slot), names.forLua(one)],
      [names.slot(slot), names.of(one)],
    ]);
    for (const [name, ownName] of sources) {
      if (name !== ownName)
        aliases.push(assign(index(references.members(irClass), name), index(references.members(one.owner), ownName)));
      else if (one.owner !== irClass) memoize(byOwner, one.owner, () => new Set()).add(name);
    }
  }
  const copies = [...byOwner].map(([owner, methods]) =>
    run(
      references.core("inherit"),
      references.members(irClass),
      references.members(owner),
      ...[...methods].sort().map(string),
    ),
  );
  return [...copies, ...aliases];
}
