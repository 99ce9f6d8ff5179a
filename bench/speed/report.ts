import { geometricMean } from "../statistics.js";
import { printTable } from "../terminal.js";
import type { Bests, Contender } from "./race.js";

interface Column {
  readonly title: string;
  readonly value: (bests: Bests) => number | undefined;
  /** A ratio has decimals and a mean. */
  readonly isRatio?: boolean;
}

/** Below this many bytes a frame allocates next to nothing, and a ratio would only show noise. */
const FEW_BYTES = 100;

function ratio(title: string, of: Contender, over: Contender, figure: "seconds" | "kilobytes"): Column {
  const value = (bests: Bests): number | undefined => {
    const [top, bottom] = [bests[of]?.[figure], bests[over]?.[figure]];
    return top && bottom ? top / bottom : undefined;
  };
  return { title, value, isRatio: true };
}

function bytesRatio(of: Contender): Column {
  const value = (bests: Bests): number | undefined => {
    const [top, bottom] = [bests[of]?.bytesPerFrame, bests.lua?.bytesPerFrame];
    if (top === undefined || bottom === undefined) return undefined;
    return Math.max(top, FEW_BYTES) / Math.max(bottom, FEW_BYTES);
  };
  return { title: `${of} bytes`, value, isRatio: true };
}

const columns: readonly Column[] = [
  { title: "Lua, ms", value: ({ lua }) => lua && lua.seconds * 1000 },
  ratio("bundle", "bundle", "lua", "seconds"),
  ratio("modules", "modules", "lua", "seconds"),
  ratio("portable", "portable", "lua", "seconds"),
  ratio("tstl", "tstl", "lua", "seconds"),
  ratio("bundle / tstl", "bundle", "tstl", "seconds"),
  ratio("peak memory", "bundle", "lua", "kilobytes"),
  { title: "Lua, bytes a frame", value: ({ lua }) => lua?.bytesPerFrame },
  bytesRatio("bundle"),
  bytesRatio("modules"),
];

export function report(title: string, results: ReadonlyMap<string, Bests>): void {
  const values = ({ value }: Column): number[] => [...results.values()].flatMap((bests) => value(bests) ?? []);
  const shown = columns.filter((column) => values(column).length > 0);
  const rows = [...results].map(([name, bests]) => [
    name,
    ...shown.map(({ value, isRatio }) => value(bests)?.toFixed(isRatio ? 2 : 0) ?? "-"),
  ]);
  const means = shown.map((column) => (column.isRatio ? geometricMean(values(column)).toFixed(2) : ""));
  console.log();
  printTable([title, ...shown.map((column) => column.title)], [...rows, ["geometric mean", ...means]]);
}
