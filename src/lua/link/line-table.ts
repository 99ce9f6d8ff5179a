// The table at the end of each file that leads from its lines to Java frames. runtime/lua/stack.lua gives its format.
import { memoize } from "../../algorithms/memoize.js";
import type { Origin } from "../../diagnostics/origin.js";
import type { Expression } from "../ast.js";
import { bytesOf, global } from "../build.js";
import { readDefinitions } from "../read-lua.js";
import { quote } from "../text/strings.js";

/** The arguments of `javaLines`, for the origin of each line. */
export function lineTable(origins: readonly (Origin | undefined)[]): string {
  const numbers = new Map<string, number>();
  const names: string[] = [];
  const changes: string[] = [];
  let previous = "";

  function framesOf(origin: Origin | undefined): string {
    let frames = "";
    for (let at = origin; at; at = at.caller) {
      if (!at.method) continue;
      frames += `${frames && ","}${numberOf(`${at.method} ${at.anchor.file.name}`)}:${at.line}`;
    }
    return origin?.castTo === undefined ? frames : `${frames}>${numberOf(origin.castTo)}`;
  }

  function numberOf(name: string): number {
    return memoize(numbers, name, () => names.push(name));
  }

  origins.forEach((origin, position) => {
    if (position > 0 && origin === origins[position - 1]) return;
    const frames = framesOf(origin);
    if (frames !== previous) changes.push(`${position + 1}=${frames}`);
    previous = frames;
  });
  const texts = names.map((name) => quote(bytesOf(name)));
  return `{ ${texts.join(", ")} }, ${quote(changes.join(" "))}`;
}

/** A line of a Java method, named as a stack trace names it. */
export interface JavaFrame {
  /** With its class: `game.Player.move`. */
  readonly method: string;
  readonly file: string;
  readonly line: number;
}

/** Reads the table of an output file. The result gives the frames of a Lua line, innermost first. */
export function readLineTable(lua: string): (luaLine: number) => readonly JavaFrame[] {
  const source = lua.match(/^[\w.]*javaLines\d*\(\{.*$/gm)?.at(-1) ?? "";
  const [statement] = readDefinitions(bytesOf(source), global);
  const [table, changes] = statement?.kind === "callStatement" ? statement.call.arguments : [];
  if (table?.kind !== "table") return () => [];
  const names = table.entries.map(({ value }) => textOf(value));
  const entries = Array.from(textOf(changes).matchAll(/(\d+)=([\d:,]*)/g), ([, start, list]) => ({
    start: Number(start),
    frames: Array.from(list.matchAll(/(\d+):(\d+)/g), ([, number, line]): JavaFrame => {
      const name = names[Number(number) - 1];
      const space = name.indexOf(" ");
      return { method: name.slice(0, space), file: name.slice(space + 1), line: Number(line) };
    }),
  }));
  const known = new Map<number, readonly JavaFrame[]>();
  return (luaLine) => memoize(known, luaLine, () => entries.findLast(({ start }) => start <= luaLine)?.frames ?? []);
}

function textOf(node: Expression): string {
  const bytes = node.kind === "string" ? node.bytes : "";
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
