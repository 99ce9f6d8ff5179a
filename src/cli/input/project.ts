import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, Diagnostics, type Findings } from "../../diagnostics/diagnostics.js";
import type { Source } from "../../driver/options.js";
import { decodeText } from "../../syntax/decode.js";
import { decodeSource } from "../../syntax/decode-source.js";
import { type JavaFile, JavaFileReader } from "./java-files.js";

/**
 * The Java of one command line, as the compiler takes it. The compiler sees paths relative to the folder that holds
 * all inputs, so its output does not depend on where the project is or where the command was typed.
 */
export class Project {
  readonly sources: readonly Source[];
  readonly sourcepath: readonly Source[];
  private readonly root: string;
  private readonly typedPaths = new Map<string, string>();
  private readonly encodingErrors = new Map<string, Diagnostic[]>();

  static async read(
    inputs: readonly string[],
    libraries: readonly string[],
    encoding: string | undefined,
    tests: readonly string[] = [],
  ): Promise<Project> {
    const reader = new JavaFileReader();
    const sources = [
      ...inputs.flatMap((path) => reader.readInput(path)),
      ...tests.flatMap((path) => reader.readTests(path)),
    ];
    const sourcepath: JavaFile[][] = [];
    for (const path of libraries) sourcepath.push(await reader.readLibrary(path));
    return new Project(sources, sourcepath.flat(), encoding);
  }

  private constructor(sources: readonly JavaFile[], sourcepath: readonly JavaFile[], encoding: string | undefined) {
    this.root = sources.map((file) => dirname(resolve(file.path))).reduce(commonFolder);
    this.sources = sources.map((file) => this.decode(file, encoding));
    this.sourcepath = sourcepath.map((file) => this.decode(file, encoding));
  }

  /** What to put before a source's path to reach it from the output folder. */
  sourceRootFrom(output: string): string {
    const path = portablePath(output, this.root);
    return path === "" ? "" : `${path}/`;
  }

  /** The URL of the file that a stack trace names, given the frame's method with its class. Empty if there is none. */
  urlOf(method: string, fileName: string): string {
    const inPackage = [...method.split(".").slice(0, -2), fileName].join("/");
    const endingIn = (end: string): Source | undefined =>
      [...this.sources, ...this.sourcepath].find(({ path }) => `/${path}`.endsWith(`/${end}`));
    const source = endingIn(inPackage) ?? endingIn(fileName);
    return source ? pathToFileURL(this.locate(source)).href : "";
  }

  /** The absolute path of one of the sources. */
  locate({ path }: Source): string {
    return resolve(this.root, path);
  }

  /** The compiler's errors and warnings as the user should see them. */
  explain({ diagnostics, warnings }: Findings): Findings {
    return { diagnostics: this.explainEach(diagnostics), warnings: this.explainEach(warnings) };
  }

  private explainEach(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const explained = diagnostics.flatMap((diagnostic) => this.encodingErrors.get(diagnostic.path) ?? diagnostic);
    return [...new Set(explained)].map((diagnostic) => ({
      ...diagnostic,
      path: this.typedPaths.get(diagnostic.path) ?? diagnostic.path,
    }));
  }

  private decode(file: JavaFile, encoding: string | undefined): Source {
    const path = portablePath(this.root, file.path);
    this.typedPaths.set(path, file.path);
    const diagnostics = new Diagnostics();
    const decoded = decodeSource(path, file.bytes, encoding, diagnostics);
    if (decoded !== undefined && diagnostics.count === 0) return { path, text: decoded.text };
    // The compiler gets text that cannot parse, and `explain` swaps that error for the real one. So the other files'
    // errors are still found, and a library file matters only if it is reached.
    this.encodingErrors.set(path, diagnostics.list());
    return { path, text: `${decodeText(file.bytes)}\n#` };
  }
}

function commonFolder(first: string, second: string): string {
  const path = relative(first, second);
  const isOutside = path.split(sep)[0] === ".." || isAbsolute(path);
  return isOutside && dirname(first) !== first ? commonFolder(dirname(first), second) : first;
}

function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}
