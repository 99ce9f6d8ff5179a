import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { cpuProfile } from "../../src/tools/profile/cpu-profile.js";
import { readSamples } from "../../src/tools/profile/samples.js";
import { summarize } from "../../src/tools/profile/summary.js";
import { sample } from "../support/matrix.js";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";
import { vms } from "../support/vms.js";

const { moonbean } = usePackage();

describe("a log of samples", () => {
  // Lua line 2 is in `main`, and line 3 is in `step`, inlined there. Line 5 is no Java code.
  const bundle = `\n\n\n\n\njavaLines({ "a.Gäme.main My Gäme.java", "a.Gäme.step My Gäme.java" }, "2=1:7 3=2:20,1:8 4=")\n`;
  const log = "time 1000 3\ntime 2000 5 3\ntime 500 2\ncollector 1000 2\ntime 500 5\nobjects 40 2\ntime 9000";
  const samples = readSamples(log, bundle);

  test("is summed by method and by line, through inlining", () => {
    expect(summarize(samples)).toBe(
      [
        "The program ran for 0.01 s of CPU time, and allocated about 40 objects.",
        "",
        "    Self   Total Objects  Method",
        "   60.0%   60.0%    0.0%  a.Gäme.step",
        "   20.0%   20.0%    0.0%  (garbage collector)",
        "   10.0%   90.0%  100.0%  a.Gäme.main",
        "   10.0%   10.0%    0.0%  (outside Java)",
        "",
        "    Self   Total Objects  Line",
        "   60.0%   60.0%    0.0%  a.Gäme.step(My Gäme.java:20)",
        "   10.0%   30.0%  100.0%  a.Gäme.main(My Gäme.java:7)",
        "",
      ].join("\n"),
    );
  });

  test("becomes a call tree", () => {
    const profile = JSON.parse(cpuProfile(samples, ({ file }) => `file:///${file}`));
    expect(profile).toMatchObject({ samples: [3, 3, 2, 4, 5], timeDeltas: [0, 1000, 2000, 500, 1000], endTime: 5000 });
    expect(profile.nodes.slice(0, 3)).toMatchObject([
      { id: 1, callFrame: { functionName: "(root)", url: "" }, children: [2, 5] },
      { id: 2, callFrame: { functionName: "a.Gäme.main", lineNumber: 6 }, hitCount: 1, children: [3, 4] },
      { id: 3, callFrame: { url: "file:///My Gäme.java" }, positionTicks: [{ line: 20, ticks: 2 }] },
    ]);
  });
});

// It runs for a fixed time, so that there are samples on a machine of any speed.
const game = `package game;
public class Game {
    static Object kept;
    static void spawn() {
        kept = new int[] {1, 2};
    }
    public static void main(String[] args) {
        lua.Coroutine script = new lua.Coroutine(() -> {
            for (long end = System.nanoTime() + 100_000_000; System.nanoTime() < end; ) {
                for (int i = 0; i < 2000; i++) spawn();
            }
        });
        script.resume();
        System.out.println("done");
        System.exit(3);
    }
}
`;

const names = vms.map(({ name }) => name).filter((name) => name !== "luau");

test.each(sample(names, 2))("run --profile finds an inlined allocation in a coroutine on %s", async (vm) => {
  const cwd = testFolder({ "src/game/Game.java": game });
  const result = await moonbean(cwd, "run", "src", "--profile", ...(vm === "fengari" ? [] : ["--lua", vm]));
  expect(result).toMatchObject({ stdout: "done\n", status: 3 });
  expect(result.stderr).toMatch(/^ +\S+ +\S+ +(9\d|100)\.\d%.* game\.Game\.spawn\(Game\.java:5\)$/m);
  const { nodes } = JSON.parse(readFileSync(join(cwd, "moonbean.cpuprofile"), "utf8"));
  const url = pathToFileURL(join(cwd, "src/game/Game.java")).href;
  expect(nodes).toContainEqual(expect.objectContaining({ callFrame: expect.objectContaining({ url }) }));
});
