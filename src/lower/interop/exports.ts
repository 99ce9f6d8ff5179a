import { annotationOn, annotationText } from "../../check/interop/annotations.js";
import { defoldScriptsIn } from "../../check/interop/defold-scripts.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { evaluate, local } from "../../ir/build.js";
import type { IrFunction } from "../../ir/entities.js";
import { flatCode } from "../../ir/flat-code.js";
import type { Variable } from "../../ir/nodes.js";
import type { Program } from "../program.js";
import { luaFunctionForMethod } from "./callbacks.js";
import { lowerScripts } from "./defold-scripts.js";
import { hostAction, hostPath } from "./host-nodes.js";

export function isExported(symbol: ClassSymbol): boolean {
  return annotationOn(symbol, "Export") !== undefined;
}

/**
 * The code that assigns each `@Export` method to its Lua path, if there is one. Where there are Defold scripts, it also
 * takes the table that `main.lua` returns, and puts their callbacks in it.
 */
export function lowerExports(program: Program, classes: readonly ClassSymbol[]): IrFunction | undefined {
  const made = new Set<string>();
  const body = classes
    .flatMap(({ methods }) => methods)
    .flatMap((method) => {
      const path = annotationText(method, "Export")?.split(".");
      if (!path) return [];
      if (made.has(`=${path.join(".")}`))
        program.table.diagnostics.report(method.owner.file, method.at, "duplicate-export", path.join("."));
      made.add(`=${path.join(".")}`);
      const tables = path
        .map((_, length) => path.slice(0, length))
        .filter((table) => table.length > 0 && !made.has(table.join(".")));
      for (const table of tables) made.add(table.join("."));
      const steps = [
        ...tables.map((table) => hostAction("operator", "ensure", [hostPath(table)])),
        hostAction("operator", "=", [hostPath(path), luaFunctionForMethod(program, method)]),
      ];
      return steps.map((step) => evaluate(step, undefined));
    });
  const scripts = defoldScriptsIn(classes);
  if (body.length + scripts.length === 0) return undefined;
  const returned: Variable = { name: "exported", type: "reference" };
  body.push(...lowerScripts(program, scripts, local(returned)));
  const details = { role: "entry", owner: program.classOf(classes[0]), symbol: undefined, result: "void" } as const;
  return program.newFunction(details, () => flatCode(scripts.length > 0 ? [returned] : [], body));
}
