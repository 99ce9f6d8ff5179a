import { UsageError } from "../../diagnostics/usage-error.js";
import type { TargetName } from "../../lua/targets.js";
import { MAIN_SCRIPT } from "./entry-file.js";
import type { StoredFile, TextFile } from "./plan.js";

/** LÖVE and Luanti run on LuaJIT or on Lua 5.1. */
const engineTargets: readonly TargetName[] = ["luajit", "5.1", "portable"];

/** A mod's zip, whose files are in a folder of the mod's name, or a `.love` file, whose files are at its root. */
export async function archiveOf(
  lua: readonly TextFile[],
  assets: readonly StoredFile[],
  projectName: string,
  target: TargetName = "portable",
): Promise<StoredFile> {
  if (!engineTargets.includes(target)) {
    const hint = `only LÖVE and Luanti have archives, and they run ${engineTargets.join(", ")}`;
    throw new UsageError(`cannot package output for ${target}`, hint);
  }
  const files = [...lua.map(({ path, text }) => ({ path, content: Buffer.from(text) })), ...assets];
  const named = (name: string): StoredFile | undefined => files.find(({ path }) => path === name);
  if (lua.some(({ path }) => !path.endsWith(".lua")))
    throw new UsageError("cannot package a Defold game", "build it, and then bundle it in Defold's editor");
  if (named(MAIN_SCRIPT) && !named("mod.conf")) return { path: `${projectName}.love`, content: await zip(files, "") };
  if (!named("init.lua")) {
    const hint = 'it needs an entry point, and a mod needs "entryFile": "init.lua"';
    throw new UsageError("the output is neither a LÖVE game nor a Luanti mod", hint);
  }
  const name = modNameIn(new TextDecoder().decode(named("mod.conf")?.content)) ?? projectName;
  return { path: `${name}.zip`, content: await zip(files, `${name}/`) };
}

/** Takes the text of a Luanti mod's `mod.conf`. */
export function modNameIn(settings: string): string | undefined {
  return /^\s*name\s*=\s*(\w+)\s*$/m.exec(settings)?.[1];
}

/** The same files give the same bytes: they are sorted, and have one date, which a zip keeps in local time. */
async function zip(files: readonly StoredFile[], prefix: string): Promise<Buffer> {
  const { zipSync } = await import("fflate");
  const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const entries = Object.fromEntries(sorted.map(({ path, content }) => [prefix + path, content]));
  return Buffer.from(zipSync(entries, { level: 9, mtime: new Date(2000, 0, 1, 12) }));
}
