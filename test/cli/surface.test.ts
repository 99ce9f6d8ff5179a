// What users' code, scripts and settings depend on. To remove or rename any of it is a breaking change.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import packageJson from "../../package.json" with { type: "json" };
import { commands } from "../../src/cli/commands/index.js";
import { keys } from "../../src/cli/config/keys.js";
import { messages } from "../../src/diagnostics/diagnostics.js";
import * as api from "../../src/index.js";
import { targetNames } from "../../src/lua/targets.js";
import { projectRoot } from "../support/bundle-script.js";

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8");

function luaPackage() {
  return readdirSync(join(projectRoot, "runtime/java/lua"))
    .filter((name) => name.endsWith(".java"))
    .flatMap((name) => {
      const text = read(`runtime/java/lua/${name}`);
      const [, kind, type] = /^public (?:\w+ )*?(@interface|class|interface) (\w+)/m.exec(text) ?? [];
      if (kind !== "@interface") return type ?? [];
      return [`@${type}`, ...[...text.matchAll(/^ {4}\w+ (\w+)\(\)/gm)].map(([, element]) => `@${type}.${element}`)];
    });
}

test("the released surface is as recorded; after an intended change, run vitest with --update", async () => {
  const options = /interface Options \{.*?\n\}/s.exec(read("src/driver/options.ts"))?.[0] ?? "";
  const surface = {
    bin: Object.keys(packageJson.bin),
    export: Object.keys(api),
    option: [...options.matchAll(/readonly (\w+)\?:/g)].map(([, name]) => name),
    command: commands.flatMap(({ name, flags }) => [name, ...flags.map((flag) => `${name} --${flag}`)]),
    target: targetNames,
    key: Object.keys(keys),
    lua: luaPackage(),
    code: Object.keys(messages),
  };
  const lines = Object.entries(surface).flatMap(([kind, names]) => names.toSorted().map((name) => `${kind} ${name}\n`));
  await expect(lines.join("")).toMatchFileSnapshot("surface.txt");
});
