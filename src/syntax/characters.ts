/** The classes of `Character.isJavaIdentifierStart`, `isIdentifierIgnorable` and `isJavaIdentifierPart` (JLS 3.8). */
const START = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const IGNORABLE = String.raw`\0-\x08\x0e-\x1b\x7f-\x9f\p{Cf}`;
const PART = String.raw`${START}${IGNORABLE}\p{Nd}\p{Mn}\p{Mc}`;

/** Unicode classes are slow to compile, and most files have no need of them. */
function lazily(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const identifierPrefix = lazily(`^[${START}][${PART}]*`, "u");
const ignorable = lazily(`[${IGNORABLE}]`, "gu");

/** The length of the identifier or keyword that the text starts with, or 0. */
export function identifierLength(text: string): number {
  return isPlainWord(text) ? text.length : (identifierPrefix().exec(text)?.[0].length ?? 0);
}

export function withoutIgnorables(name: string): string {
  return isPlainWord(name) ? name : name.replace(ignorable(), "");
}

function isPlainWord(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}
