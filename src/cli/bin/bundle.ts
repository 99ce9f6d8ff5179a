// The two entry points of dist/cli.cjs. Each runs only the modules that it needs.

/** Does what the words after `moonbean` ask, and returns the exit status. */
export async function runCommand(words: readonly string[]): Promise<number> {
  const { main } = await import("../main.js");
  return main(words);
}

export async function serveThread(): Promise<void> {
  await import("../compiler/worker.js");
}
