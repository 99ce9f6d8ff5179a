import { Names, pascalCase, takenClassNames } from "./java-names.js";
import { type Api, isNamed, type LuaClass, type LuaType, mapParts, named } from "./model.js";
import { GLOBALS } from "./read-file.js";

const primitives = ["string", "number", "integer", "boolean"];

/** The top-level Java types: which there are, their names, and how they are related. */
export class Catalog {
  readonly names = new Names(takenClassNames, true);
  /** Each after its superclass. */
  readonly classes: LuaClass[] = [];
  /** The aliases that get a declaration of their own, with its name. */
  readonly aliasNames = new Map<string, string>();
  private readonly classNames = new Map<LuaClass, string>();
  private readonly superclasses = new Map<LuaClass, LuaClass | undefined>();
  private readonly mentioned = new Set<string>();

  constructor(readonly api: Api) {
    for (const one of api.classes.values()) {
      const primitive = one.parents.find((parent) => isNamed(parent, ...primitives));
      if (!primitive || one.functions.length > 0) continue;
      api.aliases.set(one.name, { ...one, type: primitive });
      api.classes.delete(one.name);
    }
    for (const one of api.classes.values()) this.noteMentions(one);
    for (const { name, type } of api.aliases.values()) {
      this.mention(type);
      if (type.kind === "function" || type.kind === "shape" || this.constantsOf(type))
        this.aliasNames.set(name, this.claim(name));
    }
    for (const one of api.classes.values()) this.enter(one);
  }

  nameOf(one: LuaClass): string {
    return this.classNames.get(one) ?? "Object";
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
    const hasInstances = this.mentioned.has(one.name) || one.functions.some(({ isMethod }) => isMethod);
    return one.location !== undefined && !hasInstances && this.superclassesOf(one).length === 0;
  }

  /** Whether its methods are for the table itself: it has a `:new`, or nothing else leads to an instance. */
  isOwnInstance({ name, location, functions }: LuaClass): boolean {
    const methods = functions.filter(({ isMethod }) => isMethod);
    const isNeeded = !this.mentioned.has(name) || methods.some((method) => method.name === "new");
    return location !== undefined && methods.length > 0 && isNeeded;
  }

  /** The values of a type that is a choice of strings. */
  constantsOf(type: LuaType): string[] | undefined {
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
    this.classNames.set(one, this.claim(one.name === GLOBALS ? "Globals" : one.name));
    this.classes.push(one);
  }

  /** `love.Image` is `Image`, and the table `love.image` is `LoveImage`. */
  private claim(luaName: string): string {
    const last = luaName.slice(luaName.lastIndexOf(".") + 1);
    const whole = pascalCase(luaName);
    return this.names.claim(...(/^\p{Lu}/u.test(last) ? [pascalCase(last)] : []), whole, `Lua${whole}`);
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
