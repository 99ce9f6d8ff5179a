import { build, type BuildOptions, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { testApi } from "./test-api.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Most builds need these, so the commands hold them, to have them in V8's code cache. Each has its licence's file. */
const inlinedPackages = {
  luaparse: "LICENSE",
  "@jridgewell/sourcemap-codec": "LICENSE",
  "@exodus/bytes": "LICENSE",
  "jsonc-parser": "LICENSE.md",
};

/** The files of `dist` by name. The API is a module for any host, and the commands are one script. */
export async function bundlePackage(): Promise<Map<string, string>> {
  const [api, loader, commands] = await Promise.all([
    bundle("src/index.ts", { format: "esm", packages: "external" }),
    bundle("src/cli/v8/bytecode-cache.ts", { format: "cjs" }),
    bundleCommands(),
  ]);
  return new Map([
    ["index.js", api],
    ["runtime.data", readFileSync(join(root, "src/generated/runtime.data"), "utf8")],
    ["cli.cjs", `// ${createHash("sha256").update(commands).digest("hex").slice(0, 16)}\n${commands}`],
    ["load.cjs", loader],
    ["worker.cjs", 'require("./load.cjs").load().exports.serveThread();\n'],
    ["moonbean.cjs", launcher("process.argv.slice(2)")],
    ["transpile.cjs", launcher('["transpile", ...process.argv.slice(2)]')],
    ...testApi().map(([path, text]): [string, string] => [`test-api/${path}`, text]),
  ]);
}

const runtimeFromDataFile: Plugin = {
  name: "runtime-from-data-file",
  setup: (builder) =>
    builder.onResolve({ filter: /\/generated\/runtime-sources\.js$/ }, () => ({
      path: join(root, "src/cli/bin/runtime-sources.ts"),
    })),
};

async function bundleCommands(): Promise<string> {
  const code = await bundle("src/cli/bin/bundle.ts", {
    format: "cjs",
    external: ["@vscode/debugadapter", "diff", "fengari", "fflate", "tar", "typescript"],
    // The `main` of jsonc-parser is a UMD module, whose imports a bundler cannot follow.
    mainFields: ["module", "main"],
    // A script that is loaded with its bytecode has no `import()`.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    footer: { js: Object.entries(inlinedPackages).map(licenceOf).join("\n") },
    plugins: [runtimeFromDataFile],
  });
  // ASCII is the quickest to read. esbuild leaves other characters in comments and regular expressions.
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function licenceOf([name, file]: [string, string]): string {
  return `/*! This file includes ${name}.\n\n${readFileSync(join(root, "node_modules", name, file), "utf8")}*/`;
}

/**
 * A script, since Node takes time to set up for modules, and its `import` first runs every lazy part of a built-in one.
 * The commands write synchronously, so it can exit without waiting for V8 to take its heap apart.
 */
function launcher(words: string): string {
  return `#!/usr/bin/env node
require("./load.cjs").load().exports.runCommand(${words}).then(process.exit);
`;
}

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const common = {
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    target: "node20",
  } satisfies BuildOptions;
  const { outputFiles } = await build({ ...common, ...options, write: false });
  return outputFiles[0].text;
}
