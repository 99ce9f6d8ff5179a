import type { Origin } from "../diagnostics/origin.js";

type Where = Origin | undefined;

/** Whether a stack trace shows the same for both. Code that may throw moves only between such places. */
export function haveSameFrames(a: Where, b: Where): boolean {
  if (a === b) return true;
  if (a && !a.method) return haveSameFrames(a.caller, b);
  if (b && !b.method) return haveSameFrames(a, b.caller);
  if (!a || !b || a.file !== b.file || a.method !== b.method) return false;
  return a.file.position(a.offset).line === b.file.position(b.offset).line && haveSameFrames(a.caller, b.caller);
}

/** Where code stands once it is inlined at `site`. */
export function inlinedAt(origin: Where, site: Where): Where {
  return origin && site ? { ...origin, caller: inlinedAt(origin.caller, site) } : (origin ?? site);
}
