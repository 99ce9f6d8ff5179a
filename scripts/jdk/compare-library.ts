// Runs the seeded programs of test/conformance/library for many more rounds than the tests do, on the JVM and on Lua,
// and compares them line by line. With JDK 25, lua5.4, luajit and lua5.1 on the path, from the project's root:
// npm run generate && npx tsx scripts/jdk/compare-library.ts [rounds]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transpile } from "../../src/index.js";
import type { TargetName } from "../../src/lua/targets.js";

const [rounds = "2000"] = process.argv.slice(2);
const programs = join("test", "conformance", "library");
const commands: [TargetName, string][] = [
  ["5.4", "lua5.4"],
  ["luajit", "luajit"],
  ["portable", "lua5.1"],
];

function linesOf(command: string, args: readonly string[]): string[] {
  return execFileSync(command, [...args, rounds], { encoding: "utf8", maxBuffer: Infinity }).split(/\r?\n/);
}

function linesOnLua(path: string, target: TargetName, command: string): string[] {
  const { files, diagnostics } = transpile([{ path, text: readFileSync(path, "utf8") }], { target, bundle: true });
  const main = files.find((file) => file.path === "main.lua");
  if (!main) throw new Error(`${path} does not compile: ${diagnostics[0].message}`);
  const folder = mkdtempSync(join(tmpdir(), "moonbean-library-"));
  try {
    writeFileSync(join(folder, main.path), main.text);
    return linesOf(command, [join(folder, main.path)]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const name of readdirSync(programs).filter((file) => /^Random\w+\.java$/.test(file))) {
  const path = join(programs, name);
  const expected = linesOf("java", ["-Dstdout.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", path]);
  const operations = expected.filter((line) => line.includes(" -> ")).length;
  for (const [target, command] of commands) {
    const actual = linesOnLua(path, target, command);
    const index = expected.findIndex((line, position) => line !== actual[position]);
    console.log(`${name} on ${command}: ${index < 0 ? `${operations} operations agree` : `line ${index + 1} differs`}`);
    if (index >= 0) {
      console.log(`  JVM: ${expected[index]}\n  Lua: ${actual[index]}`);
      process.exitCode = 1;
    }
  }
}
