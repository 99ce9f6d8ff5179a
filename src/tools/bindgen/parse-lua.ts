import luaparse from "luaparse";
import type { Comment, Node, Statement } from "luaparse";

export interface ParsedLua {
  readonly statements: Statement[];
  /** What follows the dashes of each `---` comment that has a line to itself, by line. */
  readonly comments: Map<number, string>;
  readonly errors: { readonly line: number; readonly text: string; readonly message: string }[];
}

/** Published annotation files are not always valid Lua, so after an error each statement is tried alone. */
export function parseLua(text: string): ParsedLua {
  const lines = text.split(/\r\n?|\n/);
  const parsed: ParsedLua = { statements: [], comments: new Map(), errors: [] };
  if (parsePart(lines, 0, lines.length, parsed) === undefined) return parsed;
  const starts = lines.flatMap((line, index) =>
    index === 0 || /^(?!end\b|else|until\b)[A-Za-z_]/.test(line) ? index : [],
  );
  starts.forEach((start, index) => {
    const end = starts.at(index + 1) ?? lines.length;
    const message = parsePart(lines, start, end, parsed);
    if (message === undefined) return;
    parsed.errors.push({ line: start + 1, text: lines[start].trim(), message });
    for (let line = start; line < end; line++) {
      if (lines[line].startsWith("---")) parsed.comments.set(line + 1, lines[line].slice(3));
    }
  });
  return parsed;
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 0;
}

/** Returns the error's message, if there is one. */
function parsePart(lines: readonly string[], start: number, end: number, into: ParsedLua): string | undefined {
  try {
    const source = "\n".repeat(start) + lines.slice(start, end).join("\n");
    const chunk = luaparse.parse(source, { luaVersion: "5.3", locations: true });
    into.statements.push(...chunk.body);
    for (const comment of (chunk.comments ?? []) as unknown as Comment[]) {
      const line = lineOf(comment);
      const isAlone = lines[line - 1].trim() === comment.raw.trim();
      if (isAlone && /^---(?!--)/.test(comment.raw)) into.comments.set(line, comment.raw.slice(3));
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return error.message.replace(/^\[\d+:\d+\] /, "");
  }
}
