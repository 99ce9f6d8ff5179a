import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeIfChanged } from "../../scripts/write-if-changed.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { transpile } from "../../src/index.js";
import type { TargetName } from "../../src/lua/targets.js";
import type { Kernel, VmName } from "./kernels.js";

const benchFolder = fileURLToPath(new URL("..", import.meta.url));

/** What is used of typescript-to-lua, whose own types are there only once it is installed. */
interface Peer {
  transpileString(
    source: string,
    options: object,
  ): { diagnostics: { messageText: unknown }[]; file?: { lua?: string } };
}

function pathOf({ name }: Kernel, file: string): string {
  return join(benchFolder, "kernels", name, file);
}

/** A line that ends in a comment such as `-- 5.4: code` is replaced with that code on that VM. */
function readFor(vm: VmName, path: string): string {
  return readFileSync(path, "utf8").replace(
    /^( *).* (?:--|\/\/) ([\w.]+): (.*)$/gm,
    (line, indent: string, name: string, code: string) => (name === vm ? indent + code : line),
  );
}

/** `name.VM.lua` where the VM calls for code of its own, and otherwise `name.lua`. */
export function idiomaticScript(kernel: Kernel, vm: VmName): string {
  const own = pathOf(kernel, `${kernel.name}.${vm}.lua`);
  return readFor(vm, existsSync(own) ? own : pathOf(kernel, `${kernel.name}.lua`));
}

export function moonbeanScript(kernel: Kernel, target: TargetName): string {
  const path = `${kernel.name[0].toUpperCase()}${kernel.name.slice(1)}.java`;
  const { files, diagnostics } = transpile([{ path, text: readFileSync(pathOf(kernel, path), "utf8") }], {
    target,
    bundle: true,
  });
  const main = files.find((file) => file.path === "main.lua");
  if (!main) throw new Error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join(""));
  return main.text;
}

function loadPeer(): Peer {
  if (!existsSync(join(benchFolder, "node_modules", "typescript-to-lua"))) {
    execSync("npm ci --ignore-scripts --no-audit --no-fund", {
      cwd: benchFolder,
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
  return createRequire(import.meta.url)("typescript-to-lua") as Peer;
}

/** Undefined where typescript-to-lua cannot compile the kernel: it has no bit operations for Lua 5.1. */
export function peerScript(kernel: Kernel, vm: VmName): string | undefined {
  if (kernel.usesBits && vm === "5.1") return undefined;
  // Its Luau target writes bit operators, which Luau lacks. Its 5.2 target calls `bit32`, which Luau has.
  const luaTarget = { "5.4": "5.4", luajit: "JIT", "5.1": "5.1", luau: kernel.usesBits ? "5.2" : "Luau" }[vm];
  const options = {
    luaTarget,
    luaLibImport: "inline",
    noImplicitSelf: true,
    strict: true,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipLibCheck: true,
  };
  const source = readFor(vm, pathOf(kernel, `${kernel.name}.ts`));
  // Compiling takes longer than the runs do. Installing another version empties this folder.
  const digest = createHash("sha256")
    .update(JSON.stringify([source, options]))
    .digest("hex");
  const cached = join(benchFolder, "node_modules", ".cache", `${digest}.lua`);
  if (!existsSync(cached)) {
    const { diagnostics, file } = loadPeer().transpileString(source, options);
    if (diagnostics.length > 0 || !file?.lua) {
      throw new Error(
        `typescript-to-lua rejects ${kernel.name}: ${JSON.stringify(diagnostics.map(({ messageText }) => messageText))}`,
      );
    }
    writeIfChanged(cached, file.lua);
  }
  return `local kernel = (function()\n${readFileSync(cached, "utf8")}\nend)()\nprint(kernel.run(tonumber((...))))\n`;
}
