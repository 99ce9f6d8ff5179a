// Paths here are relative to the output folder and have forward slashes.

/** It holds JSON, but Rojo would make a module of a file named `.json`. */
export const MANIFEST = ".moonbean-manifest";
export const STAGING = ".moonbean-staging";

/** Equal for any two names that macOS or Windows would take for the same. */
export function foldCase(path: string): string {
  return path.normalize("NFC").toUpperCase().toLowerCase();
}

/** Whether a path stays inside the output folder on every system, and clear of the writer's own files. */
export function isSafePath(path: string): boolean {
  const names = path.split("/");
  // Windows drops a name's trailing dots and spaces, and reads a colon as a drive or a stream.
  const isPlain = (name: string): boolean => name !== "" && !/[\\:\0]|[. ]$/.test(name);
  return names.every(isPlain) && ![MANIFEST, STAGING].includes(foldCase(names[0]));
}
