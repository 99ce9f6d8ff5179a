import ts from "typescript";
import { type Bindings, writeBindings } from "../bindgen.js";
import { jdkClassNames } from "../jdk-names.js";
import type { Api, LuaClass } from "../model.js";
import { type DeclarationFiles, Declarations } from "./declarations.js";
import { NamedTypes } from "./named-types.js";
import { MemberReader } from "./read-members.js";
import { TableReader } from "./read-tables.js";
import { TypeReader } from "./read-types.js";
import { resolved } from "./type-shapes.js";

/** Turns declarations for TypeScriptToLua or roblox-ts into Java declarations, all in one package. */
export function bindgenFromTypeScript(files: DeclarationFiles, packageName: string): Bindings {
  const api = readDeclarations(files, true);
  const bindings = writeBindings(api, packageName, { reserved: jdkClassNames, prefix: "Lua" });
  const bound = [...api.classes.values()].reduce((sum, { fields }) => sum + fields.length, 0);
  return { ...bindings, fields: { bound, found: bound + api.lostFields } };
}

/** What Lua code can reach is read first, so that its types get the shortest names. */
export function readDeclarations(files: DeclarationFiles, copiesDescriptions: boolean): Api {
  const declarations = new Declarations(files, copiesDescriptions);
  const { api, checker } = declarations;
  const namedTypes = new NamedTypes(declarations);
  const types = new TypeReader(declarations, namedTypes);
  const members = new MemberReader(declarations, types);
  const tables = new TableReader(declarations, namedTypes, types, members);

  for (const file of files.inputs.keys()) reportSyntaxErrors(declarations, file);
  const isModule = ({ name }: ts.Symbol): boolean => name.startsWith('"');
  const globals = declarations.globals.filter(
    (symbol) => declarations.isInput(symbol) && !isModule(symbol) && !declarations.isJavaScript(symbol),
  );
  const modules = modulesOf(declarations);
  const declaredTypes = typesIn(declarations, [...globals, ...modules.keys()]);
  for (const symbol of declaredTypes) if (symbol.flags & ts.SymbolFlags.TypeAlias) namedTypes.noteAlias(symbol);

  tables.readGlobals(globals);
  for (const [symbol, name] of modules) tables.readModule(symbol, name);
  const readPending = (): void => {
    for (let next = namedTypes.unread.shift(); next; next = namedTypes.unread.shift()) members.readType(next);
  };
  readPending();
  for (const symbol of declaredTypes) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // The members of `VectorConstructor` are static ones of `Vector` by now.
    if (type.getConstructSignatures().length === 0) types.read(type);
    readPending();
  }
  settleForms(api);
  return api;
}

function reportSyntaxErrors(declarations: Declarations, file: ts.SourceFile): void {
  for (const { start, messageText } of declarations.files.program.getSyntacticDiagnostics(file)) {
    const { line } = file.getLineAndCharacterOfPosition(start);
    const text = file.text.slice(file.getLineStarts()[line], file.getLineEndOfPosition(start)).trim();
    const reason = `it is not valid TypeScript: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    declarations.api.skip({ path: declarations.files.pathOf(file), line: line + 1 }, text.slice(0, 60), reason);
  }
}

/** With the names that `require` has for them. */
function modulesOf(declarations: Declarations): Map<ts.Symbol, string> {
  const { checker, files } = declarations;
  const ambient = checker.getAmbientModules().filter((symbol) => declarations.isInput(symbol));
  const modules = new Map(ambient.map((symbol) => [symbol, symbol.name.slice(1, -1)]));
  for (const [file, name] of files.inputs) {
    const symbol = checker.getSymbolAtLocation(file);
    if (symbol) modules.set(symbol, name);
  }
  return modules;
}

/** The types among the symbols and inside those that are namespaces. */
function typesIn(declarations: Declarations, symbols: readonly ts.Symbol[]): ts.Symbol[] {
  const { checker } = declarations;
  const found = new Set(symbols);
  for (const symbol of found) {
    const exported = symbol.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(symbol) : [];
    for (const entry of exported) found.add(resolved(checker, entry));
  }
  const type = ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias;
  return [...found].filter((symbol) => symbol.flags & type && declarations.isInput(symbol));
}

/**
 * Drops the tables that hold only other tables. A `@Plain` class can have no operators and no other kind of superclass,
 * so such a class is left to get a constructor that makes an empty table.
 */
function settleForms({ classes }: Api): void {
  const isPlain = (one: LuaClass): boolean =>
    one.form === "plain" &&
    one.operators.length === 0 &&
    one.parents.every((parent) => parent.kind === "name" && isPlain(classes.get(parent.name) ?? one));
  for (const one of classes.values()) {
    if (one.form === "plain" && one.location) one.form = "object";
    if (one.form === "plain" && !isPlain(one)) one.form = undefined;
    if (one.form === "namespace" && one.fields.length + one.functions.length + one.calls.length === 0)
      classes.delete(one.name);
  }
}
