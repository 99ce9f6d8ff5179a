import { memoize } from "../../algorithms/memoize.js";
import { fieldDescriptor, methodDescriptor } from "../../check/symbols/descriptors.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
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

  /** `places` starts each entry with a class whose table or instances hold the member. `use` tells its keys apart. */
  of(named: Named, use: string, places: readonly (readonly [IrClass, unknown])[]): Past {
    const descriptor = memoize(this.descriptors, named, () => this.describe(named)) + use;
    const holders = places.map(([holder]) => this.namesIn(holder));
    // The class that declares a field is its first holder. A field that has moved up is found in the others.
    const name = holders.find(({ given }) => given.has(descriptor))?.given.get(descriptor);
    const isField = "isStatic" in named;
    return {
      name,
      admits: (wish) =>
        !this.flagNames.has(wish) && holders.every(({ meanings }) => (meanings.get(wish) ?? descriptor) === descriptor),
      record: (chosen) => {
        if (isField && name !== undefined && name !== chosen) this.displacedFields.push(named.name);
        for (const { given } of isField ? holders.slice(0, 1) : holders) given.set(descriptor, chosen);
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
