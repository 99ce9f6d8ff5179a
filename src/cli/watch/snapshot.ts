import { statSync } from "node:fs";
import { isJava, listFiles } from "../input/java-files.js";

export interface Watched {
  /** Files, and folders in which only Java matters. */
  readonly java: readonly string[];
  /** Folders in which every file matters. */
  readonly assets: readonly string[];
}

/** Text that changes whenever one of the files is written, added, removed or replaced. */
export function snapshotOf({ java, assets }: Watched, isAsset: (name: string) => boolean = () => true): string {
  return [...java.map((path) => describeAll(path, isJava)), ...assets.map((path) => describeAll(path, isAsset))].join(
    "\n",
  );
}

function describeAll(root: string, isWanted: (name: string) => boolean): string {
  try {
    return (statSync(root).isDirectory() ? listFiles(root, isWanted) : [root]).map(describe).join("\n");
  } catch (error) {
    // The build will report it. Here it is just one more state to compare.
    return `${root} ${String(error)}`;
  }
}

/** A file that is renamed into place may keep its size and modification time, but not its inode and change time. */
function describe(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return [path, stats?.size, stats?.mtimeMs, stats?.ctimeMs, stats?.ino].join(" ");
}
