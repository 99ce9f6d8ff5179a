import { type Dirent, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { attempt } from "../system-error.js";
import { foldCase } from "./paths.js";

export interface Occupant {
  /** As it is spelt on disk. */
  readonly path: string;
  /** An `obstacle` is on the way to the path but is no folder. */
  readonly kind: "file" | "link" | "obstacle" | "other";
}

/**
 * Finds what a folder holds at a path, ignoring letter case so that every system gives the same answer.
 * It never follows a symbolic link, so whatever it finds is really inside the folder.
 */
export class FolderIndex {
  private readonly listings = new Map<string, Map<string, Dirent[]>>();

  constructor(private readonly root: string) {}

  occupants(path: string): Occupant[] {
    return this.walk(path).occupants;
  }

  /** The folders on the way to a path that exist, deepest first. */
  foldersAbove(path: string): string[] {
    return this.walk(path).folders.reverse();
  }

  private walk(path: string): { occupants: Occupant[]; folders: string[] } {
    const names = path.split("/");
    const occupants: Occupant[] = [];
    const folders: string[] = [];
    const visit = (folder: string, depth: number): void => {
      const isLast = depth === names.length - 1;
      for (const entry of this.list(folder).get(foldCase(names[depth])) ?? []) {
        const found = posix.join(folder, entry.name);
        if (entry.isSymbolicLink()) {
          occupants.push({ path: found, kind: "link" });
        } else if (isLast) {
          occupants.push({ path: found, kind: entry.isFile() ? "file" : "other" });
        } else if (entry.isDirectory()) {
          folders.push(found);
          visit(found, depth + 1);
        } else {
          occupants.push({ path: found, kind: "obstacle" });
        }
      }
    };
    visit("", 0);
    return { occupants, folders };
  }

  private list(folder: string): Map<string, Dirent[]> {
    let listing = this.listings.get(folder);
    if (listing === undefined) {
      listing = new Map();
      const path = join(this.root, folder);
      for (const entry of attempt(`read ${path}`, () => readdirSync(path, { withFileTypes: true }))) {
        const key = foldCase(entry.name);
        listing.set(key, [...(listing.get(key) ?? []), entry]);
      }
      this.listings.set(folder, listing);
    }
    return listing;
  }
}
