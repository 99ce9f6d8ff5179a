import { mkdirSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { junitXml } from "../../tools/junit/junit-xml.js";
import { hasFailed, type Suite, summaryOf } from "../../tools/junit/results.js";
import { findingModulesIn } from "../asset-modules.js";
import { type Command, exitStatus, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";
import { reportFindings } from "../report.js";
import { STDERR, writeAll } from "../stdio.js";
import { attempt } from "../system-error.js";

export const testCommand: Command = {
  name: "test",
  summary: "run JUnit 5 tests on Lua",
  synopsis: "[file|dir]... [options]",
  details:
    "Runs the JUnit 5 tests in the inputs on Fengari, a Lua that comes with Moonbean.\n" +
    "The default target is fengari, or portable with --lua. A failure, or no test at all, gives status 1.",
  flags: ["filter", "junit-xml", "lua", "target", ...compilerFlags],

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject({ withTests: true });
    const filters = line.flags.get("filter") ?? [];
    const { script, ...findings } = await compile(
      "compileTests",
      project.sources,
      settings.optionsToRun(project),
      filters,
    );
    const status = reportFindings(project.explain(findings), false);
    if (status !== exitStatus.done) return status;
    if (!script) writeAll(STDERR, `moonbean: ${filters.length > 0 ? "no test matches --filter" : "no tests found"}\n`);

    const { withLauncher } = await import("../testing/launch.js");
    const { Printer } = await import("../testing/printer.js");
    const { runTests } = await import("../testing/run-tests.js");
    const { SuiteRecorder } = await import("../testing/suite-recorder.js");
    const [printer, recorder] = [new Printer(), new SuiteRecorder()];
    const lua = flagValue(line, "lua");
    const results = script
      ? await withLauncher(lua, findingModulesIn(settings.moduleFolders, script), (launch) =>
          runTests(launch, printer, recorder),
        )
      : [];
    try {
      printer.finish(results.filter(hasFailed), summaryOf(results));
    } finally {
      const reportPath = flagValue(line, "junit-xml");
      if (reportPath !== undefined) writeReport(reportPath, recorder.suites());
    }
    return results.length === 0 || results.some(hasFailed) ? exitStatus.failed : exitStatus.done;
  },
};

function writeReport(path: string, suites: readonly Suite[]): void {
  attempt(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, junitXml(suites, hostname() || "localhost"));
  });
}
