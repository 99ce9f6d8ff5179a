import type { Origin } from "../diagnostics/origin.js";

type Where = Origin | undefined;

/** Whether two places give the same stack trace. Code that may throw is moved only between such places. */
export function haveSameFrames(a: Where, b: Where): boolean {
  if (a === b) return true;
  if (a && !a.method) return haveSameFrames(a.caller, b);
  if (b && !b.method) return haveSameFrames(a, b.caller);
  return !!a && !!b && a.anchor === b.anchor && a.line === b.line && haveSameFrames(a.caller, b.caller);
}

/** The origin that code has once it is inlined at `site`. */
export function inlinedAt(origin: Where, site: Where): Where {
  if (!origin || !site) return origin ?? site;
  const { anchor, offset, line, method } = origin;
  return { anchor, offset, line, method, caller: inlinedAt(origin.caller, site) };
}
