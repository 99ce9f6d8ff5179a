// Defold itself is not run. Its hot reload runs a module's code again, and so does the host here.
import { expect, test } from "vitest";
import { DefoldOutput } from "../../src/cli/dev/defold.js";
import { DevelopmentBuilder } from "../../src/driver/development/builder.js";
import { runLua, vms } from "../support/vms.js";

const counter = (step: number, parent = "Object") => `package game;
  public class Counter extends ${parent} {
      static int total = 100;
      int own;
      public String add() { return (total += ${step}) + " " + ++own; }
  }`;

const host = `go, msg = {}, {}
  local counter = require("out.game.Counter").new()
  print(counter:add())
  for _, version in ipairs({ "second", "fourth", "fifth" }) do
      local ok, failure = pcall(dofile, version .. ".lua")
      print(ok and counter:add() or failure)
  end`;

test.each(vms.filter(({ name }) => name === "luajit"))("reloading main.lua keeps the state, on $name", async (vm) => {
  const [builder, output] = [new DevelopmentBuilder(), new DefoldOutput()];
  const [first, second, , fourth, fifth] = [counter(1), counter(10), counter(20), counter(20), counter(5, "Error")].map(
    (text) => output.filesAfter(builder.build([{ path: "Counter.java", text }], {}, false).output!, "out."),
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
  expect(await runLua(vm, { ...files, "main.lua": host })).toEqual({
    stdout: "101 1\n111 2\n131 3\nrestart the game: game.Counter has a new superclass\n",
    stderr: "",
    status: 0,
  });
});
