import { expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";
import { luaFor, seededRandom } from "./support.js";

const pieces = [
  "]]",
  "]=]",
  "[[",
  "--",
  "--[[",
  '"',
  "'",
  "\\",
  "\0",
  "\n",
  "\r",
  "\x01",
  "\x11",
  "\x7f",
  "%s",
  " end ",
  "é",
  "😀",
  "\u2028",
  "error()",
];
const words = [
  "end",
  "nil",
  "self",
  "_ENV",
  "arg",
  "é",
  "e",
  "名",
  "$",
  "a$b",
  "a_b",
  "__index",
  "__name",
  "is_Throwable",
  "class_",
  "type",
  "init",
];

function escape(text: string): string {
  return text.replace(/[^ -~]|["\\]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return code < 128 ? `\\${code.toString(8).padStart(3, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

test.concurrent.each([1, 2, 3, 4])("no text or name changes the meaning of the Lua (seed %i)", async (seed) => {
  const { below, pick } = seededRandom(seed);
  const text = () => Array.from({ length: 1 + below(6) }, () => pick(pieces)).join("");
  const texts = words.map(text);
  const members = words.map(
    (
      word,
      index,
    ) => `/** ${text()} */ static String ${word}(String ${pick(words)}) { /* ${text()} */ return "${escape(texts[index])}"; }
      /** ${text()} */ String ${word};`,
  );
  const checks = words.map(
    (word) => `made.${word} = made.${word} == null ? ${word}(null) : "set"; show(made.${word});`,
  );
  const java = `/** ${text()} */ class Text {
    ${members.join("\n")}
    static void show(String text) { for (char unit : text.toCharArray()) System.out.print(+unit + " "); System.out.println(); }
    static Text made = new Text();
    public static void main(String[] args) { ${checks.join("\n")} }
  }`;
  const files = luaFor(
    { [`${text().replaceAll("\\", "")}.java`]: java },
    { bundle: seed % 2 === 0, optimize: seed > 2 },
  );
  const expected = texts
    .map(
      (one) =>
        `${one
          .split("")
          .map((unit) => `${unit.charCodeAt(0)} `)
          .join("")}\n`,
    )
    .join("");
  for (const vm of sample(vms, 2, `${seed}`))
    expect(await runLua(vm, files, { forbidGlobals: true })).toEqual({ stdout: expected, stderr: "", status: 0 });
});
