// Preloaded into a build, this writes the process's peak resident size in kB to descriptor 3.
import { writeSync } from "node:fs";
import process from "node:process";
import { isMainThread } from "node:worker_threads";

if (isMainThread) process.on("exit", () => writeSync(3, `${process.resourceUsage().maxRSS}`));
