import { memoize } from "../../algorithms/memoize.js";
import type { JavaFrame } from "../../lua/link/line-table.js";
import type { Measure, Sample } from "./samples.js";

const MAX_ROWS = 10;
/** A row with a smaller share of everything is noise. */
const MIN_SHARE = 0.01;

/** `total` is the time of a method or a line together with all that it calls. */
type Amounts = Record<Measure | "total", number>;

function noAmounts(): Amounts {
  return { time: 0, total: 0, objects: 0, bytes: 0 };
}

/** The methods and the lines that take the most time or allocate the most, as two tables of text. */
export function summarize(samples: readonly Sample[]): string {
  const whole = noAmounts();
  for (const { measure, amount } of samples) whole[measure] += amount;
  whole.total = whole.time;
  if (whole.time === 0) return "The program ended before the first sample.\n";
  const allocated = [
    ...(whole.objects > 0 ? [`${whole.objects.toLocaleString("en-US")} objects`] : []),
    ...(whole.bytes > 0 ? [`${(whole.bytes / 2 ** 20).toFixed(1)} MB`] : []),
  ];
  const allocation = allocated.length > 0 ? `, and allocated about ${allocated.join(" and ")}` : "";
  return [
    `The program ran for ${(whole.time / 1e6).toFixed(2)} s of CPU time${allocation}.\n`,
    table("Method", samples, whole, ({ method }) => method),
    table("Line", samples, whole, ({ method, file, line }) => (file ? `${method}(${file}:${line})` : undefined)),
  ].join("\n");
}

const headings = { time: "Self", total: "Total", objects: "Objects", bytes: "Bytes" };

function table(
  title: string,
  samples: readonly Sample[],
  whole: Amounts,
  nameOf: (frame: JavaFrame) => string | undefined,
): string {
  const rows = new Map<string | undefined, Amounts>();
  for (const { measure, amount, frames } of samples) {
    const names = frames.map(nameOf);
    memoize(rows, names[0], noAmounts)[measure] += amount;
    // A recursive method counts once.
    if (measure === "time") for (const name of new Set(names)) memoize(rows, name, noAmounts).total += amount;
  }
  rows.delete(undefined);
  const columns = (["time", "total", "objects", "bytes"] as const).filter((column) => whole[column] > 0);
  const weight = (amounts: Amounts): number =>
    Math.max(...columns.map((column) => (column === "total" ? 0 : amounts[column] / whole[column])));
  const shown = [...rows]
    .filter(([, amounts]) => weight(amounts) >= MIN_SHARE)
    .sort(([, a], [, b]) => weight(b) - weight(a))
    .slice(0, MAX_ROWS)
    .sort(([, a], [, b]) => b.time - a.time);
  const row = (cells: readonly string[], name = ""): string =>
    `${cells.map((cell) => cell.padStart(8)).join("")}  ${name}\n`;
  const percent = (amounts: Amounts, column: keyof Amounts): string =>
    `${((100 * amounts[column]) / whole[column]).toFixed(1)}%`;
  return [
    row(
      columns.map((column) => headings[column]),
      title,
    ),
    ...shown.map(([name, amounts]) =>
      row(
        columns.map((column) => percent(amounts, column)),
        name,
      ),
    ),
  ].join("");
}
