import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import packageJson from "../../package.json" with { type: "json" };
import { commands } from "../../src/cli/commands/index.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree } from "../support/folders.js";
import { usePackage } from "../support/package.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";

const { moonbean, transpile, folder } = usePackage();

test("--version is the package's, from both commands", async () => {
  const expected = { stdout: `${packageJson.version}\n`, stderr: "", status: 0 };
  expect(await moonbean(testFolder(), "--version")).toEqual(expected);
  expect(await transpile(testFolder(), "--version")).toEqual(expected);
});

test("--help lists the commands, and so does a bare moonbean, as an error", async () => {
  const help = await moonbean(testFolder(), "--help");
  expect(help).toMatchObject({ stderr: "", status: 0 });
  for (const { name } of commands) expect(help.stdout).toContain(`\n  ${name} `);
  expect(await moonbean(testFolder())).toEqual({ stdout: "", stderr: help.stdout, status: 2 });
});

test.each(commands)("the help and docs/cli.md have every option of $name", async ({ name, flags }) => {
  const { stdout } = await moonbean(testFolder(), name, "--help");
  const rows = readFileSync(join(projectRoot, "docs", "cli.md"), "utf8").split("\n");
  for (const flag of flags) {
    expect(stdout).toContain(`\n  --${flag} `);
    expect(rows.find((row) => row.startsWith(`| \`--${flag}`))?.split("|")[2]).toMatch(new RegExp(`${name}|all`));
  }
});

test.each([
  ["chek A.java", "unknown command 'chek'\nhint: did you mean 'moonbean check'?"],
  ["A.java", "did you mean 'moonbean run A.java'?"],
  ["--out out", "expected a command before --out"],
  ["transpile --out out", "no input"],
  ["transpile A.java", "no output folder"],
  ["transpile Missing.java --out out", "Missing.java does not exist"],
  ["transpile art --out out", "there is no .java file in art"],
  ["transpile A.java --out art/a.png", "cannot write to art/a.png: it is not a folder"],
  ["transpile A.java --out out --main Nowhere", "Nowhere"],
  ["transpile A.java --out out --bundle", "main"],
  ["check A.java --encoding morse", "unknown encoding 'morse'"],
  ["check A.java --sourcepath lib", "lib does not exist"],
  ["run A.java --target luau", "Fengari cannot run output for luau"],
  ["parse art", "parse takes exactly one .java file"],
])("moonbean %s exits 2 and writes nothing", async (line, message) => {
  const files = { "A.java": "class A {}", "art/a.png": "" };
  const cwd = testFolder(files);
  const result = await moonbean(cwd, ...line.split(" "));
  expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(/^moonbean: error: /), status: 2 });
  expect(result.stderr).toContain(message);
  expect(readTree(cwd)).toEqual(files);
});

test("the package exports the API and no more", async () => {
  const script = `console.log(Object.keys(await import("moonbean")).join(" "))`;
  const { stdout } = await runProcess(process.execPath, ["--input-type=module", "--eval", script], { cwd: folder() });
  expect(stdout).toBe("IndentingWriter parse transpile\n");
});
