import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "../../syntax/decode.js";
import { attempt } from "../system-error.js";
import { fileKey, type Place, type ProgramMap } from "./program-map.js";

export interface Request {
  readonly line: number;
  readonly condition?: string;
}

/** What the editor is told of a breakpoint. */
export interface Status {
  readonly id: number;
  readonly verified: boolean;
  readonly line: number;
  readonly message?: string;
}

export interface Breakpoint extends Request {
  readonly id: number;
  /** The text of the file when the breakpoint was set, to which its line refers. */
  readonly text: string;
  places: readonly Place[];
  status: Status;
}

/** The editor's breakpoints. They outlast reloads and restarts, and move with their lines. */
export class Breakpoints {
  private readonly byFile = new Map<string, readonly Breakpoint[]>();
  private lastId = 0;

  /** Replaces those of one file. */
  set(path: string, requests: readonly Request[], program: ProgramMap): Status[] {
    const key = fileKey(path);
    const text = existsSync(path) ? decodeText(attempt(`read ${path}`, () => readFileSync(path))) : "";
    const made = requests.map(({ line, condition }): Breakpoint => {
      const id = ++this.lastId;
      return { id, line, condition, text, places: [], status: { id, line, verified: false } };
    });
    this.byFile.set(key, made);
    for (const one of made) {
      place(one, key, program);
      // The file has been saved since it was compiled, so the editor's line is the better one.
      if (text !== program.textOf(key)) one.status = { ...one.status, line: one.line };
    }
    return made.map(({ status }) => status);
  }

  /** Finds the statements again after an update. Returns the statuses that have changed. */
  follow(program: ProgramMap): Status[] {
    return [...this.byFile].flatMap(([key, all]) =>
      all.flatMap((one) => {
        const { line, verified } = one.status;
        place(one, key, program);
        return one.status.line === line && one.status.verified === verified ? [] : one.status;
      }),
    );
  }

  at(source: string, luaLine: number): Breakpoint[] {
    return this.all.filter(({ places }) => places.some((one) => one.source === source && one.luaLine === luaLine));
  }

  /** The Lua lines to stop at, by the source of their chunk. */
  get luaLines(): Record<string, number[]> {
    const lines: Record<string, number[]> = {};
    for (const { source, luaLine } of this.all.flatMap(({ places }) => places)) (lines[source] ??= []).push(luaLine);
    return lines;
  }

  private get all(): Breakpoint[] {
    return [...this.byFile.values()].flat();
  }
}

function place(breakpoint: Breakpoint, key: string, program: ProgramMap): void {
  const { id, text } = breakpoint;
  const line = program.lines.follow(text, program.textOf(key) ?? text, breakpoint.line);
  const [first] = (breakpoint.places = program.placesAt(key, line));
  breakpoint.status = first
    ? { id, verified: true, line: first.line }
    : { id, verified: false, line, message: "The running program has no code for this line." };
}
