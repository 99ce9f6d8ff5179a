// The generated bindings of an engine are held as one text, so that a build that does not use them pays for one entry.

/** Java source has no use for it. */
const SEPARATOR = "\f";

/** Leaves out the indentation and the comments, which no message shows, and shortens the imports. */
export function formatSourceArchive(files: readonly (readonly [path: string, text: string])[]): string {
  const code = (text: string): string =>
    text.replace(/^ *(\/[/*].*|\*.*)?\n|^ +/gm, "").replace(/(^import lua\.\w+;\n)+/m, "import lua.*;\n");
  return files.flatMap(([path, text]) => [path, code(text)]).join(SEPARATOR);
}

export function parseSourceArchive(archive: string): { path: string; text: string }[] {
  const parts = archive.split(SEPARATOR);
  return Array.from({ length: parts.length / 2 }, (_, index) => ({
    path: parts[2 * index],
    text: parts[2 * index + 1],
  }));
}
