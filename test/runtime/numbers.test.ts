import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Target, targetNamed } from "../../src/lua/targets.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree } from "../support/folders.js";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";

const core = readTree(join(projectRoot, "runtime/lua"));
const fixture = (name: string) => readFileSync(join(projectRoot, "test/runtime/numbers", name), "utf8");
const allCases = fixture("cases.txt").trimEnd().split("\n");
const functionOf = (line: string) => line.slice(0, line.indexOf(" "));

/** What the compiler writes as operators where a `long` is native. */
const longOperators = /^long(Add|Sub|Mul|Neg|And|Or|Xor|Not|Shl|Ushr|Less|LessEqual)$/;

function definitionsFor(target: Target) {
  const definitions = new Map<string, string>();
  for (const folder of ["", target.bits, target.integers]) {
    for (const [, text] of Object.entries(core).filter(([path]) => path.replace(/\/?[^/]*$/, "") === folder)) {
      for (const definition of text.replace(/^\s*--.*$/gm, "").split(/^local /m)) {
        const name = /^(?:function )?(\w+)/.exec(definition)?.[1];
        if (name) definitions.set(name, definition);
      }
    }
  }
  return definitions;
}

/** A module of the named definitions, each after those that it mentions. */
function link(target: Target, names: string[]) {
  const definitions = definitionsFor(target);
  const reached = new Set<string>();
  const body: string[] = [];
  const visit = (name: string) => {
    const definition = definitions.get(name);
    if (definition === undefined || name === "Faults" || reached.has(name)) return;
    reached.add(name);
    definition.match(/(?<![.\w])\w+/g)?.forEach(visit);
    body.push(definition);
  };
  names.forEach(visit);
  return `local Faults = { divisionByZero = function() error("fault", 0) end }
    local ${[...reached].join(", ")}
    ${body.join("\n")}
    return { ${names.map((name) => `${name} = ${name}`).join(", ")} }`;
}

describe.each(sample(vms, 3, "numbers"))("$name", (vm) => {
  test.each([
    { name: vm.target, floatInts: false },
    { name: "portable", floatInts: false },
    { name: "portable", floatInts: true },
  ] as const)(
    "computes as the JVM does on the target $name, with ints as floats: $floatInts",
    async ({ name, floatInts }) => {
      const target = targetNamed(name);
      const cases = allCases.filter((line) => target.integers !== "int64" || !longOperators.test(functionOf(line)));
      const files = {
        "main.lua": fixture("check.lua"),
        "core.lua": link(target, ["joinInts", ...new Set(cases.map(functionOf))]),
        "cases.lua": `return [[${cases.join("\n")}]]`,
        "options.lua": `return { portable = ${name === "portable"}, floatInts = ${floatInts} }`,
      };
      const result = await runLua(vm, files, { forbidGlobals: true });
      expect(result).toEqual({ stdout: `${cases.length} cases\n`, stderr: "", status: 0 });
    },
  );

  test("takes a seed of 48 bits, and entropy only where there are files", async () => {
    const main = `local core = require("core")
      local seed, entropy = core.randomSeed(), core.readEntropy(16)
      local device = io and io.open and io.open("/dev/urandom", "rb")
      print(seed % 1 == 0 and seed >= 0 and seed < 2 ^ 48, (entropy and #entropy) == (device and 16))`;
    const files = { "main.lua": main, "core.lua": link(targetNamed("portable"), ["randomSeed", "readEntropy"]) };
    expect(await runLua(vm, files, { forbidGlobals: true })).toEqual({ stdout: "true\ttrue\n", stderr: "", status: 0 });
  });
});
