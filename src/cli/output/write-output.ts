import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { deferringSignals } from "../signals.js";
import { attempt, errorCode, IoError } from "../system-error.js";
import { formatManifest, type Manifest, mergeManifests, readManifest } from "./manifest.js";
import { MANIFEST } from "./paths.js";
import { type Plan, planOutput, type StoredFile, type TextFile, type Write } from "./plan.js";
import { Staging } from "./staging.js";

export interface Changes {
  readonly written: number;
  readonly unchanged: number;
  readonly removed: number;
  /** Files that are no longer part of the output, and stay because the user has changed them. */
  readonly kept: readonly string[];
}

/** Replaces the generated files in the folder with these, and leaves everything else in it alone. */
export function writeOutput(folder: string, files: readonly (TextFile | StoredFile)[]): Promise<Changes> {
  return deferringSignals(() =>
    attempt(`write to ${folder}`, () => {
      if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
        throw new IoError(`cannot write to ${folder}: it is not a folder`);
      }
      makeFolders(folder);
      const staging = new Staging(folder);
      try {
        const previous = readManifest(folder);
        const plan = planOutput(folder, files, previous);
        carryOut(folder, plan, previous, staging);
        const written = plan.writes.length;
        return { written, unchanged: files.length - written, removed: plan.stale.length, kept: plan.kept };
      } finally {
        staging.release();
      }
    }),
  );
}

/**
 * The manifest lists the old and the new content of each file while they change places, so wherever the process
 * dies, the next build knows every file that we wrote. All bytes are on disk before the first file is replaced.
 */
function carryOut(folder: string, plan: Plan, previous: Manifest, staging: Staging): void {
  let recorded = formatManifest(previous);
  const record = (manifest: Manifest): void => {
    const text = formatManifest(manifest);
    if (text !== recorded) renameSync(staging.stage(text), join(folder, MANIFEST));
    recorded = text;
  };

  const staged = plan.writes.map((write) => staging.stage(write.content));
  record(mergeManifests(previous, plan.manifest));
  plan.writes.forEach((write, index) => {
    try {
      attempt(`write ${join(folder, write.path)}`, () => place(folder, write, staged[index]));
    } catch (error) {
      restore(folder, plan.writes.slice(0, index + 1), staging);
      throw error;
    }
  });
  for (const path of plan.stale) {
    attempt(`remove ${join(folder, path)}`, () => rmSync(join(folder, path), { force: true }));
  }
  for (const path of plan.vacated) ignoringFailure(() => rmdirSync(join(folder, path)));
  record(plan.manifest);
}

function place(folder: string, write: Write, staged: string): void {
  // Where case is ignored, a rename onto `Foo.lua` may keep that spelling, and removing it afterwards removes ours.
  for (const { path } of write.replaces) if (path !== write.path) rmSync(join(folder, path), { force: true });
  makeFolders(dirname(join(folder, write.path)));
  renameSync(staged, join(folder, write.path));
}

/** Puts the previous output back after a failure, since modules of two builds may not work together. */
function restore(folder: string, writes: readonly Write[], staging: Staging): void {
  for (const write of writes.toReversed()) {
    if (!write.replaces.some(({ path }) => path === write.path)) {
      ignoringFailure(() => rmSync(join(folder, write.path), { force: true }));
    }
    for (const { path, content } of write.replaces) {
      ignoringFailure(() => renameSync(staging.stage(content), join(folder, path)));
    }
  }
}

/** Node's recursive `mkdir` never returns where a parent exists but reports new entries as missing, as /proc does. */
function makeFolders(path: string): void {
  if (existsSync(path)) return;
  if (dirname(path) !== path) makeFolders(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}

function ignoringFailure(work: () => void): void {
  try {
    work();
  } catch {
    // Tidying up must not hide the outcome of the build.
  }
}
