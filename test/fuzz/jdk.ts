import { join } from "node:path";
import { makeFolder, removeFolder } from "../support/folders.js";
import { runProcess } from "../support/process.js";
import { type Program, sourceOf, splitOutput } from "./compare.js";

const launcher = `public class Launcher {
    public static void main(String[] seeds) throws Exception {
        System.setOut(new java.io.PrintStream(new java.io.BufferedOutputStream(System.out), false, "UTF-8"));
        for (String seed : seeds) {
            System.out.println("#");
            Class.forName("p" + seed + ".Main").getMethod("main", String[].class).invoke(null, (Object) seeds);
        }
        System.out.flush();
    }
}`;

/** What each program prints on the JDK in a folder, from one run of javac and one of java. */
export async function runOnJdk(home: string, programs: readonly Program[]): Promise<string[]> {
  const files = Object.fromEntries([
    ["Launcher.java", launcher],
    ...programs.map(sourceOf).map(({ path, text }) => [path, text]),
  ]);
  const cwd = makeFolder({ ...files, sources: Object.keys(files).join("\n") });
  async function tool(name: string, ...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await runProcess(join(home, "bin", name), args, { cwd, timeout: 3_600_000 });
    if (status !== 0) throw new Error(`${name} failed:\n${stderr.slice(0, 4000)}`);
    return stdout;
  }
  try {
    await tool("javac", "-J-XX:TieredStopAtLevel=1", "-nowarn", "-d", "classes", "@sources");
    return splitOutput(
      await tool("java", "-Xint", "-cp", "classes", "Launcher", ...programs.map(({ seed }) => `${seed}`)),
    );
  } finally {
    removeFolder(cwd);
  }
}
