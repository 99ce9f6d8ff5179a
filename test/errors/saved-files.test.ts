import { expect, test } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { checkSources } from "../../src/driver/check-sources.js";
import { decodeSource } from "../../src/syntax/decode-source.js";
import { parseUnit } from "../../src/syntax/parse.js";
import { placesIn } from "./support.js";

const program = `package game;
/** Größe. */
class Größe {
    int 点数 = 'é';
    String text = """
        two
          lines
        """;
    int wrong = text;
}
`;

const escaped = (text: string) =>
  text.replace(/[^\n]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The syntax tree without its offsets, and the errors without their columns. */
function meaningOf(bytes: Uint8Array) {
  const file = decodeSource("my gäme/Größe.java", bytes, undefined, new Diagnostics());
  if (!file) throw new Error("not decoded");
  const isPlace = (key: string) => ["file", "at", "closeAt", "initializerSpan"].includes(key);
  const tree = JSON.stringify(parseUnit(file, new Diagnostics()), (key, value) => (isPlace(key) ? undefined : value));
  return { tree, errors: checkSources([file]).map(({ line, code }) => `${line}: ${code}`) };
}

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${program}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${program}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${program}`, "utf16le").swap16()],
  ["CRLF", Buffer.from(program.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(program.replaceAll("\n", "\r"))],
  ["tabs and form feeds", Buffer.from(program.replaceAll("    int ", "\f\tint\t"))],
  ["no final newline", Buffer.from(program.trimEnd())],
  ["a trailing Ctrl-Z", Buffer.from(`${program}\x1a`)],
  ["Unicode escapes throughout", Buffer.from(escaped(program))],
])("a file saved with %s is the same program", (_, bytes) => {
  expect(meaningOf(bytes)).toEqual({ tree: meaningOf(Buffer.from(program)).tree, errors: ["9: incompatible-types"] });
});

test("files without classes, and a package that is not its folder, are accepted", () => {
  const files = {
    "module-info.java": "module game { requires transitive java.base; exports game; }",
    "game/package-info.java": "/** The game. */ @Deprecated package game;",
    "Empty.java": "",
    "elsewhere/Player.java": "package game; public class Player {}",
    "Main.java": "class Main { game.Player player; }",
  };
  expect(placesIn(files)).toEqual([]);
});
