import { writeOutput } from "../../src/cli/output/write-output.js";
import { readTree } from "../support/folders.js";

export function build(folder: string, files: Record<string, string>) {
  const list = Object.entries(files).map(([path, text]) => ({ path, text }));
  return writeOutput(folder, list);
}

/** An output folder's files, without the writer's own records. */
export function contentOf(folder: string) {
  return Object.fromEntries(Object.entries(readTree(folder)).filter(([path]) => !path.startsWith(".moonbean-")));
}
