import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import { parseUnit } from "../../src/syntax/parse.js";

export function parse(text: string, path = "Test.java") {
  const diagnostics = new Diagnostics();
  const unit = parseUnit(new SourceFile(path, text), diagnostics);
  return { unit, errors: diagnostics.list() };
}

export function unitOf(text: string, path?: string) {
  const { unit, errors } = parse(text, path);
  if (!unit) throw new Error(errors.map((error) => `${error.line}:${error.column}: ${error.message}`).join("\n"));
  return unit;
}

export function inMethod(statements: string) {
  return `class Test { void run() { ${statements}\n} }`;
}

export function statementsOf(statements: string) {
  const [method] = unitOf(inMethod(statements)).classes[0].members;
  if (method.kind !== "method" || !method.body) throw new Error("not a method");
  return method.body.statements;
}

export function expressionOf(text: string) {
  const [statement] = statementsOf(`return ${text};`);
  if (statement.kind !== "return" || !statement.value) throw new Error("not a return statement");
  return statement.value;
}
