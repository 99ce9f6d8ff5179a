// Builds dist/. With --declarations it adds the API's types, which take longer and which only a published package needs.
import { fileURLToPath } from "node:url";
import { bundlePackage } from "./build/bundle.js";
import { saveCodeCache } from "./build/code-cache.js";
import { writeFolder } from "./build/write-folder.js";

const files = await bundlePackage();
if (process.argv.includes("--declarations")) {
  const { declarePackage } = await import("./build/declarations.js");
  for (const [path, text] of declarePackage()) files.set(path, text);
}
// With this file, `init` pins the version. Without it, the version may not be in any registry, so `init` packs a copy.
if (process.env.npm_command === "publish" && !process.env.npm_config_dry_run) files.set("published", "");
const dist = fileURLToPath(new URL("../dist", import.meta.url));
writeFolder(dist, files);
saveCodeCache(dist);
