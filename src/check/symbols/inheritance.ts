import { asSuper, erasure, seenFrom, substitute } from "../types/substitution.js";
import { areSameTypes } from "../types/subtyping.js";
import { isRaw } from "../types/type.js";
import type { ClassType, Type, TypeVariable } from "../types/type.js";
import { differInUnknownClass } from "./held-errors.js";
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
  const typeParameters = method.typeParameters.map((parameter) => ({ ...parameter }));
  const view = (type: Type): Type => seenFrom(owner, substitute(type, method.typeParameters, typeParameters));
  for (const parameter of typeParameters) parameter.upper = view(parameter.upper);
  return { typeParameters, ...mapSignature(method, view) };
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
  if ((isStatic(other) && other.owner.isInterface) || differInUnknownClass(method, other)) return false;
  if (isPackagePrivate(other) && !reachesPackageMethod(method, other)) return false;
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

/** A class, its superclasses, and then its interfaces. An interface is followed by `Object`, whose methods it has. */
export function lookupOrder(symbol: ClassSymbol): ClassSymbol[] {
  const all = [...symbol.ancestors];
  if (symbol.isInterface) return [...all, symbol.env.table.object.symbol];
  return [...all.filter((ancestor) => !ancestor.isInterface), ...all.filter((ancestor) => ancestor.isInterface)];
}

/** The methods of that name that a class declares or could inherit, less those that are overridden or hidden. */
export function memberMethods(symbol: ClassSymbol, name: string): MethodSymbol[] {
  const all = lookupOrder(symbol).flatMap((ancestor) =>
    ancestor.methodsNamed(name).filter((method) => {
      if (ancestor === symbol) return true;
      return ancestor.isInterface ? isVirtual(method) : !symbol.isInterface || method.modifiers.has("public");
    }),
  );
  if (all.every((method) => method.owner === all[0].owner)) return all;
  return all.filter((other) => !all.some((method) => outranks(method, other) && overrides(method, other, symbol)));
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
  return lookupOrder(method.owner).flatMap((ancestor) =>
    (ancestor === method.owner ? [] : ancestor.methodsNamed(method.name))
      .filter((other) => !method.owner.isInterface || other.modifiers.has("public"))
      .filter((other) => overrides(method, other, method.owner)),
  );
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
  searched = new Map<ClassSymbol, M[]>(),
): M[] {
  const declared = own(symbol);
  if (declared) return [declared];
  // Interfaces can be reached along exponentially many paths.
  const above = ({ symbol: parent }: ClassType): M[] => {
    const members = searched.get(parent) ?? inheritedMembers(parent, own, searched);
    searched.set(parent, members);
    return members;
  };
  const found = [...new Set(symbol.supertypes.flatMap(above))];
  const visible = found.filter((member) => isInheritedBy(symbol, member));
  // One that is not inherited is still given when it is alone, so that the error can name it.
  return visible.length > 0 ? visible : found.slice(0, 1);
}

export function ownerOf(member: Member): ClassSymbol | undefined {
  return member.kind === "class" ? member.enclosing : member.owner;
}

export function isInheritedBy(symbol: ClassSymbol, member: Member): boolean {
  const owner = ownerOf(member);
  if (owner === symbol) return true;
  if (member.modifiers.has("private")) return false;
  return !isPackagePrivate(member) || owner?.packageName === symbol.packageName;
}
