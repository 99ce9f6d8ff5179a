import { expect, test } from "vitest";
import { renameEntry } from "../../src/cli/output/entry-file.js";
import { transpile } from "../../src/index.js";

test.each([
  ["my game#1/A.java", "", "../my%20game%231/A.java"],
  ["é?/A.java", "../100%41", "../../100%2541/%C3%A9%3F/A.java"],
  ["ab:c/A.java", "", "../ab%3Ac/A.java"],
  ["\ud800\n/A.java", "", "../%EF%BF%BD%0A/A.java"],
  ["/a b/A.java", "src", "/a%20b/A.java"],
  ["a b\\A.java", "..\\src\\", "../../src/a%20b/A.java"],
  ["C:\\my game\\A.java", "", "file:///C:/my%20game/A.java"],
  ["A.java", "D:/my game/", "file:///D:/my%20game/A.java"],
  ["\\\\server\\a b\\A.java", "", "file://server/a%20b/A.java"],
  ["a#/A.java", "https://example.com/a%20b", "https://example.com/a%20b/a%23/A.java"],
])("a map names %j under %j by the URL %s", (path, sourceRoot, url) => {
  const { files } = transpile([{ path, text: "package p; public class A { public int f() { return 1; } }" }], {
    sourceRoot,
  });
  expect(JSON.parse(files.find((file) => file.path === "p/A.lua.map").text).sources).toContain(url);
});

test("the map of a renamed entry file names it by a URL", () => {
  const { files } = transpile([{ path: "A.java", text: "void main() {}" }], { bundle: true });
  const [, map] = renameEntry(files, "my #1.lua");
  expect([map.path, JSON.parse(map.text).file]).toEqual(["my #1.lua.map", "my%20%231.lua"]);
});
