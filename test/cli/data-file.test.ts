import { join } from "node:path";
import { expect, test } from "vitest";
import { formatDataFile, openDataFile } from "../../src/cli/bin/data-file.js";
import { testFolder } from "../support/test-folder.js";

const content = formatDataFile({
  first: [
    ["é", "🌙\n'\\"],
    ["empty", ""],
  ],
  second: [["constructor", "last"]],
});
const open = (text: string) => openDataFile(join(testFolder({ data: text }), "data"));

test("gives back the texts that it was made of", () => {
  const { first, second } = open(content);
  expect([{ ...first }, second.constructor]).toEqual([{ é: "🌙\n'\\", empty: "" }, "last"]);
});

test("reads a text only when it is asked for, and says if it is cut short", () => {
  const { first, second } = open(content.slice(0, -1));
  expect(first.é).toBe("🌙\n'\\");
  expect(() => second.constructor).toThrow("has been cut short");
});
