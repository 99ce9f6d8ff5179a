/**
 * The lines of a comment. The space after the dashes keeps the text from opening a long comment (`--[[`) or giving Luau
 * a directive (`--!`). Characters that could end a line, or reorder one on the screen, do not survive.
 */
export function commentLines(text: string, isDoc: boolean): string[] {
  return text.split(/\r\n|[\r\n\u2028\u2029]/).map((line) => {
    const visible = line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ").replace(/\p{Cs}/gu, "\ufffd");
    const dashes = isDoc ? (visible.startsWith("@") ? "---" : "--- ") : "-- ";
    return `${dashes}${visible}`.trimEnd();
  });
}
