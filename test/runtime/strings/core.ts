import { join } from "node:path";
import { targetNamed } from "../../../src/lua/targets.js";
import { projectRoot } from "../../support/bundle-script.js";
import { readTree } from "../../support/folders.js";
import type { Result } from "../../support/process.js";
import { type RunOptions, runLua, type Vm } from "../../support/vms.js";

const core = readTree(join(projectRoot, "runtime/lua"));
const files = [
  "number-host",
  "string-ascii",
  "string-encoding",
  "string-budget",
  "string-cache",
  "string-wide",
  "string-index",
  "string-search",
  "string-split",
  "host-output",
  "host-system",
];

const helpers = `
Faults = {
    stringIndex = function(...) error("index " .. table.concat({ ... }, " "), 0) end,
    stringRange = function(...) error("range " .. table.concat({ ... }, " "), 0) end,
}

function fault(...)
    return (select(2, pcall(...)))
end

function show(value)
    print(type(value) == "string" and table.concat({ string.byte(value, 1, -1) }, ",") or tostring(value))
end
`;

/** Runs a script with the string and host definitions as globals, so that it can replace some. */
export function runWithCore(vm: Vm, script: string, options?: RunOptions): Promise<Result> {
  const { bits, integers } = targetNamed(vm.target);
  const sources = ["", `${bits}/`, `${integers}/`].flatMap((folder) =>
    files.map((file) => core[`${folder}${file}.lua`] ?? ""),
  );
  const definitions = sources.join("\n").replace(/^local /gm, "");
  return runLua(vm, { "main.lua": definitions + helpers + script }, options);
}
