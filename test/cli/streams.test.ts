// What the commands do when their output cannot be written, or their temporary folder has an odd name.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { usePackage } from "../support/package.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { vms } from "../support/vms.js";

const { folder } = usePackage();

const files = {
  "Flood.java": 'void main() { while (true) try { System.out.println("again"); } catch (Throwable e) {} }',
  "Fall.java": 'void main() { print("up"); throw new Error("down"); }',
  "T.java": "class T { @org.junit.jupiter.api.Test void a() { System.out.println(1); } }",
  "a?b;c #%é/keep": "",
};
const hosts = ["", ...vms.filter(({ name }) => name === "lua5.4").map(({ name }) => `--lua ${name}`)];

function shell(line: string, cwd = testFolder(files)) {
  const env = { NODE: process.execPath, MOONBEAN: join(folder(), "dist", "moonbean.cjs") };
  return runProcess("bash", ["-o", "pipefail", "-c", `moonbean() { "$NODE" "$MOONBEAN" "$@"; }; ${line}`], {
    cwd,
    env,
  });
}

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  const full = { stdout: "", stderr: "moonbean: error: cannot write to standard output: no space left on device\n" };

  test.for(["--help", "parse T.java", "check T.java --json", ...hosts.map((host) => `run Flood.java ${host}`)])(
    "a full disk ends %s with a message",
    async (words) => expect(await shell(`moonbean ${words} >/dev/full`)).toEqual({ ...full, status: 2 }),
  );

  test("a full disk does not cost the tests their report", async () => {
    const cwd = testFolder(files);
    const result = await shell("moonbean test T.java --no-optimize --junit-xml report.xml >/dev/full", cwd);
    expect(result).toEqual({ ...full, status: 2 });
    expect(existsSync(join(cwd, "report.xml"))).toBe(true);
  });

  test.for(hosts)("a closed pipe ends a program with a note and status 0 %s", async (host) => {
    expect(await shell(`moonbean run Flood.java ${host} | head -n 1`)).toEqual({
      stdout: "again\n",
      stderr: "moonbean: standard output was closed, so the rest was not written\n",
      status: 0,
    });
  });

  test.for(hosts)("a program runs into a file, from a temporary folder with any name %s", async (host) => {
    expect(await shell(`TMPDIR='a?b;c #%é' moonbean run Fall.java ${host} >log; echo $?; cat log`)).toMatchObject({
      stdout: "1\nup\n",
      stderr: expect.stringContaining("java.lang.Error: down\n\tat Fall.main(Fall.java:1)"),
    });
  });
});
