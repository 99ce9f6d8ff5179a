import { verify } from "../../src/ir/verify.js";
import type { PassObserver } from "../../src/optimize/pass.js";

/** Checks the IR after lowering and after each pass. */
export const verifier: PassObserver = {
  observe: (one, code, stage) => verify(code, `${one.owner.name}.${one.symbol?.name ?? one.role} after ${stage}`),
};
