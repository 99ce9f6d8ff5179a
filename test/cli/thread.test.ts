import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Thread } from "../../src/cli/compiler/thread.js";
import { UsageError } from "../../src/diagnostics/usage-error.js";
import { bundleScript } from "../support/bundle-script.js";

// The tests share it, so each also shows that it outlives the failure before.
const thread = new Thread(pathToFileURL(bundleScript("test/cli/fixtures/jobs.ts")));
const call = (name: string, ...args: unknown[]) => thread.call(name, args);

test("the compiler's thread has room for deep recursion", async () => {
  expect(await call("descend", 1_000_000)).toBe(1_000_000);
});

test("endless recursion is an exception, not a crash", async () => {
  await expect(call("descend", -1)).rejects.toThrow("Maximum call stack size exceeded");
});

test("a usage error stays one", async () => {
  await expect(call("refuse")).rejects.toStrictEqual(new UsageError("no such class", "name another"));
});

test("any other exception keeps its message and stack", async () => {
  await expect(call("crash")).rejects.toMatchObject({ message: "oops", stack: expect.stringContaining("crash") });
});
