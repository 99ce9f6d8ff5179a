import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/report-vms.ts", "test/engines/installed.ts", "test/playground/chromium.ts"],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: "100%",
    // No test is timed: these only end a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // Most tests start a process, and a line for each slow one would bury the failures.
    slowTestThreshold: 30_000,
  },
});
