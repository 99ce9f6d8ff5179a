// Succeeds if nothing that dist/ is made from has changed since it was built, so that `npm start` need not build again.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

/** A folder's own time counts too, since that is what changes when a file is removed. */
function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

// The bytecode cache is the last file that a build writes, and every build writes it.
const cache = existsSync("dist") ? readdirSync("dist").find((name) => name.endsWith(".cache")) : undefined;
const inputs = ["grammar.ohm", "package.json", "runtime", "scripts", "src"];
const isUpToDate = cache !== undefined && inputs.every((path) => lastChange(path) <= lastChange(join("dist", cache)));
process.exitCode = isUpToDate ? 0 : 1;
