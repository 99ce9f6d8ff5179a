import type { ReachedGap } from "../analysis/reached-gaps.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { functionName } from "../ir/print.js";

/** How many functions are shown at each end of a long route. */
const SHOWN = 4;

/** Reports all the gaps in one warning, or with `isStrict`, each as an error. */
export function reportGaps(diagnostics: Diagnostics, gaps: readonly ReachedGap[], isStrict: boolean): void {
  // A rebuild keeps the diagnostics of the build before, which may have reached other gaps.
  diagnostics.withdraw("missing-at-run-time");
  if (isStrict) {
    for (const { file, at, lack, route } of gaps) {
      diagnostics.report(file, at, lack.isInJdk ? "outside-subset" : "unknown-class", lack.name, showRoute(route));
    }
  } else if (gaps.length > 0) {
    diagnostics.report(gaps[0].file, gaps[0].at, "missing-at-run-time", gaps.map(showGap));
  }
}

function showGap({ file, at, lack, skipped, route }: ReachedGap): string {
  const place = `${file.path.slice(file.path.lastIndexOf("/") + 1)}:${file.lineOf(at)}`;
  const effect = skipped ? `, so the initialiser of ${skipped.name} is left out, with its side effects` : "";
  return `  ${place} needs ${lack.name}${effect}\n    ${showRoute(route)}`;
}

function showRoute(route: ReachedGap["route"]): string {
  const written = route.filter(({ role }) => !["entry", "factory", "adapter"].includes(role));
  const names = written.map((one) => functionName(one).split(".").slice(-2).join("."));
  if (names.length > 2 * SHOWN + 1) names.splice(SHOWN, names.length - 2 * SHOWN, "...");
  return `reached by ${names.join(" > ")}`;
}
