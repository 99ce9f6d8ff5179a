import { isSubsignature, isVirtual, lookupOrder, overrides, signatureIn } from "../check/symbols/inheritance.js";
import type { ClassSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { isAbstract } from "../check/symbols/symbols.js";

/**
 * What a virtual call of `called` runs on an instance of all these types, which are one class or the interfaces of a
 * lambda. Undefined when that is abstract.
 *
 * The JVM selects by erased signature (JVMS 5.4.6), and bridge methods lead it on from one signature to the next. So
 * overriding is transitive here, even past a raw supertype, where the language's own rule stops.
 */
export function selectMethod(types: readonly ClassSymbol[], called: MethodSymbol): MethodSymbol | undefined {
  const ancestors = types.length === 1 ? lookupOrder(types[0]) : [...new Set(types.flatMap(lookupOrder))];
  const candidates = ancestors
    .flatMap((ancestor) => ancestor.methodsNamed(called.name))
    .filter((method) => isVirtual(method) && method.parameterTypes.length === called.parameterTypes.length);
  const answers = new Map([[called, true]]);

  function standsForCalled(method: MethodSymbol): boolean {
    let answer = answers.get(method);
    if (answer === undefined) {
      const replaces = (other: MethodSymbol): boolean =>
        overridesDirectly(method, other) || implementsByInheritance(method, other, ancestors);
      answer = replaces(called) || candidates.some((other) => replaces(other) && standsForCalled(other));
      answers.set(method, answer);
    }
    return answer;
  }

  const nearest = candidates.find((method) => !method.owner.isInterface && standsForCalled(method));
  if (nearest && !isAbstract(nearest)) return nearest;
  const found = candidates.filter((method) => (!nearest || method.owner === nearest.owner) && standsForCalled(method));
  return found.find((method) => !isAbstract(method) && !found.some((other) => overridesDirectly(other, method)));
}

function overridesDirectly(method: MethodSymbol, other: MethodSymbol): boolean {
  const { owner } = method;
  if (owner.isInterface && !other.owner.isInterface) return false;
  return owner.isSubclassOf(other.owner) && overrides(method, other, owner);
}

/**
 * Whether one of the classes inherits `method` as its implementation of `other` (JLS 8.4.8.1). The two may come to have
 * the same signature only there, through its type arguments.
 */
function implementsByInheritance(method: MethodSymbol, other: MethodSymbol, classes: readonly ClassSymbol[]): boolean {
  if (method.owner.isInterface || isAbstract(method)) return false;
  const isOpen = other.owner.isInterface
    ? method.modifiers.has("public")
    : isAbstract(other) && method.owner.isSubclassOf(other.owner) && isVisibleTo(other, method.owner);
  return (
    isOpen &&
    classes.some(
      (heir) =>
        heir.isSubclassOf(method.owner) &&
        heir.isSubclassOf(other.owner) &&
        isSubsignature(signatureIn(heir.type, method), signatureIn(heir.type, other)),
    )
  );
}

function isVisibleTo({ modifiers, owner }: MethodSymbol, subclass: ClassSymbol): boolean {
  return modifiers.has("public") || modifiers.has("protected") || owner.packageName === subclass.packageName;
}
