import { Names, pascalCase, takenClassNames } from "./java-names.js";
import { type Api, GLOBALS, isNamed, type LuaClass, type LuaType, mapParts, named } from "./model.js";

const primitives = ["string", "number", "integer", "boolean"];

/** The names that no class may have, and the word that a class gets in front of one. */
export interface Naming {
  readonly reserved: readonly string[];
  readonly prefix: string;
}

/** The top-level Java types: which there are, their names, and how they are related. */
export class Catalog {
  readonly names: Names;
  /** Each after its superclass. */
  readonly classes: LuaClass[] = [];
  /** The aliases that get a declaration of their own, with its name. */
  readonly aliasNames = new Map<string, string>();
  private readonly classNames = new Map<LuaClass, string>();
  private readonly byJavaName = new Map<string, LuaClass>();
  private readonly superclasses = new Map<LuaClass, LuaClass | undefined>();
  private readonly mentioned = new Set<string>();

  constructor(
    readonly api: Api,
    private readonly naming: Naming,
  ) {
    this.names = new Names([...takenClassNames, ...naming.reserved], true);
    for (const one of api.classes.values()) {
      const primitive = one.parents.find((parent) => isNamed(parent, ...primitives));
      if (!primitive || one.functions.length > 0) continue;
      api.aliases.set(one.name, { ...one, type: primitive });
      api.classes.delete(one.name);
    }
    for (const one of api.classes.values()) this.noteMentions(one);
    for (const { name, type, javaName } of api.aliases.values()) {
      this.mention(type);
      if (type.kind === "function" || type.kind === "shape" || this.constantsOf(type))
        this.aliasNames.set(name, this.claim(name, javaName));
    }
    for (const one of api.classes.values()) this.enter(one);
  }

  nameOf(one: LuaClass): string {
    return this.classNames.get(one) ?? "Object";
  }

  classCalled(javaName: string): LuaClass | undefined {
    return this.byJavaName.get(javaName);
  }

  /** Nearest first. */
  superclassesOf(one: LuaClass): LuaClass[] {
    const superclass = this.superclasses.get(one);
    return superclass ? [superclass, ...this.superclassesOf(superclass)] : [];
  }

  /** The ancestors that Java's single inheritance leaves out, whose members the class must repeat. */
  mixinsOf(one: LuaClass): LuaClass[] {
    const inherited = this.superclassesOf(one);
    return [...this.ancestorsOf(one)].filter((other) => other !== one && !inherited.includes(other));
  }

  /** Whether it is only a table of functions and values, with no instances. */
  isNamespace(one: LuaClass): boolean {
    if (one.form) return one.form === "namespace";
    const hasInstances = this.mentioned.has(one.name) || one.functions.some(({ isMethod }) => isMethod);
    return one.location !== undefined && !hasInstances && this.superclassesOf(one).length === 0;
  }

  /** Whether its methods are for the table itself: it has a `:new`, or nothing else leads to an instance. */
  isOwnInstance({ name, location, functions, form }: LuaClass): boolean {
    const methods = functions.filter(({ isMethod }) => isMethod);
    const isLikely = !this.mentioned.has(name) || methods.some((method) => method.name === "new");
    const isNeeded = form ? methods.some(({ isStatic }) => isStatic) : isLikely;
    return location !== undefined && methods.length > 0 && isNeeded;
  }

  /** The values of a type that is a choice of strings. */
  constantsOf(type: LuaType): string[] | undefined {
    if (type.kind === "choice") return [...type.values];
    const options = type.kind === "union" ? type.options : [type];
    const values = options.flatMap((option) => (option.kind === "string" ? option.value : []));
    return values.length > 0 && values.length === options.length ? [...new Set(values)] : undefined;
  }

  private enter(one: LuaClass): void {
    if (this.superclasses.has(one)) return;
    this.superclasses.set(one, undefined);
    const parents = this.parentsOf(one).filter((parent) => !this.ancestorsOf(parent).has(one));
    const superclass = parents.find(
      (parent) => !parents.some((other) => other !== parent && this.ancestorsOf(other).has(parent)),
    );
    if (superclass) this.enter(superclass);
    this.superclasses.set(one, superclass);
    const javaName = this.claim(one.name === GLOBALS ? "Globals" : one.name, one.javaName);
    this.classNames.set(one, javaName);
    this.byJavaName.set(javaName, one);
    this.classes.push(one);
  }

  /** `love.Image` is `Image`, and the table `love.image` is `LoveImage`. */
  private claim(luaName: string, preferred: string | undefined): string {
    const last = luaName.slice(luaName.lastIndexOf(".") + 1);
    const whole = pascalCase(luaName);
    const short = preferred ?? (/^\p{Lu}/u.test(last) ? pascalCase(last) : whole);
    return this.names.claim(short, whole, this.naming.prefix + whole);
  }

  private parentsOf({ parents }: LuaClass): LuaClass[] {
    return parents.flatMap((parent) => (parent.kind === "name" && this.api.classes.get(parent.name)) || []);
  }

  private ancestorsOf(one: LuaClass): Set<LuaClass> {
    const found = new Set(this.parentsOf(one));
    for (const ancestor of found) for (const parent of this.parentsOf(ancestor)) found.add(parent);
    return found;
  }

  private noteMentions({ name, parents, fields, functions, operators, calls }: LuaClass): void {
    const signatures = [...calls, ...[...functions, ...operators].flatMap((one) => one.signatures)];
    const slots = [...fields, ...signatures.flatMap(({ parameters, results }) => [...parameters, ...results])];
    for (const type of [...parents, ...slots.map((slot) => slot.type)]) this.mention(type);
    if (calls.length > 0 || operators.length > 0) this.mention(named(name));
  }

  private mention(type: LuaType): LuaType {
    if (type.kind === "name") this.mentioned.add(type.name);
    return mapParts(type, (part) => this.mention(part));
  }
}
