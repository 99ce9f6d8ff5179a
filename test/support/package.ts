import { mkdirSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { bundlePackage } from "../../scripts/build/bundle.js";
import { writeFolder } from "../../scripts/build/write-folder.js";
import { projectRoot } from "./bundle-script.js";
import { removeFolder, writeTree } from "./folders.js";
import { runProcess } from "./process.js";

const manifest = readFileSync(join(projectRoot, "package.json"), "utf8");

/** Builds the package afresh for the calling test file, in a folder from which it finds its dependencies. */
export function usePackage() {
  const cache = join(projectRoot, "node_modules", ".cache", "moonbean");
  let folder = "";
  beforeAll(async () => {
    mkdirSync(cache, { recursive: true });
    folder = mkdtempSync(join(cache, "package-"));
    writeTree(folder, { "package.json": manifest });
    writeFolder(join(folder, "dist"), await bundlePackage());
  });
  afterAll(() => removeFolder(folder));

  const command =
    (name: string) =>
    (cwd: string, ...args: string[]) =>
      runProcess(process.execPath, [join(folder, JSON.parse(manifest).bin[name]), ...args], { cwd });
  return { folder: () => folder, moonbean: command("moonbean"), transpile: command("transpile") };
}
