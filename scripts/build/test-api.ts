// The declarations of the testing libraries, for an editor that has no jars: the runtime's classes without code.
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import type { ClassDeclaration, CompilationUnit, MethodDeclaration, Span } from "../../src/syntax/ast.js";
import { parseUnit } from "../../src/syntax/parse.js";
import { readFolder, type SourceText } from "../library/sources.js";

const NO_CODE = "throw new Error();";

export function testApi(): SourceText[] {
  const sources = readFolder("java", (path) =>
    /^org\/(assertj|hamcrest|junit|opentest4j)\/(?!moonbean\/).*\.java$/.test(path),
  );
  return sources.map(([path, text]) => [path, withoutWarnings(withoutUnusedImports(withoutCode(path, text)))]);
}

function withoutCode(path: string, text: string): string {
  const spans = parse(path, text).classes.flatMap((type) => codeIn(type, text));
  const rest = spans.reduceRight(
    (kept, { start, end }) => `${kept.slice(0, start)} ${NO_CODE} ${kept.slice(end)}`,
    text,
  );
  // The end of a constructor call is found in the text, so make sure that nothing was cut in two.
  parse(path, rest);
  return rest;
}

function parse(path: string, text: string): CompilationUnit {
  const unit = parseUnit(new SourceFile(path, text), new Diagnostics());
  if (!unit) throw new Error(`the declarations of ${path} do not parse`);
  return unit;
}

function withoutUnusedImports(text: string): string {
  const code = text.replace(/\/\*\*[^]*?\*\/|^import .*/gm, "");
  return text.replace(/^import .*\.(\w+);\n/gm, (line, name: string) =>
    new RegExp(`\\b${name}\\b`).test(code) ? line : "",
  );
}

/** The editor would report each private member as unused. */
function withoutWarnings(text: string): string {
  return text
    .replace(/^ *@SuppressWarnings\(.*\)\n/gm, "")
    .replace(/^(?=(\w+ )*(class|enum|interface|record) )/gm, '@SuppressWarnings("all")\n');
}

function codeIn(type: ClassDeclaration, text: string): Span[] {
  return type.members.flatMap((member) => {
    if (member.kind === "classDeclaration") return codeIn(member, text);
    return member.kind === "method" || member.kind === "constructor" ? bodyOf(member, text) : [];
  });
}

/** A call of another constructor stays, since the superclass may have none without parameters. */
function bodyOf({ body }: MethodDeclaration, text: string): Span[] {
  if (!body) return [];
  const [first] = body.statements;
  const start = first?.kind === "constructorCall" ? text.indexOf(");\n", first.at) + 2 : body.at + 1;
  return [{ start, end: body.closeAt }];
}
