import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const chromium = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((file) => existsSync(file));

/** Vitest's global setup. The notice comes last, where a passing run's reader looks. */
export default function reportChromium() {
  if (chromium) return undefined;
  if (process.env.MOONBEAN_REQUIRE_BROWSER) throw new Error("MOONBEAN_REQUIRE_BROWSER is set, but chromium is missing");
  return () => console.warn("Skipped the playground's browser tests, as chromium is not installed");
}
