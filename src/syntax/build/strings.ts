const NAMED: Readonly<Record<string, string>> = { b: "\b", s: " ", t: "\t", n: "\n", f: "\f", r: "\r", "\n": "" };

/** `Character.isWhitespace`, which leaves out the no-break spaces. */
const WHITE_SPACE = new Set("\t\v\f\x1c\x1d\x1e\x1f \u1680\u2028\u2029\u205f\u3000");

/** JLS 3.10.7. */
export function translateEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, octal: string | undefined, letter: string) =>
    octal === undefined ? (NAMED[letter] ?? letter) : String.fromCharCode(parseInt(octal, 8)),
  );
}

/** JLS 3.10.6. The line of the closing delimiter counts towards the margin even when it is blank. */
export function textBlockValue(text: string): string {
  const lines = text
    .slice(3, -3)
    .split(/\r\n|\r|\n/)
    .slice(1);
  let margin = Infinity;
  for (const [index, line] of lines.entries()) {
    const indent = indentOf(line);
    if (indent < line.length || index === lines.length - 1) margin = Math.min(margin, indent);
  }
  return translateEscapes(lines.map((line) => line.slice(margin, contentEnd(line))).join("\n"));
}

function indentOf(line: string): number {
  let indent = 0;
  while (indent < line.length && isWhiteSpace(line[indent])) indent++;
  return indent;
}

function contentEnd(line: string): number {
  let end = line.length;
  while (end > 0 && isWhiteSpace(line[end - 1])) end--;
  return end;
}

function isWhiteSpace(character: string): boolean {
  return WHITE_SPACE.has(character) || (character >= "\u2000" && character <= "\u200a" && character !== "\u2007");
}
