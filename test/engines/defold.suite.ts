// Defold itself is not run. These tests use the mock in fixtures/defold.lua, and the rules that its build has.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import luaparse from "luaparse";
import { describe, expect, test } from "vitest";
import { checkSources } from "../../src/driver/check-sources.js";
import { luaFor } from "../compiler/support.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree, type Tree } from "../support/folders.js";
import { runLua, vms } from "../support/vms.js";
import { fixture, moonbean, start } from "./support.js";

// Defold has LuaJIT, and Lua 5.1 in a browser.
const defoldVms = vms.filter(({ name }) => name === "luajit" || name === "lua5.1");

function build(sources: Tree, bundle: boolean): Tree {
  const files = Object.entries(luaFor(sources, { bundle, modulePrefix: "out." }));
  return Object.fromEntries(files.map(([path, text]) => [`out/${path}`, text]));
}

/** The files that a file requires. It fails on any other use of `require`, which Defold's scan would miss. */
function requiredBy(text: string): string[] {
  const names: string[] = [];
  let mentions = 0;
  luaparse.parse(text, {
    luaVersion: "5.1",
    onCreateNode(node) {
      if (node.type === "Identifier" && node.name === "require") mentions++;
      if (node.type !== "CallExpression" || node.base.type !== "Identifier" || node.base.name !== "require") return;
      if (node.arguments[0].type === "StringLiteral") names.push(node.arguments[0].raw.slice(1, -1));
    },
  });
  expect(names).toHaveLength(mentions);
  return names.map((name) => `${name.replaceAll(".", "/")}.lua`);
}

test.each([false, true])("every require is a literal path from the root, with no cycle (bundle: %s)", (bundle) => {
  const sources = {
    "a/Hen.java": `package a;
      public class Hen extends lua.defold.Script {
        public static b.Egg last = new b.Egg();
        protected void update(double dt) { print(String.format("%x %s", Double.doubleToLongBits(dt), last.hatch())); }
      }`,
    "b/Egg.java": "package b; public class Egg { public a.Hen hatch() { a.Hen.last = null; return new a.Hen(); } }",
  };
  const graph = new Map(Object.entries(build(sources, bundle)).map(([path, text]) => [path, requiredBy(text)]));
  function visit(path: string, trail: string[]) {
    expect(trail).not.toContain(path);
    expect([...graph.keys()]).toContain(path);
    for (const next of graph.get(path)!) visit(next, [...trail, path]);
  }
  for (const path of graph.keys()) visit(path, []);
  expect(graph.get("out/a/Hen.script")).toEqual(["out/main.lua"]);
});

test("the template's files name each other, and its player follows the keys", async () => {
  const project = await start("defold", "walk");
  expect(await moonbean(project, "package")).toMatchObject({
    stderr: expect.stringContaining("a Defold game"),
    status: 2,
  });
  const files = readTree(project);
  const resources = Object.keys(files).filter((path) => path.startsWith("main/"));
  const named = resources.flatMap((path) => [...files[path].matchAll(/"\/(?!builtins)(.*\..*)"/g)].map(([, to]) => to));
  expect(named).toEqual(expect.arrayContaining(["out/game/Player.script", "out/game/Hud.gui_script"]));
  expect(Object.keys(files)).toEqual(expect.arrayContaining([...named, ".defignore", "ide/lua/defold/Go.java"]));
  const output = Object.entries(files).filter(([path]) => path.startsWith("out/"));
  const play = `local engine = require("defold")
    local player = engine.add("/player", "out/game/Player.script")
    engine.add("/hud#gui", "out/game/Hud.gui_script")
    engine.call("init")
    engine.input("right", { value = 1 })
    engine.input(nil, { x = 5 })
    engine.frame(0.5)
    engine.frame(0.5)
    print(player.position)`;
  const host = { "defold.lua": fixture("defold.lua"), "main.lua": play };
  const result = await runLua(defoldVms[0], { ...Object.fromEntries(output), ...host });
  expect(result).toEqual({ stdout: "distance\t0 m\ndistance\t3 m\nvmath.vector3(120, 0, 0)\n", stderr: "", status: 0 });
});

describe.each([false, true])("the tour (bundle: %s)", (bundle) => {
  const java = fixture("DefoldTour.java");
  let built: Tree | undefined;
  const files = () => (built ??= build({ "tour/DefoldTour.java": java }, bundle));

  test("declares its properties with literals, one to a line, as Defold's build needs", () => {
    expect(files()["out/tour/DefoldTour/Bat.script"].match(/^go\.property.*/gm)).toEqual([
      'go.property("health", 10)',
      'go.property("wing_span", -1.5)',
      'go.property("asleep", true)',
      'go.property("colour", hash("black"))',
      'go.property("home", vmath.vector3(1, 2, 3))',
      'go.property("target", msg.url())',
      'go.property("skin", resource.atlas("/bat.atlas"))',
    ]);
    expect(files()).not.toHaveProperty(["out/tour/DefoldTour/Creature.script"]);
  });

  test.each(defoldVms)("gets its callbacks, and shares its properties with the engine, on $name", async (vm) => {
    const host = { "defold.lua": fixture("defold.lua"), "main.lua": fixture("play-defold-tour.lua") };
    const { stdout, ...rest } = await runLua(vm, { ...files(), ...host });
    const thrownAt = java.split("\n").findIndex((line) => line.includes("throw new")) + 1;
    expect(rest).toEqual({ stderr: "", status: 0 });
    expect(stdout.trimEnd().split("\n")).toEqual([
      "idle\tnil",
      "hit\t7",
      "init\t10\t-1.5\ttrue\thash: [black]\tvmath.vector3(1, 2, 3)",
      "init\t20\t-1.5\tfalse\thash: [black]\tvmath.vector3(1, 2, 3)",
      "seen from outside\t7",
      "input\t10\t2.0",
      "healed\t99",
      "timer\t2.0",
      "paint\t0.5\t11\ttrue\ttrue",
      "java.lang.IllegalStateException: gone",
      `\tat tour.DefoldTour$Bat.onFinal(DefoldTour.java:${thrownAt})`,
    ]);
  });
});

test.each([
  ["class A extends Script { A(int n) {} }", "A must have a constructor with no parameters"],
  ["class A { class B extends GuiScript {} }", "B must be static"],
  ["class A extends GuiScript { @Property int n = 1; }", "must be in a class that extends Script"],
  ["class A extends Script { @Property final int n = 1; }", "cannot be static or final"],
  ["class A extends Script { @Property int n; }", "needs a default"],
  ['class A extends Script { @Property String text = "a"; }', "needs a default"],
  ["class A extends Script { @Property double n = 1 / 0.0; }", "needs a default"],
  ["class A extends Script { @Property int n = 1; } class B extends A { @Property int n = 2; }", "an earlier one"],
])("%s is refused", (java, problem) => {
  const diagnostics = checkSources([{ path: "A.java", text: `import lua.defold.*; ${java}` }]);
  expect(diagnostics).toMatchObject([{ code: "bad-defold-script", message: expect.stringContaining(problem) }]);
});

test("95% of the declared functions and constants are bound", () => {
  const declarations = readFileSync(join(projectRoot, "node_modules/@ts-defold/types/index.d.ts"), "utf8");
  const declared = declarations.split(/^declare namespace /m).flatMap((text) => {
    const members = text.matchAll(/^\t(?:export )?(?:function (\w+)|let ([A-Z_\d]+):)/gm);
    return [...members].map(([, name, constant]) => `${text.split(" ")[0]}.${name ?? constant}`);
  });
  const bound = Object.values(readTree(join(projectRoot, "runtime/java/lua/defold"))).flatMap((text) => {
    const members = text.matchAll(/(?:@Name\("(\w+)"\)\s+)?public static [^(;=]* (\w+)[(;]/g);
    return [...members].map(([, luaName, name]) => `${/@Extern\("(.*)"\)/.exec(text)?.[1]}.${luaName ?? name}`);
  });
  const names = new Set(declared);
  const unbound = [...names].filter((name) => !bound.includes(name));
  expect(names.size).toBeGreaterThan(700);
  expect(unbound.length / names.size, unbound.join(" ")).toBeLessThan(0.05);
});
