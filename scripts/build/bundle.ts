import { build, type BuildOptions, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LIBRARY_FILE, lazyLibrary } from "./lazy-library.js";
import { indexInsteadOfIterating } from "./plain-loops.js";
import { assignInsteadOfSpreading } from "./plain-spread.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Most builds need these, so the commands hold them, to have them in V8's code cache. Each has its licence's file. */
const inlinedPackages = {
  luaparse: "LICENSE",
  "@jridgewell/sourcemap-codec": "LICENSE",
  "@exodus/bytes": "LICENSE",
  "jsonc-parser": "LICENSE.md",
};

const libraryImport = /\/generated\/runtime-sources\.js$/;

/** The package's JavaScript by file name: the API as a module for any host, and the commands as one script. */
export async function bundlePackage(): Promise<Map<string, string>> {
  const library = readFileSync(join(root, "src/generated/runtime-sources.ts"), "utf8").replace(
    /^(export const \w+): .* =/gm,
    "$1 =",
  );
  const [api, loader, commands] = await Promise.all([
    bundleCompiler("src/index.ts", { format: "esm", packages: "external", plugins: [importedLibrary] }),
    bundle("src/cli/bin/load.ts", { format: "cjs" }),
    bundleCommands(library),
  ]);
  return new Map([
    ["index.js", api],
    [LIBRARY_FILE, library],
    ["cli.cjs", `// ${createHash("sha256").update(commands).digest("hex").slice(0, 16)}\n${commands}`],
    ["load.cjs", loader],
    ["worker.cjs", 'require("./load.cjs").load().exports.serveThread();\n'],
    ["moonbean.cjs", launcher("process.argv.slice(2)")],
    ["transpile.cjs", launcher('["transpile", ...process.argv.slice(2)]')],
  ]);
}

const importedLibrary: Plugin = {
  name: "imported-library",
  setup: (builder) =>
    builder.onResolve({ filter: libraryImport }, () => ({ path: `./${LIBRARY_FILE}`, external: true })),
};

async function bundleCommands(library: string): Promise<string> {
  const code = await bundleCompiler("src/cli/bin/bundle.ts", {
    format: "cjs",
    external: ["fengari", "fflate"],
    // The `main` of jsonc-parser is a UMD module, whose imports a bundler cannot follow.
    mainFields: ["module", "main"],
    // A script that is loaded with its bytecode has no `import()`.
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
    footer: { js: Object.entries(inlinedPackages).map(licenceOf).join("\n") },
    plugins: [lazyLibrary(libraryImport, library)],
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

async function bundleCompiler(entry: string, options: BuildOptions): Promise<string> {
  const supported = { ...options.supported, "object-rest-spread": false };
  return indexInsteadOfIterating(assignInsteadOfSpreading(await bundle(entry, { ...options, supported })));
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
