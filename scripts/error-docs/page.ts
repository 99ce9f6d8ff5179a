import { readFileSync } from "node:fs";
import ts from "typescript";

const root = new URL("../../", import.meta.url);

export const pagePath = new URL("docs/errors.md", root);

/** The files of src/diagnostics/messages, with their headings. */
const tables = {
  syntax: "Text and syntax",
  name: "Names and access",
  type: "Types and expressions",
  declaration: "Declarations",
  flow: "Flow",
  interop: "Calls between Java and Lua",
  project: "The program as a whole",
  junit: "Tests",
  warning: "Warnings",
};

const marker = "<!-- The rest is written by scripts/write-error-docs.ts. -->";

/** A row for each code of a table, from its doc comment. */
function rowsOf(table: string): string[] {
  const text = readFileSync(new URL(`src/diagnostics/messages/${table}.ts`, root), "utf8");
  const file = ts.createSourceFile(`${table}.ts`, text, ts.ScriptTarget.Latest, true);
  const declarations = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((one) => one.declarationList.declarations);
  const value = declarations.find(({ name }) => name.getText() === `${table}Messages`)?.initializer;
  if (!value || !ts.isSatisfiesExpression(value) || !ts.isObjectLiteralExpression(value.expression)) {
    throw new Error(`${table}.ts has no message table`);
  }
  return value.expression.properties.map((property) => {
    const code = property.name?.getText().replaceAll('"', "");
    const meaning = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(property).at(0)?.comment);
    if (!meaning) throw new Error(`${code} has no doc comment`);
    return `| \`${code}\` | ${meaning.replace(/\s+/g, " ").replaceAll("|", "\\|")} |`;
  });
}

/** docs/errors.md, with its list of codes brought up to date. */
export function currentPage(): string {
  const [prose] = readFileSync(pagePath, "utf8").replaceAll("\r\n", "\n").split(marker);
  const sections = Object.entries(tables).flatMap(([table, heading]) => {
    const rows = rowsOf(table);
    return rows.length === 0 ? [] : [`### ${heading}`, ["| Code | Meaning |", "|---|---|", ...rows].join("\n")];
  });
  return `${[prose + marker, ...sections].join("\n\n")}\n`;
}
