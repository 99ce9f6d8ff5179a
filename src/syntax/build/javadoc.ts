const COMMENT = /\/\*[^]*?\*\/|\/\/\/[^\r\n]*(?:(?:\r\n|\r|\n)[ \t\f]*\/\/\/[^\r\n]*)*|\/\/[^\r\n]*/g;

/** The last documentation comment in the text between two declarations. */
export function javadoc(gap: string): string | undefined {
  if (!gap.includes("/")) return undefined;
  const comment = gap.match(COMMENT)?.findLast((text) => /^(\/\*\*[^/]|\/\/\/)/.test(text));
  if (comment === undefined) return undefined;
  const isMarkdown = comment.startsWith("///");
  const lines = (isMarkdown ? comment : comment.slice(2, -2)).split(/\r\n|\r|\n/);
  const margin = isMarkdown ? /^\s*\/\/\/ ?/ : /^\s*(\*+ ?)?/;
  const text = lines.map((line) => line.replace(margin, "").trimEnd()).join("\n");
  const trimmed = (isMarkdown ? text : withoutTrailingStars(text, comment)).trim();
  return trimmed === "" ? undefined : trimmed;
}

/** A comment may close with several stars. */
function withoutTrailingStars(text: string, comment: string): string {
  let end = text.length;
  while (comment.endsWith("**/") && text[end - 1] === "*") end--;
  return text.slice(0, end);
}
