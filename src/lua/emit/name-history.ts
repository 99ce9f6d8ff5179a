import { memoize } from "../../algorithms/memoize.js";
import { fieldDescriptor, methodDescriptor } from "../../check/symbols/descriptors.js";
import { type IrClass, type IrField, type IrFunction, isLibrary } from "../../ir/entities.js";
import { numberedName } from "../text/names.js";
import type { Named } from "./member-names.js";

/** Identifies, from one development build to the next, the code that has no name in Java. */
export interface Identities {
  /** The name of a class in the running program. A lambda keeps it when another is added above it. */
  ofClass(irClass: IrClass): string;
  /** For a `static` block or an adapter. */
  ofCode(one: IrFunction): string;
}

/** What earlier builds say about the key of one member. */
interface Past {
  readonly name: string | undefined;
  admits(name: string): boolean;
  record(name: string): void;
}

/** Each entry starts with a class whose table or instances hold a member. */
type Places = readonly (readonly [IrClass, unknown])[];

interface ClassNames {
  /** The keys of the members that the class declares, by their descriptors. */
  readonly given: Map<string, string>;
  /** The descriptor of what each key has ever meant in the class's table or its instances. */
  readonly meanings: Map<string, string>;
}

/**
 * The keys that a running program uses. A member keeps its key for as long as the program runs. A key is never given
 * to a different member, since old objects and old code may still use it.
 */
export class NameHistory {
  /** The fields that could not keep their keys, and so would lose their values. */
  readonly displacedFields: string[] = [];

  private readonly classes = new Map<string, ClassNames>();
  private readonly flags = new Map<string, string>();
  private readonly flagNames = new Set<string>();
  private readonly memberNames = new Set<string>();
  private readonly descriptors = new WeakMap<Named, string>();

  constructor(readonly identities: Identities) {}

  flag(irClass: IrClass, wish: string): string {
    return memoize(this.flags, this.identities.ofClass(irClass), () => {
      const isTaken = (name: string): boolean => this.flagNames.has(name) || this.memberNames.has(name);
      let number = 1;
      while (isTaken(numberedName(wish, number))) number++;
      this.flagNames.add(numberedName(wish, number));
      return numberedName(wish, number);
    });
  }

  /** `use` tells its keys apart. */
  of(named: Named, use: string, places: Places): Past {
    const descriptor = memoize(this.descriptors, named, () => this.describe(named)) + use;
    const holders = places.map(([holder]) => this.namesIn(holder));
    const isField = "isStatic" in named;
    const declarers = isField ? declarersOf(named, places).map((one) => this.namesIn(one)) : holders;
    const name = declarers.find(({ given }) => given.has(descriptor))?.given.get(descriptor);
    // A method shares its key with those that it overrides. A field that hides another is a different one.
    const isFreeIn = ({ meanings }: ClassNames, wish: string): boolean =>
      !meanings.has(wish) || (meanings.get(wish) === descriptor && (!isField || wish === name));
    return {
      name,
      admits: (wish) => !this.flagNames.has(wish) && holders.every((holder) => isFreeIn(holder, wish)),
      record: (chosen) => {
        if (isField && name !== undefined && name !== chosen) this.displacedFields.push(named.name);
        for (const { given } of isField ? declarers.slice(0, 1) : holders) given.set(descriptor, chosen);
        for (const { meanings } of holders) meanings.set(chosen, descriptor);
        this.memberNames.add(chosen);
      },
    };
  }

  private namesIn(irClass: IrClass): ClassNames {
    return memoize(this.classes, this.identities.ofClass(irClass), () => ({ given: new Map(), meanings: new Map() }));
  }

  private describe(named: Named): string {
    if ("isStatic" in named) return named.symbol ? fieldDescriptor(named.symbol) : `${named.name} ${named.type}`;
    if (!("role" in named)) return named.kind === "method" ? methodDescriptor(named) : `class ${named.name}`;
    if (!named.symbol) return this.identities.ofCode(named);
    return `${named.role === "factory" ? "new " : ""}${methodDescriptor(named.symbol)}`;
  }
}

/** The class that declares a field, and then those above and below it from which an edit may have moved the field. */
function declarersOf({ owner, name, symbol, isStatic }: IrField, places: Places): IrClass[] {
  const related = symbol && !isStatic ? [...owner.ancestors, ...places.map(([holder]) => holder)] : [];
  return [owner, ...related.filter((one) => !isLibrary(one) && !one.symbol?.fieldNamed(name))];
}
