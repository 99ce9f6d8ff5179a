import { Diagnostics } from "../diagnostics/diagnostics.js";
import { SourceFile } from "../diagnostics/source-file.js";
import { tokens } from "./errors/tokens.js";
import { JavaText } from "./java-text.js";

// What can be told of a file from its tokens alone: before it is parsed, or when it cannot be.

export function declaredPackage(file: SourceFile): string {
  const { text } = JavaText.of(file, new Diagnostics());
  let name: string | undefined;
  for (const { kind, start, end } of tokens(text)) {
    const spelling = text.slice(start, end);
    if (kind === "comment") continue;
    if ([";", "{", "import", "public", "class", "interface", "enum"].includes(spelling)) break;
    if (name !== undefined) name += spelling;
    else if (spelling === "package") name = "";
  }
  return name ?? "";
}

/** The names of the top-level classes. Where the braces do not balance, those of the nested classes too. */
export function declaredClasses(file: SourceFile): string[] {
  const { text } = JavaText.of(file, new Diagnostics());
  const found: { readonly name: string; readonly depth: number }[] = [];
  let depth = 0;
  let previous = "";
  for (const { kind, start, end } of tokens(text)) {
    if (kind === "comment") continue;
    const spelling = text.slice(start, end);
    depth += Number(spelling === "{") - Number(spelling === "}");
    if (kind === "word" && ["class", "interface", "enum", "record"].includes(previous))
      found.push({ name: spelling, depth });
    previous = spelling;
  }
  return found.filter((one) => one.depth === 0 || depth !== 0).map(({ name }) => name);
}

/** The class that a file is named after. */
export function namesakeOf(path: string): string {
  return path.replace(/^.*[/\\]|\.java$/g, "");
}
