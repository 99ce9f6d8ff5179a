import { asSuper, erasure, seenFrom, substitute } from "../types/substitution.js";
import { areSameTypes } from "../types/subtyping.js";
import { isRaw } from "../types/type.js";
import type { Type, TypeVariable } from "../types/type.js";
import { isAbstract, isConstructor, isStatic } from "./symbols.js";
import type { ClassSymbol, FieldSymbol, Member, MethodSymbol } from "./symbols.js";

/** A method's type as a member of some parameterization of its class. */
export interface Signature {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameterTypes: readonly Type[];
  readonly result: Type;
  readonly thrown: readonly Type[];
}

export function mapSignature(signature: Signature, map: (type: Type) => Type): Omit<Signature, "typeParameters"> {
  return {
    parameterTypes: signature.parameterTypes.map(map),
    result: map(signature.result),
    thrown: signature.thrown.map(map),
  };
}

/** JLS 4.5.2 and 4.8. */
export function signatureIn(site: Type, method: MethodSymbol): Signature {
  const owner = isStatic(method) ? undefined : asSuper(site, method.owner);
  if (!owner || owner === method.owner.type) return method;
  if (isRaw(owner)) return { typeParameters: [], ...mapSignature(method, erasure) };
  if (owner.arguments.length === 0 && !owner.outer && method.typeParameters.length === 0) return method;
  const typeParameters = method.typeParameters.map((parameter) => ({ ...parameter }));
  const view = (type: Type): Type => seenFrom(owner, substitute(type, method.typeParameters, typeParameters));
  for (const parameter of typeParameters) parameter.upper = view(parameter.upper);
  const { parameterTypes, result, thrown } = mapSignature(method, view);
  return { typeParameters, parameterTypes, result, thrown };
}

export function fieldTypeIn(site: Type, field: FieldSymbol): Type {
  const owner = isStatic(field) ? undefined : asSuper(site, field.owner);
  return owner ? seenFrom(owner, field.type) : field.type;
}

/** JLS 8.4.2. */
export function isSubsignature(a: Signature, b: Signature): boolean {
  if (a.parameterTypes.length !== b.parameterTypes.length) return false;
  if (a.typeParameters.length === b.typeParameters.length) {
    const rename = (type: Type): Type => substitute(type, b.typeParameters, a.typeParameters);
    const boundsOf = (signature: Signature): Type[] => signature.typeParameters.map((parameter) => parameter.upper);
    if (
      areSameTypes(a.parameterTypes, b.parameterTypes.map(rename)) &&
      areSameTypes(boundsOf(a), boundsOf(b).map(rename))
    ) {
      return true;
    }
  }
  return a.typeParameters.length === 0 && areSameTypes(a.parameterTypes, b.parameterTypes.map(erasure));
}

export function isPackagePrivate(member: Member): boolean {
  return !member.modifiers.has("public") && !member.modifiers.has("protected") && !member.modifiers.has("private");
}

export function isVirtual(method: MethodSymbol): boolean {
  return !isStatic(method) && !isConstructor(method) && !method.modifiers.has("private");
}

/** Whether `method` overrides or hides `other`, when both are seen from the class `site` (JLS 8.4.8). */
export function overrides(method: MethodSymbol, other: MethodSymbol, site: ClassSymbol): boolean {
  if (method === other || method.name !== other.name || other.modifiers.has("private")) return false;
  if (method.owner === other.owner || method.parameterTypes.length !== other.parameterTypes.length) return false;
  if (isStatic(other) && other.owner.isInterface) return false;
  if (isPackagePrivate(other) && !reachesPackageMethod(method, other)) return false;
  if (method.parameterTypes.length + method.typeParameters.length === 0) return true;
  const declaredIn = method.owner.isSubclassOf(other.owner) ? method.owner : site;
  return isSubsignature(signatureIn(declaredIn.type, method), signatureIn(declaredIn.type, other));
}

/** A method of another package overrides a package-private one only through an override that made it visible. */
function reachesPackageMethod(method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.owner.packageName === other.owner.packageName) return true;
  return [...method.owner.ancestors].some(
    (between) =>
      between.packageName === other.owner.packageName &&
      between.isSubclassOf(other.owner) &&
      between.methodsNamed(other.name).some((wider) => !isPackagePrivate(wider) && overrides(wider, other, between)),
  );
}

/** What has been looked up in a class whose ancestors are settled. */
interface Lookups {
  readonly order: readonly ClassSymbol[];
  readonly methods: Map<string, readonly MethodSymbol[]>;
}

const lookups = new WeakMap<ClassSymbol, Lookups>();

function lookupsIn(symbol: ClassSymbol): Lookups {
  const known = lookups.get(symbol);
  if (known) return known;
  const all = [...symbol.ancestors];
  const order = symbol.isInterface
    ? [...all, symbol.env.table.object.symbol]
    : [...all.filter((ancestor) => !ancestor.isInterface), ...all.filter((ancestor) => ancestor.isInterface)];
  const fresh = { order, methods: new Map() };
  if (symbol.hasSettledAncestors) lookups.set(symbol, fresh);
  return fresh;
}

/** A class, its superclasses, and then its interfaces. An interface is followed by `Object`, whose methods it has. */
export function lookupOrder(symbol: ClassSymbol): readonly ClassSymbol[] {
  return lookupsIn(symbol).order;
}

/** The methods of that name that a class declares or could inherit, less those that are overridden or hidden. */
export function memberMethods(symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  const { order, methods } = lookupsIn(symbol);
  let found = methods.get(name);
  if (!found) methods.set(name, (found = findMethods(symbol, order, name)));
  return found;
}

function findMethods(symbol: ClassSymbol, order: readonly ClassSymbol[], name: string): MethodSymbol[] {
  const all: MethodSymbol[] = [];
  for (const ancestor of order) {
    for (const method of ancestor.methodsNamed(name)) {
      const isPassedOn = ancestor.isInterface
        ? isVirtual(method)
        : !symbol.isInterface || method.modifiers.has("public");
      if (ancestor === symbol || isPassedOn) all.push(method);
    }
  }
  if (all.every((method) => method.owner === all[0].owner)) return all;
  return all.filter((other) => !all.some((method) => outranks(method, other) && overrides(method, other, symbol)));
}

/** The methods of the parts of an intersection, less those that a method of another part overrides (JLS 4.9). */
export function withoutOverridden(methods: readonly MethodSymbol[]): MethodSymbol[] {
  const hides = (method: MethodSymbol, other: MethodSymbol): boolean =>
    method.owner.isSubclassOf(other.owner) && outranks(method, other) && overrides(method, other, method.owner);
  return [...new Set(methods)].filter((other) => !methods.some((method) => hides(method, other)));
}

/** A subclass's method comes before its supertype's, and a class's concrete method before an interface's. */
function outranks(method: MethodSymbol, other: MethodSymbol): boolean {
  if (method.owner.isSubclassOf(other.owner)) return !(method.owner.isInterface && !other.owner.isInterface);
  return other.owner.isInterface && !method.owner.isInterface && !isAbstract(method) && method.modifiers.has("public");
}

/** What a virtual call of `method` runs on an instance of `symbol`; undefined when that is abstract. */
export function implementationIn(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol | undefined {
  const candidates = memberMethods(symbol, method.name).filter(
    (candidate) => candidate === method || (isVirtual(candidate) && overrides(candidate, method, symbol)),
  );
  const inherited = candidates.find((candidate) => !candidate.owner.isInterface);
  const chosen = inherited ?? candidates.find((candidate) => !isAbstract(candidate));
  return chosen && !isAbstract(chosen) ? chosen : undefined;
}

/** The methods of the supertypes that a method overrides or hides from its own class, nearest first. */
export function overriddenBy(method: MethodSymbol): MethodSymbol[] {
  const { owner, name } = method;
  const found: MethodSymbol[] = [];
  for (const ancestor of lookupOrder(owner)) {
    if (ancestor === owner) continue;
    for (const other of ancestor.methodsNamed(name)) {
      if ((!owner.isInterface || other.modifiers.has("public")) && overrides(method, other, owner)) found.push(other);
    }
  }
  return found;
}

/** The fields of that name that a class declares or inherits: more than one is ambiguous (JLS 8.3). */
export function memberFields(symbol: ClassSymbol, name: string): FieldSymbol[] {
  return inheritedMembers(symbol, (ancestor) => ancestor.fieldNamed(name));
}

export function memberClasses(symbol: ClassSymbol, name: string): ClassSymbol[] {
  return inheritedMembers(symbol, (ancestor) => ancestor.memberClasses.get(name));
}

function inheritedMembers<M extends Member>(
  symbol: ClassSymbol,
  own: (symbol: ClassSymbol) => M | undefined,
  searched?: Map<ClassSymbol, M[]>,
): M[] {
  const declared = own(symbol);
  if (declared) return [declared];
  const supertypes = symbol.supertypes;
  const found: M[] = [];
  // Interfaces can be reached along exponentially many paths.
  const known = searched ?? (supertypes.length > 1 ? new Map<ClassSymbol, M[]>() : undefined);
  for (let index = 0; index < supertypes.length; index++) {
    const parent = supertypes[index].symbol;
    const members = known?.get(parent) ?? inheritedMembers(parent, own, known);
    known?.set(parent, members);
    if (members.length > 0) found.push(...members.filter((member) => !found.includes(member)));
  }
  if (found.length === 0) return found;
  const visible = found.filter((member) => isInheritedBy(symbol, member));
  // A member that is not inherited is still returned if it is the only one, so that the error can name it.
  return visible.length > 0 ? visible : found.slice(0, 1);
}

export function ownerOf(member: Member): ClassSymbol | undefined {
  return member.kind === "class" ? member.enclosing : member.owner;
}

export function isInheritedBy(symbol: ClassSymbol, member: Member): boolean {
  const owner = ownerOf(member);
  if (owner === symbol) return true;
  if (member.modifiers.has("private")) return false;
  if (!isPackagePrivate(member)) return true;
  // A package-private member is not inherited through a class of another package (JLS 8.2).
  for (let heir: ClassSymbol | undefined = symbol; heir && heir !== owner; heir = heir.superclass?.symbol) {
    if (heir.packageName !== owner?.packageName) return false;
  }
  return true;
}
