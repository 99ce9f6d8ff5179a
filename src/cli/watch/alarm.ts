import { type FSWatcher, watch } from "node:fs";
import { isJava, listFiles } from "../input/java-files.js";

/** Ends the pause between two polls early when the system reports a change to a Java file. */
export class Alarm {
  private readonly watchers: FSWatcher[] = [];
  private wake: (() => void) | undefined;

  constructor(paths: readonly string[]) {
    // Linux watches one folder at a time. Windows could not rename a folder while one inside it is watched.
    const recursive = process.platform !== "linux";
    const ring = (_event: string, name: string | null): unknown => isJava(name ?? "") && this.wake?.();
    for (const path of recursive ? paths : paths.flatMap(withInnerFolders)) {
      try {
        this.watchers.push(watch(path, { recursive }, ring).on("error", () => this.wake?.()));
      } catch {
        // It is missing, or the system has no watchers left.
      }
    }
  }

  pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.wake = () => resolve(clearTimeout(timer));
    });
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
  }
}

function withInnerFolders(path: string): string[] {
  const folders = new Set<string>();
  try {
    listFiles(path, () => false, folders);
  } catch {
    // A file counts as visited, and a build reports what cannot be read.
  }
  return [...folders];
}
