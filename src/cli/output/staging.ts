import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pause } from "../stdio.js";
import { errorCode, IoError } from "../system-error.js";
import { STAGING } from "./paths.js";

/** A staged file is named by its writer's process id and a number. */
const STAGED_NAME = /^(\d+)-\d+\.tmp$/;

/**
 * A build that has not touched its staging folder for this many milliseconds counts as dead, even if its process id is
 * in use.
 */
const PATIENCE = 5000;

/**
 * A folder where files are written whole before they are renamed into place. Creating it also locks the output folder.
 */
export class Staging {
  private readonly path: string;
  private count = 0;

  constructor(output: string) {
    this.path = join(output, STAGING);
    while (!this.tryToLock()) this.outlastOwner();
    this.stage("");
  }

  /** Returns the path of a new file with this content. */
  stage(content: Buffer | string): string {
    const path = join(this.path, `${process.pid}-${this.count++}.tmp`);
    writeFileSync(path, content, { flag: "wx" });
    return path;
  }

  release(): void {
    for (const name of this.names()) {
      if (!STAGED_NAME.test(name)) throw this.occupied(join(this.path, name));
      rmSync(join(this.path, name), { force: true });
    }
    unlessMissing(() => rmdirSync(this.path));
  }

  private tryToLock(): boolean {
    try {
      mkdirSync(this.path);
      return true;
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw error;
    }
  }

  /** Waits for another build to finish, or clears up after one that was killed. */
  private outlastOwner(): void {
    let lastChange: number | undefined;
    let idleSince = 0;
    for (;;) {
      const stats = lstatSync(this.path, { throwIfNoEntry: false });
      if (stats === undefined) return;
      if (!stats.isDirectory()) throw this.occupied(this.path);
      if (stats.mtimeMs !== lastChange) [lastChange, idleSince] = [stats.mtimeMs, performance.now()];
      const owner = STAGED_NAME.exec(this.names()[0] ?? "")?.[1];
      // A live owner writes its process id straight after it creates the folder.
      const patience = owner === undefined ? PATIENCE / 10 : isAnotherProcess(Number(owner)) ? PATIENCE : 0;
      if (performance.now() - idleSince >= patience) return this.release();
      pause(20);
    }
  }

  private names(): string[] {
    return unlessMissing(() => readdirSync(this.path)) ?? [];
  }

  private occupied(path: string): IoError {
    return new IoError(`${path} was not written by Moonbean, which needs the name ${STAGING}`, "move or delete it");
  }
}

function isAnotherProcess(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}
