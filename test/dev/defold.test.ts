// Defold itself is not run. Its hot reload runs a module's code again, and so does the host here.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DefoldOutput } from "../../src/cli/dev/defold.js";
import { DevelopmentBuilder } from "../../src/driver/development/builder.js";
import { runLua, vms } from "../support/vms.js";

const counter = (step: number, parent = "Object") => `package game;
  public class Counter extends lua.defold.Script {
      static class Helper extends ${parent} { }
      static Object helper = new Helper();
      static int total = 100;
      int own;
      protected void update(double dt) { IO.println((total += ${step}) + " " + ++own); }
  }`;

const host = `local engine = require("defold")
  engine.add("/counter", "out/game/Counter.script")
  engine.frame(1)
  assert(require("out.game.Counter").total == 101)
  for _, version in ipairs({ "second", "fourth", "fifth" }) do
      local ok, failure = pcall(dofile, version .. ".lua")
      if ok then engine.frame(1) else print(failure) end
  end`;

test.each(vms.filter(({ name }) => name === "luajit"))("reloading main.lua keeps the state, on $name", async (vm) => {
  const [builder, output] = [new DevelopmentBuilder(), new DefoldOutput()];
  const [first, second, , fourth, fifth] = [counter(1), counter(10), counter(20), counter(20), counter(5, "Error")].map(
    (text) =>
      output.filesAfter(
        builder.build([{ path: "Counter.java", text }], { modulePrefix: "out." }, false).output!,
        "out.",
      ),
  );
  const files = {
    ...Object.fromEntries(first.map(({ path, text }) => [`out/${path}`, text])),
    ...Object.fromEntries(
      Object.entries({ second, fourth, fifth }).map(([name, [main]]) => [`${name}.lua`, main.text]),
    ),
  };
  // Defold's build fails on a module that is required and missing, even in code that never runs.
  const required = Object.values(files).flatMap((text) => [...text.matchAll(/\brequire\("([^"]+)"/g)]);
  expect(new Set(required.map(([, name]) => name))).toEqual(new Set(["out.main", "out.moonbean.agent"]));
  const mock = readFileSync(new URL("../engines/fixtures/defold.lua", import.meta.url), "utf8");
  expect(await runLua(vm, { ...files, "defold.lua": mock, "main.lua": host })).toEqual({
    stdout: "101 1\n111 2\n131 3\nrestart the game: game.Counter.Helper has a new superclass\n",
    stderr: "",
    status: 0,
  });
});
