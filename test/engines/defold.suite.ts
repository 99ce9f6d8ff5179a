// Defold itself is not run. This holds the recipe in docs/engines/defold.md to the rules that its build has for `require`.
import luaparse from "luaparse";
import { expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { runLua, vms } from "../support/vms.js";
import { asFile, snippets } from "./snippets.js";

const [[java], [config], [script]] = ["java", "json", "lua"].map((language) => snippets("engines/defold.md", language));
const { out, target, modulePrefix } = JSON.parse(config);

function project(sources: Record<string, string>): Record<string, string> {
  const modules = Object.entries(luaFor(sources, { target, modulePrefix }));
  return Object.fromEntries(modules.map(([path, text]) => [`${out}/${path}`, text]));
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

test("every require is a literal that names a file from the project's root, with no cycle", () => {
  const files = project({
    ...asFile(java),
    "a/Hen.java": `package a;
      public class Hen {
        public static b.Egg last = new b.Egg();
        public static void main(String[] args) { print(String.format("%x %s", Double.doubleToLongBits(args.length), last.hatch())); }
      }`,
    "b/Egg.java": "package b; public class Egg { public a.Hen hatch() { a.Hen.last = null; return new a.Hen(); } }",
  });
  const graph = new Map(
    Object.entries({ ...files, "mover.script": script }).map(([path, text]) => [path, requiredBy(text)]),
  );
  function visit(path: string, trail: string[]) {
    expect(trail).not.toContain(path);
    expect([...graph.keys()]).toContain(path);
    for (const next of graph.get(path)!) visit(next, [...trail, path]);
  }
  for (const path of graph.keys()) visit(path, []);
  expect(graph.get(`${out}/a/Hen.lua`)!.length).toBeGreaterThan(1);
});

// Defold has LuaJIT, and Lua 5.1 in a browser.
test.each(vms.filter(({ name }) => name === "luajit" || name === "lua5.1"))(
  "the script moves its object on $name",
  async (vm) => {
    const host = `local position = { x = 10, y = 0, z = 0 }
    go = {
        get_position = function() return { x = position.x, y = position.y, z = position.z } end,
        set_position = function(new) position = new end,
    }
    require("script")
    local self = {}
    init(self)
    update(self, 0.5)
    print(position.x)`;
    const result = await runLua(vm, { ...project(asFile(java)), "script.lua": script, "main.lua": host });
    expect(result).toEqual({ stdout: "70\n", stderr: "", status: 0 });
  },
);
