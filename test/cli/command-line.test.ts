import { describe, expect, test } from "vitest";
import type { Command } from "../../src/cli/command.js";
import { parseCommandLine } from "../../src/cli/parse-command-line.js";
import { splitCommand } from "../../src/cli/run-script.js";

const command: Command = {
  name: "make",
  summary: "",
  synopsis: "",
  details: "",
  flags: ["out", "target", "bundle", "sourcepath", "no-optimize"],
  execute: async () => 0,
};

const read = (line: string, passesArguments = false) =>
  parseCommandLine({ ...command, passesArguments }, line.split(" "));

describe("flags", () => {
  test("mix with operands, and take a value after a space or an equals sign", () => {
    expect(read("a --out=x=y --bundle b --sourcepath p --target 5.4 --sourcepath=q")).toEqual({
      operands: ["a", "b"],
      programArguments: [],
      flags: new Map(Object.entries({ out: ["x=y"], bundle: [], sourcepath: ["p", "q"], target: ["5.4"] })),
    });
  });

  test("end at --", () => {
    expect(read("a -- --bundle --")).toEqual({
      operands: ["a", "--bundle", "--"],
      programArguments: [],
      flags: new Map(),
    });
    expect(read("a -- --bundle", true)).toMatchObject({ operands: ["a"], programArguments: ["--bundle"] });
  });

  test.each([
    ["--out", "--out needs a value", "write --out DIR"],
    ["--out --bundle", "--out needs a value", "write --out DIR"],
    ["--out=", "--out needs a value", "write --out DIR"],
    ["--out a --out b", "--out is given twice", undefined],
    ["--bundle=yes", "--bundle takes no value", undefined],
    ["-o x", "make has no option -o", "did you mean --out?"],
    ["--no-optimise", "make has no option --no-optimise", "did you mean --no-optimize?"],
    ["--verbose", "make has no option --verbose", "'moonbean make --help' lists its options"],
    ["--target Lua5.4", "unknown target 'Lua5.4'", expect.stringContaining("did you mean 5.4?")],
    [
      "--target python",
      "unknown target 'python'",
      "choose from portable, 5.1, 5.2, 5.3, 5.4, 5.5, luajit, luau, fengari",
    ],
  ])("refuse %s", (line, message, hint) => {
    expect(() => read(line)).toThrow(expect.objectContaining({ name: "UsageError", message, hint }));
  });
});

describe("--lua", () => {
  test.each([
    ["luajit  -joff", ["luajit", "-joff"]],
    [String.raw`"C:\Program Files\lua.exe" -e 'x = "a b"'`, [String.raw`C:\Program Files\lua.exe`, "-e", `x = "a b"`]],
  ])("splits %s", (text, words) => {
    expect(splitCommand(text)).toEqual(words);
  });

  test.each([`lua "x`, " "])("refuses '%s'", (text) => {
    expect(() => splitCommand(text)).toThrow(/^--lua /);
  });
});
