import { expect, test } from "vitest";
import { EventStream } from "../../src/cli/testing/event-stream.js";
import type { Launch } from "../../src/cli/testing/launch.js";
import { runTests } from "../../src/cli/testing/run-tests.js";
import { SuiteRecorder } from "../../src/cli/testing/suite-recorder.js";
import { EVENT_MARKER, type TestEvent } from "../../src/tools/junit/events.js";
import { junitXml } from "../../src/tools/junit/junit-xml.js";
import { summaryOf } from "../../src/tools/junit/results.js";

test.each([1, 7, 1000])("events are parted from output that comes %i bytes at a time", (size) => {
  const bytes = Buffer.from(`é${EVENT_MARKER}\tlimit\t5\ta%tb%pn\r\n${EVENT_MARKER} is no event\nrest`);
  const events: TestEvent[] = [];
  const output: Uint8Array[] = [];
  const stream = new EventStream(
    (event) => events.push(event),
    (chunk) => output.push(chunk),
  );
  for (let at = 0; at < bytes.length; at += size) stream.push(bytes.subarray(at, at + size));
  stream.end();
  expect(events).toEqual([{ kind: "limit", milliseconds: 5, message: "a\tb%n" }]);
  expect(Buffer.concat(output).toString()).toBe(`é${EVENT_MARKER} is no event\nrest`);
});

test.each([
  ["", "0 passed, 1 failed"],
  [`${EVENT_MARKER}\tstart\ttest\tT\ta()\ta()\t1\t0\n`, "0 passed, 2 failed"],
])("a Lua that always crashes after writing %j is not started for ever", async (text, summary) => {
  const launch: Launch = (_, receive) => {
    receive(1, Buffer.from(text));
    return { ended: Promise.resolve("SIGSEGV"), stop() {} };
  };
  expect(summaryOf(await runTests(launch, { output() {}, result() {} }))).toBe(summary);
});

test("the XML report has what Ant's schema requires, and escapes what XML cannot hold", () => {
  const text = '<"&\n\0\u{1f319}';
  const result = { className: "a.T", name: "a()", path: [], seconds: 0, type: "E", message: text, trace: text };
  const results = [{ ...result, status: "error" as const }];
  const suite = { className: "a.T", started: new Date(1500), results, stdout: "]]>\r\x1b", stderr: "\uffff" };
  expect(junitXml([suite], "host").split(/\n +/)).toEqual([
    '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>',
    '<testsuite name="a.T" tests="1" failures="0" errors="1" skipped="0" time="0.000" package="a" id="0"' +
      ' timestamp="1970-01-01T00:00:01" hostname="host">',
    "<properties/>",
    '<testcase classname="a.T" name="a()" time="0.000">',
    '<error message="&lt;&quot;&amp;&#10;\\u0000\u{1f319}" type="E">&lt;"&amp;\n\\u0000\u{1f319}</error>',
    "</testcase>",
    "<system-out>]]&gt;&#13;\\u001b</system-out>",
    "<system-err>\\uffff</system-err>",
    "</testsuite>\n</testsuites>\n",
  ]);
});

test("a suite keeps the start of a flood of output, and says how much is left out", () => {
  const recorder = new SuiteRecorder();
  for (let i = 0; i < 3; i++) recorder.output(1, Buffer.alloc(3_000_000, "x"), "T");
  expect(recorder.suites()[0].stdout.slice(3_999_999)).toBe("x\n[5000000 more bytes are left out]\n");
});
