import type { Block } from "../ast.js";
import { distinctDeclarations } from "./distinct-declarations.js";

/** Prepares a chunk for printing. */
export function fitLimits(chunk: Block): Block {
  return distinctDeclarations(chunk);
}
