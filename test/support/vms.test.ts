import { describe, expect, test } from "vitest";
import { runLua, vms } from "./vms.js";

describe.each(vms)("$name", (vm) => {
  test("passes arguments and loads each module once", async () => {
    const files = {
      "main.lua": `print(require("a.b") == require("a.b"), require("a.b").name, ...)`,
      "a/b.lua": `return { name = "é😀" }`,
    };
    expect(await runLua(vm, files, { args: ["x y", "", "ü"], forbidGlobals: true })).toEqual({
      stdout: "true\té😀\tx y\t\tü\n",
      stderr: "",
      status: 0,
    });
  });

  test("keeps every byte of the output", async () => {
    const main = `local s = string.rep("\\0\\255\\r\\200", 50000) if io then io.write(s, "\\n") else print(s) end`;
    const { stdout } = await runLua(vm, { "main.lua": main }, { encoding: "latin1" });
    expect(stdout).toBe("\0\xff\r\xc8".repeat(50000) + "\n");
  });

  test.each([`print("before") error("boom")`, `print("before") require("broken")`])("fails on %s", async (main) => {
    const result = await runLua(vm, { "main.lua": main, "broken.lua": "local local" });
    expect(result).toEqual({ stdout: "before\n", stderr: expect.stringMatching(/\.lua:1:/), status: 1 });
  });

  test.each(["leak = 1", "rawset(_G, 'leak', 1)", "leak = 1 if os.exit then os.exit(0) end"])(
    "catches the global in %s",
    async (main) => {
      const result = await runLua(vm, { "main.lua": main }, { forbidGlobals: true });
      expect(result).toMatchObject({ stderr: "the program set the global 'leak'\n", status: 70 });
    },
  );

  test("ends a hang", async () => {
    await expect(runLua(vm, { "main.lua": "while true do end" }, { timeout: 50 })).rejects.toThrow("did not end");
  });
});

describe.each(vms.filter((vm) => vm.name !== "luau"))("$name's streams", (vm) => {
  test("carry input, errors and the exit status", async () => {
    const main = `
      io.write(io.read(), "|", io.read(2), "|", io.stdin:read("*l"), "|", io.read(0), "|", #io.read("*a"), "|")
      io.stdout:write(tostring(io.read()), tostring(io.read(0)), tostring(io.read(1)), io.read("*a"))
      io.stderr:write("\\255", 1)
      pcall(os.exit, 3)`;
    const stdin = "\xe9\r\nabc\n" + "x".repeat(200000);
    expect(await runLua(vm, { "main.lua": main }, { stdin, encoding: "latin1" })).toEqual({
      stdout: "\xe9\r|ab|c||200000|nilnilnil",
      stderr: "\xff1",
      status: 3,
    });
  });
});
