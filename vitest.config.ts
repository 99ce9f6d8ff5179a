import { defineConfig } from "vitest/config";
import { compiledFiles, precompiledCompiler } from "./test/support/precompiled-compiler.js";

const common = {
  server: { deps: { external: [compiledFiles] } },
  // Most of what the compiler allocates dies young, so a larger young generation saves many collections.
  execArgv: ["--max-semi-space-size=64"],
  // No test is timed: these only end a hang.
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

/** A mocked module would leak into the next file of a shared worker. */
const withMocks = ["test/cli/output-faults.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [precompiledCompiler()],
        // The files share their workers, so that V8 warms the compiler up once for each core.
        test: { ...common, name: "tests", include: ["test/**/*.test.ts"], exclude: withMocks, isolate: false },
      },
      { test: { ...common, name: "mocked", include: withMocks } },
    ],
    globalSetup: [
      "test/support/matrix.ts",
      "test/support/report-vms.ts",
      "test/engines/installed.ts",
      "test/playground/chromium.ts",
    ],
    // The compiler is compiled once for a run, so a watching run would not see edits to it.
    watch: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: "100%",
    // Most tests start a process, and a line for each slow one would bury the failures.
    slowTestThreshold: 30_000,
  },
});
