/** Prints a Markdown table, with the first column to the left and the others to the right. */
export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-" : ":").padStart(width, "-"));
  for (const row of [header, rule, ...rows]) {
    const cells = row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])));
    console.log(`| ${cells.join(" | ")} |`);
  }
}

/** Replaces the line of progress on a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

export function positiveInteger(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag} takes a positive whole number, not '${text}'.`);
  return Number(text);
}

/** Runs a command, and reports its failure without a stack. */
export function runCommand(command: () => void | Promise<void>): void {
  new Promise((resolve) => resolve(command())).catch((error: unknown) => {
    showProgress("");
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}
