// Ties a project to the Moonbean that is running, so that everyone who clones it builds with the same compiler.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { parse } from "jsonc-parser";
import packageJson from "../../../package.json" with { type: "json" };
import { attempt } from "../system-error.js";
import { packageRoot, projectName, type TemplateName } from "./templates.js";
import type { NewFiles } from "./write-new-files.js";

const MANIFEST = "package.json";

/** The build writes this file only for `npm publish`, so no other copy has it. */
const PUBLISHED = "dist/published";

/** The script that `npm init` writes, which nobody means to keep. */
const PLACEHOLDER = /no test specified/;

export interface Pin {
  readonly files: NewFiles;
  /** What the user must do, because the project has a package.json already and `init` changes no file. */
  readonly steps: readonly string[];
}

interface Dependency {
  /** The value for package.json. */
  readonly specifier: string;
  readonly files: NewFiles;
}

type Section = Readonly<Record<string, unknown>> | undefined;
type Manifest = Readonly<Record<string, Section>>;

export async function pin(template: TemplateName, folder: string): Promise<Pin> {
  const path = join(folder, MANIFEST);
  const scripts = scriptsOf(template);
  if (!existsSync(path)) {
    const { specifier, files } = await thisMoonbean();
    const manifest = { name: projectName(folder), private: true, scripts, devDependencies: { moonbean: specifier } };
    return { files: new Map([...files, [MANIFEST, `${JSON.stringify(manifest, undefined, 2)}\n`]]), steps: [] };
  }
  const manifest = (parse(attempt(`read ${path}`, () => readFileSync(path, "utf8"))) ?? {}) as Manifest;
  const scriptSteps = stepsToAdd(scripts, manifest.scripts ?? {});
  const current = manifest.devDependencies?.moonbean ?? manifest.dependencies?.moonbean;
  if (current !== undefined && isInstalledIn(folder)) return { files: new Map(), steps: scriptSteps };
  const { specifier, files } = await thisMoonbean();
  if (specifier === current) return { files, steps: scriptSteps };
  const oldFile = /^file:(vendor\/moonbean-[\w.-]+\.tgz)$/.exec(String(current))?.[1];
  const install = `npm install --save-dev --save-exact moonbean@${specifier}`;
  return { files, steps: [install, ...scriptSteps, ...(oldFile ? [`git rm ${oldFile}`] : [])] };
}

function scriptsOf(template: TemplateName): Record<string, string> {
  const scripts: Record<string, string> = { build: "moonbean transpile", test: "moonbean test" };
  if (template === "love" || template === "luanti") scripts.package = "moonbean package";
  // Roblox cannot be reloaded, but Rojo passes each build on to Studio.
  scripts.dev = template === "roblox" ? "moonbean transpile --watch" : "moonbean dev";
  if (template === "plain") scripts.start = "moonbean run";
  return scripts;
}

/** A script whose name is taken by one of the user's gets `:lua` after it. */
function stepsToAdd(wanted: Record<string, string>, present: NonNullable<Section>): string[] {
  return Object.entries(wanted)
    .filter(([, command]) => !Object.values(present).some((script) => String(script).includes(command)))
    .map(([name, command]) => {
      const isFree = present[name] === undefined || PLACEHOLDER.test(JSON.stringify(present[name]));
      return `npm pkg set "scripts.${isFree ? name : `${name}:lua`}=${command}"`;
    });
}

function isInstalledIn(folder: string): boolean {
  const installed = join(folder, "node_modules", packageJson.name);
  return existsSync(installed) && realpathSync(installed) === realpathSync(packageRoot);
}

/** A version, if a registry has this very Moonbean. Otherwise the project gets a copy. */
async function thisMoonbean(): Promise<Dependency> {
  if (existsSync(join(packageRoot, PUBLISHED))) return { specifier: packageJson.version, files: new Map() };
  const packed = await packThisMoonbean();
  // Builds from Git share a version, and npm would keep its old copy if the name were the same too.
  const digest = createHash("sha256").update(packed).digest("hex").slice(0, 8);
  const path = `vendor/moonbean-${packageJson.version}-${digest}.tgz`;
  const files = new Map<string, string | Uint8Array>([
    [path, packed],
    ["vendor/.gitignore", "# The build needs this file, even if archives are ignored elsewhere.\n!moonbean-*.tgz\n"],
  ]);
  return { specifier: `file:${path}`, files };
}

/** Packs the package as `npm pack` would, but without its scripts: it is built, and npm warns of a `prepare` script. */
async function packThisMoonbean(): Promise<Buffer> {
  const { Header, PackSync, ReadEntry } = await import("tar");
  const manifest = Buffer.from(JSON.stringify({ ...packageJson, scripts: {}, devDependencies: {} }, undefined, 2));
  const mtime = new Date(Date.UTC(2000, 0));
  const entry = new ReadEntry(new Header({ path: MANIFEST, type: "File", size: manifest.length, mode: 0o644, mtime }));
  const pack = new PackSync({ cwd: packageRoot, prefix: "package", gzip: true, portable: true, mtime });
  const packed = pack.concat();
  pack.add(entry.end(manifest));
  for (const path of ["LICENSE", ...packageJson.files]) pack.add(path);
  pack.end();
  return packed;
}
