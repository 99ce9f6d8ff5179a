import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { Chunk, ClassLayout, StatementStart, Update } from "../../driver/development/update.js";
import type { Project } from "../input/project.js";
import { LineFollower } from "./line-follower.js";

/** A chunk with the Java that it was compiled from. */
interface Compiled {
  readonly chunk: Chunk;
  readonly file: JavaFile;
  readonly java: string;
}

interface JavaFile {
  readonly path: string;
  /** As of the latest update. */
  text: string;
  /** The latest chunk of each of its classes comes last. Earlier ones may still be running. */
  readonly versions: Compiled[];
}

/** A statement in one chunk, with its line in the latest text. */
export interface Place {
  readonly source: string;
  readonly luaLine: number;
  readonly line: number;
}

/** The same for every spelling of a path. */
export function fileKey(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Relates the Lua of one run of the program to the Java files as they are now. */
export class ProgramMap {
  readonly lines = new LineFollower();
  classes: ReadonlyMap<string, ClassLayout> = new Map();

  private readonly files = new Map<string, JavaFile>();
  private readonly chunks = new Map<string, Compiled>();

  add({ chunks, classes }: Update, project: Project): void {
    this.classes = new Map(classes.map((layout) => [layout.name, layout]));
    const sources = new Map([...project.sourcepath, ...project.sources].map((source) => [source.path, source]));
    for (const chunk of chunks) {
      const source = chunk.path === undefined ? undefined : sources.get(chunk.path);
      if (!source) continue;
      const path = project.locate(source);
      const file = this.files.get(fileKey(path)) ?? { path, text: source.text, versions: [] };
      const compiled = { chunk, file, java: source.text };
      this.files.set(fileKey(path), file);
      this.chunks.set(chunk.source, compiled);
      file.versions.push(compiled);
    }
    for (const file of this.files.values())
      file.text = sources.get(file.versions[0].chunk.path as string)?.text ?? file.text;
  }

  chunk(source: string): Chunk | undefined {
    return this.chunks.get(source)?.chunk;
  }

  /** Undefined if no code of the file is in the program. */
  textOf(key: string): string | undefined {
    return this.files.get(key)?.text;
  }

  /** Where a line of Lua comes from. At the start of a statement, that is the statement's first line. */
  locate(source: string, luaLine: number, isBeforeLine: boolean): { path: string; line: number } | undefined {
    const compiled = this.chunks.get(source);
    if (!compiled) return undefined;
    const { chunk, file, java } = compiled;
    const start = isBeforeLine ? chunk.statements.find((one) => one.luaLine === luaLine) : undefined;
    return { path: file.path, line: this.lines.follow(java, file.text, start?.line ?? chunk.javaLines[luaLine - 1]) };
  }

  /** The statements that a breakpoint on a line stands for: those on it, the one that it is part of, or the next. */
  placesAt(key: string, line: number): Place[] {
    const file = this.files.get(key);
    if (!file) return [];
    const follow = ({ java }: Compiled, old: number): number => this.lines.follow(java, file.text, old);
    const placesIn = (compiled: Compiled, starts: readonly StatementStart[]): Place[] =>
      starts.map((one) => ({ source: compiled.chunk.source, luaLine: one.luaLine, line: follow(compiled, one.line) }));
    const latest = [...new Map(file.versions.map((one) => [one.chunk.unit, one])).values()];
    const later = latest.flatMap((one) => placesIn(one, one.chunk.statements)).filter((place) => place.line >= line);
    const around = latest.flatMap((compiled) => {
      const { javaLines, statements } = compiled.chunk;
      const luaLine = javaLines.findIndex((one) => one > 0 && follow(compiled, one) === line) + 1;
      return placesIn(compiled, statements.filter((one) => one.luaLine <= luaLine).slice(-1));
    });
    const next = later.reduce((least, place) => Math.min(least, place.line), Infinity);
    // The header of a `try` has code, but is no statement, and the one before it has ended.
    const isContinued = (place: Place): boolean => !/[;{}]\s*(\/\/.*)?$/.test(file.text.split("\n")[place.line - 1]);
    const chosen = next === line ? line : (around.find(isContinued)?.line ?? next);
    return file.versions.flatMap((one) => placesIn(one, one.chunk.statements)).filter((one) => one.line === chosen);
  }
}
