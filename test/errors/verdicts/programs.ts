// departures.txt and the files in the folders beside it hold a program, T.java, on each line.
//
//   # text    is a heading
//   & text    declares members that the `+` and `*` lines have in common, up to the next heading
//   + text    is the body of a class `T` with the usual imports
//   * text    is the body of its method `void f(Object o)`
//
// A program is laid out with a statement, a member or a case on each line. `MARK` starts the first line on which javac
// reports an error, and a program without it is valid. scripts/jdk/mark-verdicts.ts writes the marks.

export const MARK = "/*!*/ ";

const imports = "import java.util.*; import java.util.function.*; import java.util.stream.*; ";

export interface Program {
  /** Its index among the lines of the file. */
  readonly index: number;
  /** The lines that come from its own line of the file, without the mark. */
  readonly own: readonly string[];
  /** The whole source, whose second line is the first of `own`. */
  readonly text: string;
  /** Undefined for a valid program. */
  readonly errorLine: number | undefined;
}

export function programsIn(file: string): Program[] {
  let shared = "";
  return file.split(/\r?\n/).flatMap((line, index) => {
    if (/^[#&]/.test(line)) shared = line.startsWith("&") ? line.slice(2) : "";
    if (!/^[^#&]/.test(line)) return [];
    const inClass = `${imports}class T { ${shared}`;
    const [before, after] = { "+": [inClass, "}"], "*": [`${inClass} void f(Object o) {`, "} }"] }[line[0]] ?? ["", ""];
    const lines = line.slice(before ? 2 : 0).split(/(?<=[{};:]) /);
    const marked = lines.findIndex((one) => one.startsWith(MARK));
    const own = lines.map((one) => one.replace(MARK, ""));
    return { index, own, text: [before, ...own, after].join("\n"), errorLine: marked < 0 ? undefined : marked + 2 };
  });
}
