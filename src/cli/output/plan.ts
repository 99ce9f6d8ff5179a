import { lstatSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { attempt, IoError } from "../system-error.js";
import { FolderIndex, type Occupant } from "./folder-index.js";
import { digestOf, type Manifest } from "./manifest.js";
import { foldCase, isSafePath } from "./paths.js";

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

export interface StoredFile {
  readonly path: string;
  readonly content: Buffer;
}

export interface Write extends StoredFile {
  /** Our earlier files at this path, in any letter case. */
  readonly replaces: readonly StoredFile[];
}

/** What must change in the output folder. */
export interface Plan {
  /** New files come first, since nothing in the previous output refers to them. */
  readonly writes: readonly Write[];
  readonly stale: readonly string[];
  /** Files that are no longer needed but that the user has edited. They are kept, and dropped from the manifest. */
  readonly kept: readonly string[];
  /** To be removed if they end up empty. Each comes before its parent. */
  readonly vacated: readonly string[];
  readonly manifest: Manifest;
}

/** Only reads. Throws an `IoError` that names everything in the way of the files. */
export function planOutput(folder: string, files: readonly (TextFile | StoredFile)[], previous: Manifest): Plan {
  const wanted = distinctPaths(files);
  const index = new FolderIndex(folder);
  const known = new Map<string, readonly string[]>();
  for (const [path, digests] of previous) known.set(identity(path), [...(known.get(identity(path)) ?? []), ...digests]);

  const read = (path: string): Buffer => attempt(`read ${join(folder, path)}`, () => readFileSync(join(folder, path)));
  const isOurs = (path: string, digest: string): boolean => known.get(identity(path))?.includes(digest) ?? false;

  const manifest = new Map<string, string[]>();
  const writes: Write[] = [];
  const clashes = new Set<string>();
  for (const file of files) {
    const { path } = file;
    const content = "text" in file ? Buffer.from(file.text) : file.content;
    const digest = digestOf(content);
    const replaces: StoredFile[] = [];
    let isCurrent = false;
    for (const occupant of index.occupants(path)) {
      const existing = occupant.kind === "file" ? read(occupant.path) : undefined;
      const existingDigest = existing && (existing.equals(content) ? digest : digestOf(existing));
      // A digest ignores line ends, but a copy of an asset must be exact.
      const isEqual = "text" in file ? existingDigest === digest : existing?.equals(content);
      if (isEqual && isSameFile(folder, occupant.path, path)) {
        isCurrent = true;
      } else if (existing && existingDigest && isOurs(occupant.path, existingDigest)) {
        replaces.push({ path: occupant.path, content: existing });
      } else {
        clashes.add(`${join(folder, occupant.path)} ${describeClash(occupant, path, previous)}`);
      }
    }
    if (!isCurrent || replaces.length > 0) writes.push({ path, content, replaces });
    manifest.set(path, [digest]);
  }
  if (clashes.size > 0) {
    const hint = `nothing was written; move or delete ${clashes.size > 1 ? "them" : "it"}, or choose another --out`;
    throw new IoError([...clashes].join("\n"), hint);
  }

  const stale = new Set<string>();
  const kept = new Set<string>();
  const vacated = new Set<string>();
  for (const path of previous.keys()) {
    if (manifest.has(path)) continue;
    for (const above of index.foldersAbove(path)) vacated.add(above);
    if (wanted.has(foldCase(path))) continue;
    for (const occupant of index.occupants(path)) {
      if (occupant.kind !== "file" || identity(occupant.path) !== identity(path)) continue;
      (isOurs(occupant.path, digestOf(read(occupant.path))) ? stale : kept).add(occupant.path);
    }
  }

  return {
    writes: writes.sort((a, b) => a.replaces.length - b.replaces.length),
    stale: [...stale],
    kept: [...kept],
    vacated: [...vacated].sort((a, b) => b.length - a.length),
    manifest,
  };
}

function distinctPaths(files: readonly { path: string }[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const { path } of files) {
    if (!isSafePath(path)) throw new IoError(`cannot write '${path}': it is not a plain path inside the output folder`);
    const twin = paths.get(foldCase(path));
    if (twin !== undefined) {
      throw new IoError(`cannot write both ${twin} and ${path}: they are one file on macOS and Windows`);
    }
    paths.set(foldCase(path), path);
  }
  return paths;
}

/** Where case is ignored, a folder keeps the spelling that it was made with, but a file gets the one that we give it. */
function identity(path: string): string {
  return `${foldCase(posix.dirname(path))}/${posix.basename(path).normalize("NFC")}`;
}

function isSameFile(folder: string, found: string, wanted: string): boolean {
  if (found === wanted) return true;
  const [first, second] = [found, wanted].map(
    (path) => lstatSync(join(folder, path), { bigint: true, throwIfNoEntry: false })?.ino,
  );
  return identity(found) === identity(wanted) && first === second;
}

function describeClash(occupant: Occupant, wanted: string, previous: Manifest): string {
  switch (occupant.kind) {
    case "link":
      return "is a symbolic link, and Moonbean does not write through one";
    case "obstacle":
      return "is a file, where the output needs a folder";
    case "other":
      return "is not an ordinary file, where the output needs one";
    case "file":
      if (previous.has(occupant.path)) return "has been changed since Moonbean wrote it";
      if (occupant.path === wanted) return "was not written by Moonbean, and would be overwritten";
      return `was not written by Moonbean, and differs from the output's ${wanted} only by letter case`;
  }
}
