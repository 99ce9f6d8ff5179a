import type { Status } from "./events.js";
import type { TestResult } from "./results.js";

/** The report that Ant defined and that build servers read, with a suite for each class. */
export function junitXml(results: readonly TestResult[]): string {
  const suites = new Map<string, TestResult[]>();
  for (const result of results) {
    if (!suites.has(result.className)) suites.set(result.className, []);
    suites.get(result.className)?.push(result);
  }
  const lines = [...suites].flatMap(([name, tests]) => [
    `  <testsuite${attributes({ name, ...totalsOf(tests) })}>`,
    ...tests.flatMap(testCase),
    "  </testsuite>",
  ]);
  const start = ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${attributes(totalsOf(results))}>`];
  return [...start, ...lines, "</testsuites>", ""].join("\n");
}

function totalsOf(results: readonly TestResult[]): Record<string, string | number> {
  const count = (wanted: Status): number => results.filter(({ status }) => status === wanted).length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: results.length, failures: count("failed"), errors: count("error"), skipped: count("skipped"), time };
}

function testCase({ className, name, status, type, message, trace, seconds }: TestResult): string[] {
  const start = `    <testcase${attributes({ classname: className, name: name || className, time: seconds.toFixed(3) })}`;
  if (status === "passed") return [`${start}/>`];
  const tag = status === "failed" ? "failure" : "error";
  const detail =
    status === "skipped"
      ? `<skipped${attributes({ message })}/>`
      : `<${tag}${attributes({ message, type })}>${escape(trace, /[&<>\r]/g)}</${tag}>`;
  return [`${start}>`, `      ${detail}`, "    </testcase>"];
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
