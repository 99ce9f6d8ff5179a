import type { Roots } from "../../analysis/roots.js";
import { bodyEffects, THROWS } from "../../ir/effects.js";
import type { IrFunction } from "../../ir/entities.js";
import type { Block, Expression } from "../ast.js";
import { call, closure, declare, local, run, string } from "../build.js";
import { emitFunction } from "../emit/statements.js";
import type { FileEmitter } from "./settings.js";

/** What `main.lua` runs, and the table that it returns. A class is there under its simple name, unless two share it. */
export function emitStart(
  emitter: FileEmitter,
  { entry, exports, returned }: Roots,
): { exports: Block; main: Block; result: Expression } {
  const { references, reached } = emitter;
  const entries = returned.map((symbol) => {
    const isShared = returned.some((other) => other !== symbol && other.name === symbol.name);
    return {
      key: string(isShared ? symbol.qualifiedName : symbol.name),
      value: references.members(reached.program.classOf(symbol)),
    };
  });
  const table: Expression = { kind: "table", entries };
  const exporting = exports && emitFunction(emitter, exports, reached.codeOf(exports));
  const filled = exporting?.parameters.at(0);
  return {
    exports: [...(filled ? [declare(filled, table)] : []), ...(exporting?.body ?? [])],
    main: entry ? emitMain(emitter, entry) : [],
    result: filled ? local(filled) : table,
  };
}

function emitMain(emitter: FileEmitter, entry: IrFunction): Block {
  const { references, reached } = emitter;
  const code = reached.codeOf(entry);
  const { parameters, body } = emitFunction(emitter, entry, code);
  const declarations = parameters.map((args) => {
    const strings = references.classTable({ kind: "array", element: reached.program.string });
    return declare(args, call(references.core("argumentArray"), strings, { kind: "vararg" }));
  });
  // A program that cannot throw needs nothing to report an exception with.
  if (!(bodyEffects(code.body) & THROWS)) return [...declarations, ...body, run(references.core("flushOutput"))];
  return [...declarations, run(references.core("runMain"), closure(body))];
}
