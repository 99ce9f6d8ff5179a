import { onTestFinished } from "vitest";
import { makeFolder, removeFolder, type Tree } from "./folders.js";

/** A folder that is removed when the running test ends. */
export function testFolder(files: Tree = {}): string {
  const folder = makeFolder(files);
  onTestFinished(() => removeFolder(folder));
  return folder;
}
