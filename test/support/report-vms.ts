import { missingVms } from "./vms.js";

/** Vitest's global setup. The notice comes last, where a passing run's reader looks. */
export default function reportVms() {
  if (missingVms.length === 0) return undefined;
  const names = missingVms.map((vm) => vm.name).join(", ");
  // Debian has no package of Lua 5.5, so not every machine that runs .ci/run can get it.
  if (process.env.MOONBEAN_REQUIRE_VMS && names !== "lua5.5")
    throw new Error(`MOONBEAN_REQUIRE_VMS is set, but these are missing: ${names}`);
  return () => console.warn(`Skipped the Lua VMs that are not installed: ${names}`);
}
