const PREFIX = "#code=";

/** The fragment that holds a program, as base64url of its UTF-8. */
export function fragmentOf(source: string): string {
  const bytes = Array.from(new TextEncoder().encode(source), (byte) => String.fromCharCode(byte));
  return PREFIX + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The program in a fragment, if it has one. Throws when that is not base64url of UTF-8. */
export function sourceIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const base64 = decodeURIComponent(fragment.slice(PREFIX.length)).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(base64), (unit) => unit.charCodeAt(0));
  return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
}
