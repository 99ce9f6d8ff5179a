import type { Block, ClassDeclaration } from "./ast.js";

/** The local and anonymous classes in some parts of a syntax tree, without the classes inside those. */
export function classesDeclaredIn(parts: readonly object[]): ClassDeclaration[] {
  const found: ClassDeclaration[] = [];
  const pending: unknown[] = [...parts];
  for (const node of pending) {
    if (typeof node !== "object" || node === null) continue;
    const { kind } = node as { kind?: string };
    if (kind === "classDeclaration") found.push(node as ClassDeclaration);
    // A block may not have parsed its statements yet.
    else if (kind === "block") pending.push((node as Block).statements);
    else for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}
