import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const path = (process.env.PATH ?? "").split(delimiter);

function find(folders: string[], ...names: string[]) {
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((file) => existsSync(file));
}

/** LÖVE's command, if there is also a virtual screen to run it on. */
export const love = find(path, "xvfb-run") && find(path, "love");

/** Debian keeps the server out of the path, and has a wrapper that brings its own configuration. */
export const luanti = find(["/usr/lib/minetest", ...path, "/usr/games"], "luantiserver", "minetestserver");

/** Vitest's global setup. The notice comes last, where a passing run's reader looks. */
export default function reportEngines() {
  const names = [...(love ? [] : ["LÖVE (love, xvfb)"]), ...(luanti ? [] : ["Luanti (minetest-server)"])].join(", ");
  if (names === "") return undefined;
  if (process.env.MOONBEAN_REQUIRE_ENGINES) {
    throw new Error(`MOONBEAN_REQUIRE_ENGINES is set, but these are missing: ${names}`);
  }
  return () => console.warn(`Skipped the engines that are not installed: ${names}`);
}
