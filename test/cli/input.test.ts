import { zipSync } from "fflate";
import { symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { type JavaFile, JavaFileReader } from "../../src/cli/input/java-files.js";
import { testFolder } from "../support/test-folder.js";

const names = (folder: string, files: JavaFile[]) =>
  files.map(({ path }) => relative(folder, path).replaceAll(sep, "/"));

const jar = (...paths: string[]) => zipSync(Object.fromEntries(paths.map((path) => [path, Buffer.from(path)])));

describe("inputs", () => {
  test("a folder gives its Java in name order, without hidden files", () => {
    const paths = ["b/é è.java", "Z.java", "a.java/A.java", "._Z.java", ".git/G.java", "node_modules/N.java", "x.txt"];
    const folder = testFolder(Object.fromEntries(paths.map((path) => [path, ""])));
    expect(names(folder, new JavaFileReader().readInput(folder))).toEqual(["Z.java", "a.java/A.java", "b/é è.java"]);
  });

  test("a file is read once however many paths lead to it", async () => {
    const folder = testFolder({ "a/A.java": "", "B.java": "" });
    symlinkSync(folder, join(folder, "a", "loop"), "junction");
    const reader = new JavaFileReader();
    expect(names(folder, reader.readInput(join(folder, "B.java")))).toEqual(["B.java"]);
    expect(names(folder, reader.readInput(folder))).toEqual(["a/A.java"]);
    expect(await reader.readLibrary(folder)).toEqual([]);
  });

  test.each([
    ["Gmae.java", "Gmae.java does not exist", expect.stringMatching(/did you mean .*Game\.java\?/)],
    ["Game", "Game does not exist", expect.stringMatching(/did you mean .*Game\.java\?/)],
    ["no/such", "such does not exist", undefined],
    ["art", "there is no .java file in", undefined],
    ["art/a.png", "a.png is not a .java file", undefined],
    ["lib.jar", "lib.jar is not a .java file", "pass a sources jar with --sourcepath"],
  ])("%s is refused", (path, message, hint) => {
    const folder = testFolder({ "Game.java": "", "art/a.png": "", "lib.jar": "" });
    expect(() => new JavaFileReader().readInput(join(folder, path))).toThrow(
      expect.objectContaining({ name: "IoError", message: expect.stringContaining(message), hint }),
    );
  });
});

describe("a jar", () => {
  test("gives its Java in name order", async () => {
    const folder = testFolder({ "l.jar": jar("b/B.java", "a/A.java", "a/A.class", "META-INF/versions/9/a/A.java") });
    const files = await new JavaFileReader().readLibrary(join(folder, "l.jar"));
    expect(names(folder, files)).toEqual(["l.jar!/a/A.java", "l.jar!/b/B.java"]);
    expect(Buffer.from(files[0].bytes).toString()).toBe("a/A.java");
  });

  test.each([
    ["there is no .java file in", jar("A.class")],
    ["is not a jar, or is damaged", jar("A.java").subarray(0, 40)],
    ["is not a jar, or is damaged", ""],
  ])("is refused with '%s'", async (message, content) => {
    const path = join(testFolder({ "l.jar": content }), "l.jar");
    await expect(new JavaFileReader().readLibrary(path)).rejects.toThrow(message);
  });
});
