// What annotation files say, in Lua's terms.

export type LuaType =
  | { readonly kind: "name"; readonly name: string; readonly arguments: readonly LuaType[] }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "union"; readonly options: readonly LuaType[] }
  | { readonly kind: "array"; readonly element: LuaType }
  | { readonly kind: "function"; readonly signature: Signature }
  | { readonly kind: "shape"; readonly fields: readonly Slot[] };

/** A parameter, a result or a field. The rest of a list is named `...`, and what is optional has `nil` in its type. */
export interface Slot {
  readonly name: string;
  readonly type: LuaType;
  readonly description?: string;
}

export interface Signature {
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
}

export interface Place {
  readonly path: string;
  readonly line: number;
}

export interface Documented {
  readonly place: Place;
  readonly description?: string;
  readonly isDeprecated?: boolean;
}

export interface LuaFunction extends Documented {
  readonly name: string;
  /** Whether it is called with a colon. The signatures then leave out `self`. */
  readonly isMethod: boolean;
  readonly signatures: readonly Signature[];
}

export interface LuaField extends Slot, Documented {
  /** Whether it was assigned to the table itself, rather than described for its instances. */
  readonly isAssigned?: boolean;
}

/** A class, a table of functions, or both. */
export interface LuaClass extends Documented {
  readonly name: string;
  readonly parents: LuaType[];
  readonly fields: LuaField[];
  readonly functions: LuaFunction[];
  /** Named as LuaLS names them, such as `add`. */
  readonly operators: LuaFunction[];
  /** The ways to call the table itself. */
  readonly calls: Signature[];
  /** How code reaches the table, if it can. */
  location?: { readonly path: string; readonly module?: string };
}

export interface Alias extends Documented {
  readonly name: string;
  readonly type: LuaType;
}

export interface Skipped extends Place {
  readonly name: string;
  readonly reason: string;
}

export class Api {
  readonly classes = new Map<string, LuaClass>();
  readonly aliases = new Map<string, Alias>();
  readonly skipped: Skipped[] = [];
  /** Functions that never reached a class. */
  lostFunctions = 0;

  /** A class may be declared in parts. */
  classNamed(name: string, { place, description, isDeprecated }: Documented): LuaClass {
    const fresh = {
      name,
      place,
      description,
      isDeprecated,
      parents: [],
      fields: [],
      functions: [],
      operators: [],
      calls: [],
    };
    if (!this.classes.has(name)) this.classes.set(name, fresh);
    return this.classes.get(name) ?? fresh;
  }

  skip(place: Place, name: string, reason: string): void {
    const isSame = (one: Skipped): boolean => one.name === name && one.reason === reason;
    if (!this.skipped.some(isSame)) this.skipped.push({ ...place, name, reason });
  }
}

export function named(name: string, ...typeArguments: LuaType[]): LuaType {
  return { kind: "name", name, arguments: typeArguments };
}

export function optional(type: LuaType): LuaType {
  return { kind: "union", options: [type, named("nil")] };
}

export function isNamed(type: LuaType, ...names: string[]): boolean {
  return type.kind === "name" && names.includes(type.name);
}

/** The type with each of its direct parts replaced. */
export function mapParts(type: LuaType, map: (part: LuaType) => LuaType): LuaType {
  const slots = (list: readonly Slot[]): Slot[] => list.map((slot) => ({ ...slot, type: map(slot.type) }));
  switch (type.kind) {
    case "string":
      return type;
    case "name":
      return { ...type, arguments: type.arguments.map(map) };
    case "union":
      return { ...type, options: type.options.map(map) };
    case "array":
      return { ...type, element: map(type.element) };
    case "shape":
      return { ...type, fields: slots(type.fields) };
    case "function":
      return {
        ...type,
        signature: { parameters: slots(type.signature.parameters), results: slots(type.signature.results) },
      };
  }
}
