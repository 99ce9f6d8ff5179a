import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import { annotationText } from "../../check/interop/annotations.js";
import { isVirtual } from "../../check/symbols/inheritance.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { isConstructor } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import { showType } from "../../check/types/type.js";
import type { IrClass, IrField, IrFunction } from "../../ir/entities.js";
import { byPosition, isLibrary } from "../../ir/entities.js";
import { legalName, numberedName } from "../text/names.js";
import type { NameHistory } from "./name-history.js";

/** Something that needs a key: a virtual method's slot, another function, a field, or a member class. */
export type Named = MethodSymbol | IrFunction | IrField | IrClass;

/** For one name: each class whose table or instances use it, and the member that it means there. */
type Places = Map<IrClass, unknown>;

/** The Lua core recognises an exception by this flag. */
const THROWABLE_FLAG = "is_Throwable";

/** The plain name of the function that runs a constructor on an object. Lua calls the factory, `new`, instead. */
const CONSTRUCTOR = "init";

/**
 * The name that Lua code may rely on, which `@Name` may give. Otherwise an overload keeps the plain name if it has no
 * parameters, or if none does and it is the only public one. The others add their parameter types: `move_int_int`.
 */
function overloadName(method: MethodSymbol, plain: string): string {
  const given = isConstructor(method) && plain === CONSTRUCTOR ? undefined : annotationText(method, "Name");
  if (given) return given;
  const overloads = isConstructor(method) ? method.owner.constructors : method.owner.methodsNamed(method.name);
  if (overloads.some((other) => annotationText(other, "Name") === plain))
    return method.parameterTypes.length > 0 ? withTypes(method, plain) : `${plain}_`;
  const visible = overloads.filter(({ modifiers }) => modifiers.has("public"));
  const preferred =
    overloads.find(({ parameterTypes }) => parameterTypes.length === 0) ??
    (visible.length === 1 ? visible[0] : undefined);
  return overloads.length === 1 || preferred === method ? plain : withTypes(method, plain);
}

function withTypes(method: MethodSymbol, plain: string): string {
  return [plain, ...method.parameterTypes.map((type) => showType(erasure(type)).replaceAll("[]", "Array"))].join("_");
}

/** Gives every member of the reached program a key. An object's fields and its class's members share one namespace. */
export class MemberNames {
  private readonly names = new Map<Named, string>();
  private readonly flags = new Map<IrClass, string>();
  private readonly occupants = new Map<IrClass, Map<string, unknown>>();
  private readonly allNames = new Set([THROWABLE_FLAG]);

  /** For a slot or a function whose own name is taken by a wrapper for Lua, the name that Java calls it by. */
  private readonly innerNames = new Map<Named, string>();

  /** Each function in `wrapped` gets a second name, as does its slot if it has one. */
  constructor(
    private readonly reached: Reachability,
    wrapped: ReadonlySet<IrFunction>,
    private readonly history?: NameHistory,
  ) {
    const functions = [...reached.functions].filter(({ role }) => role !== "initializer" && role !== "entry");
    const plain = functions.filter((one) => !this.slotOf(one));
    for (const one of plain) if (one.symbol?.implicit === "values") this.of(one);
    const slots = this.nameSlots(functions);
    const rank = ({ role, symbol }: IrFunction): number =>
      role === "constructor" ? 2 : Number(symbol?.modifiers.has("private"));
    for (const one of plain.sort((a, b) => rank(a) - rank(b) || byPosition(a, b))) this.of(one);
    for (const field of reached.statics) this.field(field);
    // A field keeps a name that starts with an underscore.
    for (const field of wrapped.size > 0 ? reached.fieldsRead : []) if (field.name.startsWith("_")) this.field(field);
    for (const one of functions.filter((one) => wrapped.has(one))) {
      const slot = this.slotOf(one);
      const places = slot ? (slots.get(slot) as Places) : new Map([[one.owner, one]]);
      // Two underscores would make a reserved name.
      const wish = `_${this.forLua(one)}`.replace(/^__(.*)/, "_$1_");
      memoize(this.innerNames, slot ?? one, () =>
        this.take(
          slot ?? one,
          "inner",
          [wish],
          [...places].map(([holder]) => [holder, places]),
        ),
      );
    }
  }

  /** The slot that a function fills under its own name. */
  slotOf({ role, symbol }: IrFunction): MethodSymbol | undefined {
    const isSelected = symbol && (role === "lambda" || (role === "method" && isVirtual(symbol)));
    return isSelected ? this.reached.program.slotOf(symbol) : undefined;
  }

  slot(slot: MethodSymbol): string {
    return this.innerNames.get(slot) ?? this.slotForLua(slot);
  }

  slotForLua(slot: MethodSymbol): string {
    const known = this.names.get(slot);
    return known ?? this.claim(slot, [overloadName(slot, slot.name), withTypes(slot, slot.name)], () => new Map());
  }

  of(one: IrFunction): string {
    return (this.innerNames.size > 0 && this.innerNames.get(this.slotOf(one) ?? one)) || this.forLua(one);
  }

  forLua(one: IrFunction): string {
    const known = one.key ?? this.names.get(one);
    if (known) return known;
    const slot = this.slotOf(one);
    if (slot) return this.slotForLua(slot);
    const { role, symbol } = one;
    const plain = role === "factory" ? "new" : role === "constructor" ? CONSTRUCTOR : (symbol?.name ?? "fromLua");
    const wishes = symbol ? [overloadName(symbol, plain), withTypes(symbol, plain)] : [plain];
    return this.claim(one, wishes, () => new Map([[one.owner, one]]));
  }

  field(field: IrField): string {
    const known = this.names.get(field);
    if (known) return known;
    const holders = (): readonly IrClass[] => [
      field.owner,
      ...(field.isStatic ? [] : this.reached.instancesOf(field.owner)),
    ];
    return this.claim(field, [field.name, `${field.name}_`], () => new Map(holders().map((holder) => [holder, field])));
  }

  /** The key of a field, if any code has needed one. */
  givenTo(field: IrField): string | undefined {
    return this.names.get(field);
  }

  memberClass(outer: IrClass, member: IrClass): string {
    return this.claim(member, [member.symbol?.name ?? member.name], () => new Map([[outer, member]]));
  }

  /**
   * The key of the type flag, which is true in a class's instances. It may be read on any object, so no member uses it.
   */
  flag(irClass: IrClass): string {
    if (irClass.name === "java.lang.Throwable") return THROWABLE_FLAG;
    return memoize(this.flags, irClass, () => {
      const base = legalName(`is_${irClass.name.slice(irClass.name.lastIndexOf(".") + 1)}`);
      let number = 1;
      while (this.allNames.has(numberedName(base, number))) number++;
      const name = this.history?.flag(irClass, base) ?? numberedName(base, number);
      this.allNames.add(name);
      return name;
    });
  }

  private nameSlots(functions: readonly IrFunction[]): Map<MethodSymbol, Places> {
    const slots = new Map<MethodSymbol, Places>();
    const place = (slot: MethodSymbol, holder: IrClass, value: IrFunction): unknown =>
      memoize(slots, slot, () => new Map()).set(holder, value);
    for (const one of functions) {
      const slot = this.slotOf(one);
      if (slot) place(slot, one.owner, one);
    }
    for (const [holder, methods] of this.reached.instantiated)
      for (const [slot, one] of methods) place(slot, holder, one);
    // A supertype's method keeps its name when a subtype overloads it.
    const { program } = this.reached;
    const rank = ({ owner }: MethodSymbol): number =>
      (isLibrary(program.classOf(owner)) ? 0 : 1000) + owner.ancestors.size;
    for (const [slot, places] of [...slots].sort(([a], [b]) => rank(a) - rank(b))) {
      this.claim(slot, [overloadName(slot, slot.name), withTypes(slot, slot.name)], () => places);
    }
    return slots;
  }

  private claim(named: Named, wishes: readonly string[], findPlaces: () => Places): string {
    return memoize(this.names, named, () => this.take(named, "", wishes, [...findPlaces()]));
  }

  /** The first wish that is free in all the places, or else a numbered form of the last. */
  private take(
    named: Named,
    use: "" | "inner",
    wishes: readonly string[],
    places: readonly (readonly [IrClass, unknown])[],
  ): string {
    const past = this.history?.of(named, use, places);
    const flags = new Set([THROWABLE_FLAG, ...(wishes[0].startsWith("is_") ? this.flags.values() : [])]);
    const isFree = (name: string): boolean =>
      !flags.has(name) &&
      (past?.admits(name) ?? true) &&
      places.every(([holder, value]) => (this.occupants.get(holder)?.get(name) ?? value) === value);
    // Keys that start with two underscores are reserved for Lua and the core.
    const legal = wishes.map((wish) => legalName(wish).replace(/^__/, "u__"));
    let name = (past?.name ? [past.name, ...legal] : legal).find(isFree);
    for (let number = 2; name === undefined; number++)
      name = [numberedName(legal[legal.length - 1], number)].find(isFree);
    for (const [holder, value] of places) memoize(this.occupants, holder, () => new Map()).set(name, value);
    this.allNames.add(name);
    past?.record(name);
    return name;
  }
}
