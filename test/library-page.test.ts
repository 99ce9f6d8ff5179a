import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSources } from "../scripts/library/sources.js";
import { projectRoot } from "./support/bundle-script.js";

function publicClasses(): string[] {
  return readSources("java")
    .filter(([path, text]) => path.startsWith("java/") && /^public /m.test(text))
    .map(([path]) => path.replace(/\.java$/, "").replaceAll("/", "."));
}

function listedClasses(): string[] {
  const page = readFileSync(join(projectRoot, "docs", "library.md"), "utf8").replaceAll("\r\n", "\n");
  return [...page.matchAll(/^## (\S+)\n\n([\w,\s]+)/gm)].flatMap(([, packageName, names]) =>
    names.split(",").map((name) => `${packageName}.${name.trim()}`),
  );
}

test("docs/library.md lists the public classes of the subset (scripts/jdk/WriteLibraryPage.java writes it)", () => {
  expect(listedClasses().sort()).toEqual(publicClasses().sort());
});
