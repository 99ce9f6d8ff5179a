// What the page keeps in the browser between visits. A browser may refuse to keep anything, or be full.
import { type TargetName, targetNames } from "../../src/lua/targets.js";

export interface SavedProgram {
  readonly id: string;
  readonly source: string;
  /** When it was last edited, in milliseconds since 1970. */
  readonly time: number;
}

export interface Settings {
  readonly target: TargetName;
  readonly optimize: boolean;
}

const SETTINGS_KEY = "moonbean.settings";

/** Each program has a key of its own, so that two tabs never write over each other's list. */
const PROGRAM_PREFIX = "moonbean.program.";

export class SavedPrograms {
  /** Those that the browser has refused, which last until the page is closed. */
  private readonly refused = new Map<string, SavedProgram>();

  get areAllStored(): boolean {
    return this.refused.size === 0;
  }

  /** The last edited comes first. */
  list(): SavedProgram[] {
    const keys = withStorage((storage) => Object.keys(storage)) ?? [];
    const stored = keys.filter((key) => key.startsWith(PROGRAM_PREFIX)).map((key) => key.slice(PROGRAM_PREFIX.length));
    const ids = new Set([...stored, ...this.refused.keys()]);
    return [...ids].flatMap((id) => this.find(id) ?? []).sort((a, b) => b.time - a.time);
  }

  find(id: string): SavedProgram | undefined {
    const { source, time } = this.refused.get(id) ?? read(PROGRAM_PREFIX + id);
    return typeof source === "string" && typeof time === "number" ? { id, source, time } : undefined;
  }

  /**
   * Saves an edit of `previous`, or else a new program. If another tab has changed `previous` meanwhile, the edit also
   * becomes a new program, so that both are kept.
   */
  save(source: string, previous: SavedProgram | undefined): SavedProgram {
    const isUnchanged = previous !== undefined && this.find(previous.id)?.source === previous.source;
    const id = isUnchanged ? previous.id : crypto.getRandomValues(new Uint32Array(2)).join("-");
    const program = { id, source, time: Date.now() };
    if (write(PROGRAM_PREFIX + id, { source, time: program.time })) this.refused.delete(id);
    else this.refused.set(id, program);
    return program;
  }

  isStored({ id }: SavedProgram): boolean {
    return !this.refused.has(id);
  }

  remove({ id }: SavedProgram): void {
    this.refused.delete(id);
    withStorage((storage) => storage.removeItem(PROGRAM_PREFIX + id));
  }
}

export function loadSettings(): Settings {
  const { target, optimize } = read(SETTINGS_KEY);
  return { target: targetNames.find((name) => name === target) ?? "portable", optimize: optimize !== false };
}

export function saveSettings(settings: Settings): void {
  write(SETTINGS_KEY, settings);
}

/** Empty if the key is missing or holds no JSON. */
function read(key: string): Record<string, unknown> {
  return withStorage((storage) => JSON.parse(storage.getItem(key) ?? "{}") as Record<string, unknown> | null) ?? {};
}

/** False if the browser has refused. */
function write(key: string, value: object): boolean {
  const store = (storage: Storage): boolean => {
    storage.setItem(key, JSON.stringify(value));
    return true;
  };
  return withStorage(store) ?? false;
}

/** Undefined if the work throws, which even naming `localStorage` does where the user has blocked it. */
function withStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}
