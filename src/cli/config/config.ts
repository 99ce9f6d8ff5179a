import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { SourceFile } from "../../diagnostics/source-file.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { decodeText } from "../../syntax/decode.js";
import { isFolder } from "../input/java-files.js";
import { attempt, IoError } from "../system-error.js";
import { JsonError, readJson } from "./json.js";
import { readValues, type Values, type WrittenPath } from "./keys.js";

export const CONFIG_NAME = "moonbean.json";

/** The project file in the working folder or, with `looksUp`, in the nearest folder above it that has one. */
export function findConfig(looksUp: boolean): string | undefined {
  for (let folder = resolve(); ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_NAME);
    if (existsSync(path)) return relative("", path);
    if (!looksUp || dirname(folder) === folder) return undefined;
  }
}

/** A project file whose values have the right form. */
export class Config {
  readonly values: Values;
  private readonly file: SourceFile;

  constructor(readonly path: string) {
    const bytes = attempt(`read ${path}`, () => readFileSync(path));
    // The released format allows UTF-16 with no byte-order mark. JSON starts with ASCII, so a zero byte shows it.
    const text = decodeText(bytes, bytes[0] === 0 ? "UTF-16BE" : bytes[1] === 0 ? "UTF-16LE" : "UTF-8");
    this.file = new SourceFile(path, text);
    try {
      const fault = text.search(/[\0\ufffd]/);
      if (fault >= 0) throw new JsonError(fault, "this is not UTF-8", "save it as UTF-8");
      this.values = readValues(readJson(text));
    } catch (error) {
      throw error instanceof JsonError ? this.errorAt(error.at, error.message, error.hint) : error;
    }
  }

  /** The path as it would be typed in the working folder. */
  locate({ path }: WrittenPath): string {
    return isAbsolute(path) ? path : relative("", resolve(dirname(this.path), path)) || ".";
  }

  /** The paths of a key, all of which exist. */
  existing(key: "sources" | "tests" | "sourcepath" | "assets"): string[] {
    return (this.values[key] ?? []).map((written) => {
      const path = this.locate(written);
      try {
        if (!isFolder(path) && key === "assets") throw new IoError(`${path} is not a folder`);
        return path;
      } catch (error) {
        if (!(error instanceof IoError)) throw error;
        const hint = path.includes("*") ? "there are no patterns: a folder is searched at every depth" : error.hint;
        throw this.errorAt(written.at, error.message, hint);
      }
    });
  }

  private errorAt(at: number, message: string, hint: string | undefined): UsageError {
    const { line, column } = this.file.position(at);
    return new UsageError(`${this.path}:${line}:${column}: ${message}`, hint);
  }
}
