import { expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { runLua, vms } from "../support/vms.js";
import { expressionProgram } from "./random-expressions.js";
import { luaFor } from "./support.js";

const COUNT = 500;

const cases = vms.flatMap((vm, index) => [
  { vm, target: vm.target, seed: index, optimize: index % 3 > 0 },
  { vm, target: "portable" as const, seed: 100 + index, optimize: index % 3 !== 1 },
]);

test.concurrent.each(sample(cases, 5))(
  "$target on $vm.name computes what the compiler folds",
  async ({ vm, seed, ...options }) => {
    const program = expressionProgram(seed, COUNT);
    const { stdout, stderr } = await runLua(vm, luaFor({ "Expressions.java": program }, { ...options, bundle: true }));
    const statements = program.split("\n").filter((line) => line.startsWith("System"));
    const lines = stdout.trimEnd().split("\n");
    expect(stderr).toBe("");
    expect(lines).toHaveLength(COUNT);
    expect(
      lines.flatMap((line, index) => (new Set(line.split(" ")).size > 1 ? `${line} from ${statements[index]}` : [])),
    ).toEqual([]);
  },
);
