import type { Expression, FunctionExpression, Represented } from "../ast.js";
import { returning } from "../build.js";
import { upvaluesIn } from "../limits/nodes.js";
import type { StandIns } from "../limits/stand-ins.js";
import { chooseNames, type NameOf } from "./choose-names.js";
import { ChunkPrinter } from "./chunk-printer.js";
import type { IndentingWriter } from "./indenting-writer.js";
import type { FunctionText, Printer } from "./printer.js";
import { isSpeltAlone } from "./strings.js";

/** A function's text, with all that it has taken from its chunk. */
interface Printed extends FunctionText {
  readonly upvalues: readonly string[];
  readonly isArgHidden: boolean;
  /** In the order of the text. */
  readonly spellings: readonly (readonly [bytes: string, spelling: string])[];
}

/** Prints the functions that have stand-ins, each once for as long as its chunk spells things alike. */
export class FunctionTexts {
  readonly standIns: StandIns = new WeakMap();

  private readonly printed = new WeakMap<Represented, Printed>();

  of(standIn: FunctionExpression, outer: Printer, newWriter: () => IndentingWriter): FunctionText {
    const represented = standIn.standsFor as Represented;
    const upvalues = upvaluesIn(standIn).map((node) => pathOf(node, outer.nameOf));
    const known = this.printed.get(represented);
    if (known && stillHolds(known, upvalues, outer)) return known;
    const fresh = print(represented, upvalues, outer, newWriter());
    this.printed.set(represented, fresh);
    return fresh;
  }
}

/** An upvalue may have become a field of a table. */
function pathOf(node: Expression, nameOf: NameOf): string {
  if (node.kind === "local") return nameOf(node.variable);
  if (node.kind === "index" && node.key.kind === "string") return `${pathOf(node.table, nameOf)}.${node.key.bytes}`;
  throw new Error(`an upvalue has become a Lua ${node.kind}`);
}

function stillHolds(known: Printed, upvalues: readonly string[], outer: Printer): boolean {
  return (
    known.isArgHidden === outer.isArgHidden &&
    upvalues.every((path, index) => path === known.upvalues[index]) &&
    known.spellings.every(([bytes, spelling]) => outer.spellString(bytes) === spelling)
  );
}

function print(represented: Represented, upvalues: readonly string[], outer: Printer, out: IndentingWriter): Printed {
  const { original } = represented;
  const outerNames = new Map(represented.upvalues.map((variable, index) => [variable, upvalues[index]]));
  const nameOf = chooseNames([returning(original)], outerNames);
  const spellings: (readonly [string, string])[] = [];

  function spellString(bytes: string): string {
    const spelling = outer.spellString(bytes);
    if (!isSpeltAlone(bytes)) spellings.push([bytes, spelling]);
    return spelling;
  }

  const printer = new ChunkPrinter(out, nameOf, spellString, outer.textOf);
  printer.isArgHidden = outer.isArgHidden || (original.isVararg ?? false);
  const origins = printer.print(original.body);
  const lines = out.toString().split("\n", origins.length);
  return {
    parameters: original.parameters.map(nameOf),
    lines,
    origins,
    upvalues,
    isArgHidden: outer.isArgHidden,
    spellings,
  };
}
