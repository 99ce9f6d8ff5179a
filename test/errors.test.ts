import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { currentPage, pagePath } from "../scripts/error-docs/page.js";
import { compileTests } from "../src/cli/compiler/compile-tests.js";
import { type Diagnostic, Diagnostics } from "../src/diagnostics/diagnostics.js";
import { declarationMessages } from "../src/diagnostics/messages/declaration.js";
import { flowMessages } from "../src/diagnostics/messages/flow.js";
import { interopMessages } from "../src/diagnostics/messages/interop.js";
import { junitMessages } from "../src/diagnostics/messages/junit.js";
import { nameMessages } from "../src/diagnostics/messages/name.js";
import { projectMessages } from "../src/diagnostics/messages/project.js";
import { syntaxMessages } from "../src/diagnostics/messages/syntax.js";
import { typeMessages } from "../src/diagnostics/messages/type.js";
import { warningMessages } from "../src/diagnostics/messages/warning.js";
import { checkSources } from "../src/driver/check-sources.js";
import type { Source } from "../src/driver/options.js";
import { transpile } from "../src/index.js";
import { decodeSource } from "../src/syntax/decode-source.js";

const folder = new URL("errors/", import.meta.url);
const tables = {
  syntax: syntaxMessages,
  name: nameMessages,
  type: typeMessages,
  declaration: declarationMessages,
  flow: flowMessages,
  interop: interopMessages,
  junit: junitMessages,
  project: projectMessages,
  warning: warningMessages,
};

/** The stages after checking find the errors of these tables. A warning must leave the whole build without one. */
const laterStages: Record<string, (sources: Source[]) => readonly Diagnostic[]> = {
  junit: (sources) => compileTests(sources, {}, []).diagnostics,
  project: (sources) => transpile(sources).diagnostics,
  warning: (sources) => {
    const text =
      "package server; public class Bank { public static final int LIMIT = 9; public static void withdraw(int n) {} }";
    const { diagnostics, warnings } = transpile([...sources, { path: "Bank.java", text }], { requireStyle: "roblox" });
    expect(diagnostics).toEqual([]);
    return warnings;
  },
};

function errorsOf(path: string, bytes: Uint8Array, table = "") {
  const diagnostics = new Diagnostics();
  const file = decodeSource(path, bytes, undefined, diagnostics);
  return file ? (laterStages[table] ?? checkSources)([file]) : diagnostics.list();
}

describe.each(Object.entries(tables))("%s", (table, messages) => {
  // No Java is known to reach `lua-limit`, so test/lua/limits.test.ts provokes it with a Lua tree.
  // `missing-at-run-time` takes a source path, which test/libraries has.
  const codes = Object.keys(messages).filter((code) => code !== "lua-limit" && code !== "missing-at-run-time");

  test("has one fixture for each code", () => {
    expect(readdirSync(new URL(table, folder)).sort()).toEqual(codes.map((code) => `${code}.java`).sort());
  });

  test.each(codes)("%s", (code) => {
    const bytes = readFileSync(new URL(`${table}/${code}.java`, folder));
    const lines = bytes.toString().split("\n");
    const marked = lines.flatMap((text, index) =>
      text.includes(`// ${table === "warning" ? table : "error"}: ${code}`) ? `${index + 1}: ${code}` : [],
    );
    // The file's name is the name of a compact file's class, and a hyphen in it is an error of its own.
    const errors = errorsOf(code === "compact-file-name" ? `${code}.java` : "Test.java", bytes, table);
    expect(marked).not.toEqual([]);
    expect(errors.map((error) => `${error.line}: ${error.code}`)).toEqual(marked);
  });
});

describe("a rejected program has one error, on the line that javac 25 names", () => {
  const programs = new URL("programs/", folder);
  test.each(readdirSync(programs).filter((name) => name.endsWith(".java")))("%s", (name) => {
    const line = Number(readFileSync(new URL(name.replace(/java$/, "line"), programs), "utf8"));
    expect(errorsOf(name, readFileSync(new URL(name, programs)))).toMatchObject([{ line }]);
  });
});

test("docs/errors.md is current (npx tsx scripts/write-error-docs.ts)", () => {
  expect(readFileSync(pagePath, "utf8").replaceAll("\r\n", "\n")).toBe(currentPage());
});
