import { geometricMean } from "../statistics.js";
import { printTable } from "../terminal.js";
import type { Measurement } from "./measure.js";

export type Contender = "lua" | "moonbean" | "portable" | "tstl";

/** The best measurement of each contender that ran a kernel. */
export type Bests = Partial<Record<Contender, Measurement>>;

type Column = readonly [title: string, of: Contender, over: Contender, figure: "seconds" | "kilobytes"];

const columns: readonly Column[] = [
  ["Moonbean", "moonbean", "lua", "seconds"],
  ["portable", "portable", "lua", "seconds"],
  ["tstl", "tstl", "lua", "seconds"],
  ["Moonbean / tstl", "moonbean", "tstl", "seconds"],
  ["Moonbean memory", "moonbean", "lua", "kilobytes"],
];

function ratio(bests: Bests, [, of, over, figure]: Column): number | undefined {
  const [top, bottom] = [bests[of]?.[figure], bests[over]?.[figure]];
  return top && bottom ? top / bottom : undefined;
}

export function report(vm: string, results: ReadonlyMap<string, Bests>): void {
  const ratios = (column: Column): number[] => [...results.values()].flatMap((bests) => ratio(bests, column) ?? []);
  const shown = columns.filter((column) => ratios(column).length > 0);
  const rows = [...results].map(([name, bests]) => [
    name,
    ((bests.lua?.seconds ?? 0) * 1000).toFixed(0),
    ...shown.map((column) => ratio(bests, column)?.toFixed(2) ?? "-"),
  ]);
  const means = ["geometric mean", "", ...shown.map((column) => geometricMean(ratios(column)).toFixed(2))];
  console.log();
  printTable([vm, "Lua, ms", ...shown.map(([title]) => title)], [...rows, means]);
}
