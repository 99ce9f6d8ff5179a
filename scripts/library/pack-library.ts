import { bodyOf } from "../../src/check/bodies.js";
import type { Unit } from "../../src/check/names/env.js";
import { namedClassesOf } from "../../src/check/symbols/class-header.js";
import { ClassTable } from "../../src/check/symbols/class-table.js";
import type { MethodSymbol } from "../../src/check/symbols/symbols.js";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import { Program } from "../../src/lower/program.js";
import type { Block, MethodDeclaration } from "../../src/syntax/ast.js";
import { SEPARATOR, tags } from "../../src/syntax/packed-trees.js";
import { parseUnit } from "../../src/syntax/parse.js";
import { packCode } from "./pack-code.js";
import type { Packer, Special } from "./packer.js";
import type { SourceText } from "./sources.js";

/** Checks and lowers the whole JDK subset, and throws if it has errors. */
export function packLibrary(packer: Packer, sources: readonly SourceText[]): SourceText[] {
  const table = readLibrary(sources);
  const program = new Program(table);

  const files = table.units.map((unit): SourceText => [unit.file.path, packUnit(packer, program, unit)]);
  if (table.diagnostics.count > 0)
    throw new Error(
      table.diagnostics
        .list()
        .map((one) => renderDiagnostic(one))
        .join(""),
    );
  return files;
}

export function readLibrary(sources: readonly SourceText[]): ClassTable {
  const table = new ClassTable(new Diagnostics(), []);
  for (const [path, text] of sources) {
    const tree = parseUnit(new SourceFile(path, text), table.diagnostics);
    if (tree) table.enter(tree, "runtime");
  }
  return table;
}

function packUnit(packer: Packer, program: Program, unit: Unit): string {
  const parts = [""];
  const addPart = (packed: unknown): number => parts.push(JSON.stringify(packed)) - 1;
  const symbols = new Map<object | undefined, MethodSymbol>();
  for (const symbol of namedClassesOf(unit)) {
    for (const method of [...symbol.constructors, ...symbol.methods]) symbols.set(method.declaration, method);
  }

  function method(node: MethodDeclaration, { at, closeAt, statements }: Block, symbol: MethodSymbol): unknown {
    const { length } = unit.localClasses;
    bodyOf(symbol);
    // The numbers in the names of local classes come from the bodies that declare them.
    const isPlain = program.table.diagnostics.count === 0 && unit.localClasses.length === length;
    const code = isPlain ? packCode(packer, program, program.functionOf(symbol)) : undefined;
    const body = new Packed([tags.body, addPart(packer.pack(code ? [] : statements, special)), at, closeAt]);
    const lowered = code && new Packed([tags.lowered, addPart(code)]);
    const packed = packer.packParts({ ...node, body, lowered }, special);
    return code ? deferred(node, packed) : packed;
  }

  function deferred({ kind, name }: MethodDeclaration, packed: unknown): unknown {
    return [tags.method, addPart(packed), ...(kind === "method" ? [name] : [])];
  }

  const special: Special = (node) => {
    if (node instanceof Packed) return node.value;
    const symbol = symbols.get(node);
    if (!symbol?.declaration) return undefined;
    const { declaration } = symbol;
    return declaration.body
      ? method(declaration, declaration.body, symbol)
      : deferred(declaration, packer.packParts(declaration, special));
  };

  parts[0] = JSON.stringify(packer.pack({ ...unit.tree, file: undefined }, special));
  return parts.join(SEPARATOR);
}

/** Marks a value that is packed already. */
class Packed {
  constructor(readonly value: unknown) {}
}
