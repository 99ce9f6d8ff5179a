import { chmodSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { writeIfChanged } from "../write-if-changed.js";

/** Makes the files a folder's whole content, without emptying it under a command that is running from it. */
export function writeFolder(folder: string, files: ReadonlyMap<string, string>): void {
  for (const [path, text] of files) {
    writeIfChanged(join(folder, path), text);
    if (text.startsWith("#!")) chmodSync(join(folder, path), 0o755);
  }
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const isStale = !files.has(path.replaceAll(sep, "/")) && statSync(join(folder, path)).isFile();
    if (isStale) rmSync(join(folder, path));
  }
}
