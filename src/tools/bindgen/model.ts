// What annotation files and TypeScript declarations say, in Lua's terms.

export const GLOBALS = "_G";

/** The name of the type of whole numbers that may not fit in 32 bits. No file can declare a type of this name. */
export const LONG = "long integer";

/** The name of the type of what `for ... in` takes. Its arguments are the types of the values of one step. */
export const ITERATOR = "iterator function";

export type LuaType =
  | { readonly kind: "name"; readonly name: string; readonly arguments: readonly LuaType[] }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "choice"; readonly values: readonly string[] }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "union"; readonly options: readonly LuaType[] }
  | { readonly kind: "array"; readonly element: LuaType }
  | { readonly kind: "function"; readonly signature: Signature }
  | { readonly kind: "shape"; readonly fields: readonly Slot[]; readonly isPlain?: boolean };

/** A parameter, a result or a field. The rest of a list is named `...`, and what is optional has `nil` in its type. */
export interface Slot {
  readonly name: string;
  readonly type: LuaType;
  readonly description?: string;
  /** The name to prefer to the one that follows from Lua's. */
  readonly javaName?: string;
}

export interface TypeParameter {
  readonly name: string;
  readonly bound?: LuaType;
}

export interface Signature {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly Slot[];
  readonly results: readonly Slot[];
  /** Whether its one result is an array of all the values that it returns, however many there are. */
  readonly collectsResults?: boolean;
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
  /** Whether it belongs to the table itself. By default it does if there is a table, and no colon. */
  readonly isStatic?: boolean;
  readonly javaName?: string;
  readonly signatures: readonly Signature[];
}

export interface LuaField extends Slot, Documented {
  /** Whether it was assigned to the table itself, rather than described for its instances. */
  readonly isAssigned?: boolean;
  /** The value of a constant that exists only in the declarations. */
  readonly constant?: number;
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
  /** Only a table; or with instances that the host makes; or that Java makes too. By default it is guessed. */
  form?: "namespace" | "object" | "plain";
  javaName?: string;
  typeParameters?: readonly string[];
  /** Further members, each as the lines of its Java. */
  readonly javaMembers: (readonly string[])[];
}

export interface Alias extends Documented {
  readonly name: string;
  readonly type: LuaType;
  readonly javaName?: string;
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
  lostFields = 0;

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
      javaMembers: [],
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

export function isOptional(type: LuaType): boolean {
  return type.kind === "union" && type.options.some((option) => isNamed(option, "nil"));
}

export function withoutNil(type: LuaType): LuaType {
  const options = type.kind === "union" ? type.options.filter((option) => !isNamed(option, "nil")) : [type];
  return options.length === 1 ? options[0] : { kind: "union", options };
}

export function isNamed(type: LuaType, ...names: string[]): boolean {
  return type.kind === "name" && names.includes(type.name);
}

/** The type with each of its direct parts replaced. */
export function mapParts(type: LuaType, map: (part: LuaType) => LuaType): LuaType {
  switch (type.kind) {
    case "string":
    case "choice":
    case "variable":
      return type;
    case "name":
      return { ...type, arguments: type.arguments.map(map) };
    case "union":
      return { ...type, options: type.options.map(map) };
    case "array":
      return { ...type, element: map(type.element) };
    case "shape":
      return { ...type, fields: mapSlots(type.fields, map) };
    case "function":
      return { ...type, signature: mapSignature(type.signature, map) };
  }
}

export function mapSignature(signature: Signature, map: (part: LuaType) => LuaType): Signature {
  return { ...signature, parameters: mapSlots(signature.parameters, map), results: mapSlots(signature.results, map) };
}

function mapSlots(slots: readonly Slot[], map: (part: LuaType) => LuaType): Slot[] {
  return slots.map((slot) => ({ ...slot, type: map(slot.type) }));
}

/** The type variables that occur in the types, each once. */
export function variablesIn(types: readonly LuaType[]): string[] {
  const found = new Set<string>();
  const visit = (type: LuaType): LuaType => {
    if (type.kind === "variable") found.add(type.name);
    return mapParts(type, visit);
  };
  types.forEach(visit);
  return [...found];
}
