import { readdirSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { runScript } from "../../src/cli/run-script.js";
import { testFolder } from "../support/test-folder.js";

// Node stands in for a Lua, so that these run on any machine.
const interpreter = `"${process.execPath}" --no-warnings`;

afterEach(() => vi.unstubAllEnvs());

test("an external command gets the script and the arguments, gives the status, and leaves no file", async () => {
  const temporary = testFolder();
  vi.stubEnv("TMPDIR", temporary);
  const script = { path: "main.cjs", text: `process.exit(process.argv.slice(2).join("|") === "a b|--c" ? 7 : 1)` };
  expect(await runScript(interpreter, script, ["a b", "--c"])).toBe(7);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a command that does not exist is an I/O error", async () => {
  await expect(runScript("no-such-lua", { path: "main.lua", text: "" }, [])).rejects.toMatchObject({
    name: "IoError",
    message: "cannot run no-such-lua: no such command",
  });
});
