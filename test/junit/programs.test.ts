import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileTests } from "../../src/cli/compiler/compile-tests.js";
import { EventStream } from "../../src/cli/testing/event-stream.js";
import { EVENT_MARKER } from "../../src/tools/junit/events.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";

// These fixtures check themselves, and they pass on JUnit 5.9.2 or 4.13.2 as well.
const names = [
  "AssertionsTest",
  "ExtensionsTest",
  "LifecycleTest",
  "RowsTest",
  "RulesTest",
  "SourcesTest",
  "VintageBase",
  "VintageTest",
];
const sources = names.map((name) => ({
  path: `${name}.java`,
  text: readFileSync(new URL(`fixtures/${name}.java`, import.meta.url), "utf8"),
}));

describe("the assertions, the lifecycle and the sources behave as JUnit's", () => {
  let compiled: ReturnType<typeof compileTests> | undefined;

  test.each(sample(vms, 2, "junit"))("on $name", async (vm) => {
    compiled ??= compileTests(sources, {}, []);
    expect(compiled.diagnostics).toEqual([]);
    const { stdout, stderr, status } = await runLua(vm, { "main.lua": compiled.script?.text ?? "" });
    const failures: string[] = [];
    let tests = 0;
    const stream = new EventStream(
      (event) => {
        if (event.kind === "start" && event.level === "test") tests++;
        if (event.kind === "end" && event.status !== "passed") failures.push(event.trace || event.message);
      },
      () => {},
    );
    stream.push(Buffer.from(stdout));
    const errors = stderr.split("\n").filter((line) => line !== "" && !line.startsWith(EVENT_MARKER));
    expect({ failures, tests, errors, status }).toEqual({ failures: [], tests: 51, errors: [], status: 0 });
  });
});
