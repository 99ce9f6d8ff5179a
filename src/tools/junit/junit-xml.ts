import type { Status } from "./events.js";
import type { Suite, TestResult } from "./results.js";

/** The report that Ant defined and that build servers read. Its schema allows no attribute on the root. */
export function junitXml(suites: readonly Suite[], hostname: string): string {
  const lines = suites.flatMap((suite, id) => testSuite(suite, id, hostname));
  return ['<?xml version="1.0" encoding="UTF-8"?>', "<testsuites>", ...lines, "</testsuites>", ""].join("\n");
}

function testSuite({ className, started, results, stdout, stderr }: Suite, id: number, hostname: string): string[] {
  const packageName = className.split(".").slice(0, -1).join(".");
  // The schema allows neither a fraction of a second nor a time zone.
  const timestamp = started.toISOString().replace(/\.\d+Z$/, "");
  const values = { name: className, ...totalsOf(results), package: packageName, id, timestamp, hostname };
  return [
    `  <testsuite${attributes(values)}>`,
    "    <properties/>",
    ...results.flatMap(testCase),
    `    <system-out>${content(stdout)}</system-out>`,
    `    <system-err>${content(stderr)}</system-err>`,
    "  </testsuite>",
  ];
}

function totalsOf(results: readonly TestResult[]): Record<string, string | number> {
  const count = (wanted: Status): number => results.filter(({ status }) => status === wanted).length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: results.length, failures: count("failed"), errors: count("error"), skipped: count("skipped"), time };
}

function testCase({ className, name, status, type, message, trace, seconds }: TestResult): string[] {
  const values = { classname: className, name: name || className, time: seconds.toFixed(3) };
  const start = `    <testcase${attributes(values)}`;
  if (status === "passed") return [`${start}/>`];
  const tag = status === "failed" ? "failure" : "error";
  const detail =
    status === "skipped"
      ? `<skipped${attributes({ message })}/>`
      : `<${tag}${attributes({ message, type })}>${content(trace)}</${tag}>`;
  return [`${start}>`, `      ${detail}`, "    </testcase>"];
}

function content(text: string): string {
  return escape(text, /[&<>\r]/g);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escape(String(value), /[&<>"\t\n\r]/g)}"`)
    .join("");
}

const entities: Record<string, string | undefined> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 cannot hold most control characters even as references, so they become Java's escapes. */
function escape(text: string, special: RegExp): string {
  return text
    .replace(special, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(
      /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
