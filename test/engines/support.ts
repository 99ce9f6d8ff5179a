import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect } from "vitest";
import { projectRoot } from "../support/bundle-script.js";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";

export function fixture(name: string): string {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
}

const { folder, moonbean } = usePackage();
export { folder as packageFolder, moonbean };

// The package has what package.json lists, and nothing else.
beforeAll(() => {
  const { files } = JSON.parse(readFileSync(join(projectRoot, "package.json"), "utf8"));
  for (const path of [...files, "LICENSE"]) {
    if (path !== "dist") cpSync(join(projectRoot, path), join(folder(), path), { recursive: true });
  }
  // As if from a registry, which spares each `init` the packing of a copy.
  writeFileSync(join(folder(), "dist/published"), "");
});

export async function succeed(cwd: string, ...args: string[]) {
  const { stdout, ...rest } = await moonbean(cwd, ...args);
  expect(rest, stdout).toEqual({ stderr: "", status: 0 });
  return stdout;
}

/** Takes a template through `init`, `test` and `transpile`. Returns its folder. */
export async function start(template: string, name: string) {
  const parent = testFolder();
  const project = join(parent, name);
  await succeed(parent, "init", template, name);
  expect(await succeed(project, "test")).toContain("2 passed, 0 failed");
  await succeed(project, "transpile");
  return project;
}
