import { build, type Plugin } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { engines } from "../../scripts/bindings/engines.js";

export type Site = ReadonlyMap<string, string>;

interface Script {
  readonly text: string;
  readonly inputs: readonly string[];
}

const root = fileURLToPath(new URL("../..", import.meta.url));

/** The page opens with the first. */
const examples = [
  { title: "Bouncing ball", path: "playground/examples/Bounce.java" },
  { title: "Records and patterns", path: "playground/examples/Shapes.java" },
  { title: "Collections and streams", path: "playground/examples/Loot.java" },
  { title: "Exact arithmetic", path: "playground/examples/Numbers.java" },
  { title: "Game of Life", path: "examples/life/Life.java" },
];

/** Fengari's `package` library evaluates JavaScript, so it is kept out of the script altogether. */
const withoutPackageLibrary: Plugin = {
  name: "without-package-library",
  setup: (builder) => builder.onLoad({ filter: /fengari[\\/]src[\\/]loadlib\.js$/ }, () => ({ contents: "" })),
};

/** The playground's files, by name. */
export async function buildSite(): Promise<Site> {
  const compiler = await bundle("worker/compiler.ts", {});
  const runner = await bundle("worker/runner.ts", {
    SANDBOX_LUA: JSON.stringify(read("playground/worker/sandbox.lua")),
    // Fengari reads this variable even where it knows that there is no Node.
    "process.env.FENGARICONF": "undefined",
    process: "undefined",
  });
  const page = await bundle("page/main.ts", {
    COMPILER_SCRIPT: JSON.stringify(compiler.text),
    RUNNER_SCRIPT: JSON.stringify(runner.text),
    EXAMPLES: JSON.stringify(examples.map(({ title, path }) => ({ title, source: read(path) }))),
  });
  return new Map([
    ["index.html", read("playground/page/index.html")],
    ["style.css", read("playground/page/style.css")],
    ["main.js", page.text],
    ["licences.txt", licencesOf([compiler, runner, page])],
  ]);
}

function read(path: string): string {
  return readFileSync(join(root, path), "utf8").replaceAll("\r\n", "\n");
}

async function bundle(entry: string, define: Record<string, string>): Promise<Script> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`playground/${entry}`],
    bundle: true,
    minify: true,
    target: "es2023",
    define,
    plugins: [withoutPackageLibrary],
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

function licencesOf(scripts: readonly Script[]): string {
  const inputs = scripts.flatMap((script) => script.inputs);
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.replace(/^.*node_modules\//, "")}\n\n${read(join(folder, name))}`),
  );
  const bindings = engines.map(({ name }) => read(`runtime/java/lua/${name}/NOTICE`));
  return [`moonbean\n\n${read("LICENSE")}`, ...bindings, ...notices].join("\n\n");
}
