import { erasure, substitute } from "../types/substitution.js";
import { isSubtype, isSubtypeUnchecked } from "../types/subtyping.js";
import { isReference } from "../types/type.js";
import type { Type } from "../types/type.js";
import { isSubsignature } from "./inheritance.js";
import type { Signature } from "./inheritance.js";

/**
 * Of several abstract methods that one method could implement, the one that stands for all (JLS 9.9, 15.12.2.5). Its
 * signature is a subsignature of the others, and its result suits them all, without unchecked conversion if possible.
 */
export function preferredSignature<S extends Signature>(signatures: readonly S[]): S | undefined {
  const covering = signatures.filter((one) => signatures.every((other) => isSubsignature(one, other)));
  const suiting = (fits: (s: Type, t: Type) => boolean): S | undefined =>
    covering.find((one) =>
      signatures.every((other) =>
        isReference(one.result) ? fits(one.result, adapt(other.result, other, one)) : one.result === other.result,
      ),
    );
  return suiting(isSubtype) ?? suiting(isSubtypeUnchecked) ?? suiting((s, t) => isSubtype(s, erasure(t)));
}

/** The exceptions that all of the signatures allow, in terms of the preferred one's type parameters. */
export function sharedExceptions(preferred: Signature, signatures: readonly Signature[]): Type[] {
  const clauses = signatures.map((other) => other.thrown.map((type) => adapt(type, other, preferred)));
  const isAllowed = (type: Type): boolean => clauses.every((clause) => clause.some((wider) => isSubtype(type, wider)));
  return [...new Set(clauses.flat())].filter(isAllowed);
}

function adapt(type: Type, from: Signature, to: Signature): Type {
  const isErased = from.typeParameters.length !== to.typeParameters.length;
  return isErased ? erasure(type) : substitute(type, from.typeParameters, to.typeParameters);
}
