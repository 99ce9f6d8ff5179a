import { describe, expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { vms } from "../support/vms.js";
import { runWithCore } from "./strings/core.js";

describe.each(sample(vms, 3, "host"))("the host functions on $name", (vm) => {
  const hasFiles = vm.name !== "luau";

  test("write pieces of lines", async () => {
    const script = String.raw`writeOut("a") writeOut("b\n\nc") flushFile() writeOut("d\n") flushOutput()`;
    expect((await runWithCore(vm, script)).stdout).toBe("ab\n\ncd\n");
  });

  test("print a lone surrogate as a question mark, and a pair written in halves as one character", async () => {
    const script = String.raw`
      local high, low = charToString(0xD83D), charToString(0xDE00)
      for _, piece in ipairs({ high, low, low, high, "a", high, high, low, "\n" }) do
          writeOut(piece)
      end`;
    expect((await runWithCore(vm, script)).stdout).toBe("😀??a?😀\n");
  });

  test("keep errors apart where the host can", async () => {
    const result = await runWithCore(vm, String.raw`writeOut("out\n") writeErr("err\n")`);
    expect(result).toMatchObject(hasFiles ? { stdout: "out\n", stderr: "err\n" } : { stdout: "out\nerr\n" });
  });

  test("end an unfinished line on a host that has only print", async () => {
    const script = String.raw`outputStream.file = nil writeOut("a\nb") flushOutput() flushOutput()`;
    expect((await runWithCore(vm, script)).stdout).toBe("a\nb\n");
  });

  test("read lines with their ends", async () => {
    const script = String.raw`for _ = 1, 4 do writeOut("[" .. readInputLine() .. "]") end writeOut("\n")`;
    const { stdout } = await runWithCore(vm, script, { stdin: "é\r\n\nlast" });
    expect(stdout).toBe(hasFiles ? "[é\r\n][\n][last][]\n" : "[][][][]\n");
  });

  test("exit by raising the sentinel", async () => {
    const script = "local _, raised = pcall(exit, 3) show(raised == EXIT) show(raised.status)";
    expect((await runWithCore(vm, script)).stdout).toBe("true\n3\n");
  });

  test("refine the time of day with the timer, and follow it when it jumps", async () => {
    const script = `
      local time, clock = 1000, 5
      hostOs = { time = function() return time end, clock = function() return clock end }
      show(wallSeconds() == 1000)
      time, clock = 1001, 5.25
      show(wallSeconds() == 1000.25)
      time = 2000
      show(wallSeconds() == 2000)`;
    expect((await runWithCore(vm, script)).stdout).toBe("true\ntrue\ntrue\n");
  });
});
