import { expect } from "vitest";
import type { SourceFile } from "../../src/diagnostics/source-file.js";
import type { Block, Expression, Statement, Variable } from "../../src/lua/ast.js";
import { readDefinitions } from "../../src/lua/read-lua.js";
import { type Target, targetNamed } from "../../src/lua/targets.js";
import { printChunk } from "../../src/lua/text/print-chunk.js";
import { sample } from "../support/matrix.js";
import { runLua, type Vm, vms } from "../support/vms.js";

export const portable = targetNamed("portable");

/** The tree of a whole chunk, whose free names are globals. */
export function read(source: string): Block {
  const [wrapper] = readDefinitions(`do ${source}\nend`, (name) => ({ kind: "global", name }));
  return (wrapper as Extract<Statement, { kind: "do" }>).body;
}

export function print(chunk: Block, target: Target = portable): string {
  return printChunk(chunk, target).text;
}

export const local = (variable: Variable): Expression => ({ kind: "local", variable });
export const string = (bytes: string): Expression => ({ kind: "string", bytes });
export const number = (value: number): Expression => ({ kind: "number", text: String(value) });

export function callGlobal(name: string, ...values: Expression[]): Statement {
  return { kind: "callStatement", call: { kind: "call", callee: { kind: "global", name }, arguments: values } };
}

export async function expectOutput(text: string, stdout: string, on: readonly Vm[] = vms) {
  for (const vm of sample(on, 4, `${text.length}`)) {
    const result = await runLua(vm, { "main.lua": text }, { forbidGlobals: true });
    expect(result, vm.name).toEqual({ stdout, stderr: "", status: 0 });
  }
}

export function originAt(file: SourceFile, offset: number, method: string) {
  return { anchor: { file }, offset, line: file.lineOf(offset), method, caller: undefined };
}
