import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { closestName } from "../../diagnostics/closest-name.js";
import { attempt, errorCode, explainFailure, IoError } from "../system-error.js";
import { readJar } from "./jar.js";

export interface JavaFile {
  /** As the user would write it. A file in a jar is `lib.jar!/a/B.java`. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Reads the Java that a command line names, each file once however many paths lead to it. */
export class JavaFileReader {
  private readonly seen = new Set<string>();

  /** A `.java` file or a folder of them. */
  readInput(path: string): JavaFile[] {
    if (isFolder(path)) return this.readFolder(path);
    if (!path.endsWith(".java")) {
      throw new IoError(`${path} is not a .java file`, hintForExtension(path));
    }
    return this.readNew([path]);
  }

  /** The same, but a folder may be empty, as that of a project with no tests yet is. */
  readTests(path: string): JavaFile[] {
    return isFolder(path) ? this.readNew(listFiles(path, isJava)) : this.readInput(path);
  }

  /** A folder or a sources jar. */
  async readLibrary(path: string): Promise<JavaFile[]> {
    if (isFolder(path)) return this.readFolder(path);
    return (await Promise.all(this.readNew([path]).map(readJar))).flat();
  }

  private readFolder(folder: string): JavaFile[] {
    const paths = listFiles(folder, isJava);
    if (paths.length === 0) throw new IoError(`there is no .java file in ${folder}`);
    return this.readNew(paths);
  }

  private readNew(paths: readonly string[]): JavaFile[] {
    return paths.flatMap((path) =>
      attempt(`read ${path}`, () => (isFirstVisit(path, this.seen) ? [{ path, bytes: readFileSync(path) }] : [])),
    );
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw explainFailure(`read ${path}`, error);
    throw new IoError(`${path} does not exist`, suggestNeighbour(path));
  }
}

function hintForExtension(path: string): string | undefined {
  if (/\.java$/i.test(path)) return "write the extension in lower case, as javac also needs";
  return /\.(jar|zip)$/i.test(path) ? "pass a sources jar with --sourcepath" : undefined;
}

function suggestNeighbour(path: string): string | undefined {
  try {
    const names = readdirSync(dirname(path));
    const name = names.find((name) => name === `${basename(path)}.java`) ?? closestName(basename(path), names);
    return name && `did you mean ${join(dirname(path), name)}?`;
  } catch {
    return undefined;
  }
}

export function isJava(name: string): boolean {
  return name.endsWith(".java");
}

/** In name order. Hidden names are left out: they are editors' locks, macOS's `._` files and version control. */
export function listFiles(folder: string, isWanted: (name: string) => boolean, visited = new Set<string>()): string[] {
  const entries = attempt(`read ${folder}`, () =>
    isFirstVisit(folder, visited) ? readdirSync(folder, { withFileTypes: true }) : [],
  );
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && leadsToFolder(path)))
        return listFiles(path, isWanted, visited);
      return isWanted(entry.name) && (entry.isFile() || entry.isSymbolicLink()) ? [path] : [];
    });
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    return false;
  }
}

function isFirstVisit(path: string, visited: Set<string>): boolean {
  const real = realpathSync.native(path);
  const isFirst = !visited.has(real);
  visited.add(real);
  return isFirst;
}
