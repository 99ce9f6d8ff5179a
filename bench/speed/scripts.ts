import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { writeIfChanged } from "../../scripts/write-if-changed.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { transpile } from "../../src/index.js";
import type { TargetName } from "../../src/lua/targets.js";
import type { Program } from "./programs.js";
import type { Dialect } from "./vms.js";

const benchFolder = fileURLToPath(new URL("..", import.meta.url));

/** The entry point among them is `main.lua`. */
export type Files = readonly { readonly path: string; readonly text: string }[];

/** What is used of typescript-to-lua, whose own types are there only once it is installed. */
interface Peer {
  transpileString(
    source: string,
    options: object,
  ): { diagnostics: { messageText: unknown }[]; file?: { lua?: string } };
}

function pathOf({ group, name }: Program, file: string): string {
  return join(benchFolder, group, name, file);
}

/** A line that ends in a comment such as `-- 5.4: code` is replaced with that code on that VM. */
function readFor(vm: Dialect, path: string): string {
  return readFileSync(path, "utf8").replace(
    /^( *).* (?:--|\/\/) ([\w.]+): (.*)$/gm,
    (line, indent: string, name: string, code: string) => (name === vm ? indent + code : line),
  );
}

/** `name.VM.lua` where the VM calls for code of its own, and otherwise `name.lua`. */
export function idiomaticScript(program: Program, vm: Dialect): string {
  const own = pathOf(program, `${program.name}.${vm}.lua`);
  return readFor(vm, existsSync(own) ? own : pathOf(program, `${program.name}.lua`));
}

/** Luau's own command takes only a path from the requiring file, where engines take a dotted name. */
function withRelativeRequires({ path, text }: Files[number]): Files[number] {
  const relative = (name: string): string => posix.relative(posix.dirname(path), name.replaceAll(".", "/"));
  return { path, text: text.replace(/\brequire\("([^"]+)"\)/g, (_, name: string) => `require("./${relative(name)}")`) };
}

export function moonbeanFiles(program: Program, target: TargetName, bundle: boolean): Files {
  const path = `${program.name[0].toUpperCase()}${program.name.slice(1)}.java`;
  const sources = [{ path, text: readFileSync(pathOf(program, path), "utf8") }];
  const { files, diagnostics } = transpile(sources, { target, bundle });
  if (!files.some((file) => file.path === "main.lua"))
    throw new Error(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join(""));
  return target === "luau" && !bundle ? files.map(withRelativeRequires) : files;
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
export function peerScript(program: Program, vm: Dialect): string | undefined {
  if (program.usesBits && vm === "5.1") return undefined;
  // Its Luau target writes bit operators, which Luau lacks. Its 5.2 target calls `bit32`, which Luau has.
  const luaTarget = { "5.4": "5.4", luajit: "JIT", "5.1": "5.1", luau: program.usesBits ? "5.2" : "Luau" }[vm];
  const options = {
    luaTarget,
    luaLibImport: "inline",
    noImplicitSelf: true,
    strict: true,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipLibCheck: true,
  };
  const source = readFor(vm, pathOf(program, `${program.name}.ts`));
  // Compiling takes longer than the runs do. Installing another version empties this folder.
  const digest = createHash("sha256")
    .update(JSON.stringify([source, options]))
    .digest("hex");
  const cached = join(benchFolder, "node_modules", ".cache", `${digest}.lua`);
  if (!existsSync(cached)) {
    const { diagnostics, file } = loadPeer().transpileString(source, options);
    if (diagnostics.length > 0 || !file?.lua) {
      throw new Error(
        `typescript-to-lua rejects ${program.name}: ${JSON.stringify(diagnostics.map(({ messageText }) => messageText))}`,
      );
    }
    writeIfChanged(cached, file.lua);
  }
  return `local kernel = (function()\n${readFileSync(cached, "utf8")}\nend)()\nprint(kernel.run(tonumber((...))))\n`;
}
