// Roblox itself cannot run here. This is real Luau with the mock in fixtures/roblox.lua.
import { expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { readTree } from "../support/folders.js";
import { runLua, vms } from "../support/vms.js";
import { fixture, start } from "./support.js";

const luau = vms.find(({ name }) => name === "luau")!;

type Files = Record<string, string>;

interface RojoNode {
  $className?: string;
  $path?: string;
}

function instance(name: string, className: string, ...rest: string[]) {
  return `{ name = "${name}", className = "${className}",\n${rest.join(",\n")} }`;
}

/** Rojo makes a script of a Lua file and a folder of a folder, and leaves out files of a kind that it does not know. */
function instanceAt(name: string, path: string, files: Files): string {
  if (path in files) {
    const className = /\.server\.lua$/.test(path)
      ? "Script"
      : /\.client\.lua$/.test(path)
        ? "LocalScript"
        : "ModuleScript";
    return instance(name, className, `chunk = function(...)\n${files[path]}\nend`);
  }
  const inside = Object.keys(files).filter((file) => file.startsWith(`${path}/`) && file.endsWith(".lua"));
  expect(inside, path).not.toEqual([]);
  const entries = new Set(inside.map((file) => file.slice(path.length + 1).split("/")[0]));
  return instance(
    name,
    "Folder",
    ...[...entries].map((entry) => instanceAt(entry.split(".")[0], `${path}/${entry}`, files)),
  );
}

function instanceFor(name: string, node: RojoNode, files: Files): string {
  if (node.$path) return instanceAt(name, node.$path, files);
  const children = Object.entries(node).filter(([key]) => !key.startsWith("$"));
  return instance(name, node.$className ?? name, ...children.map(([key, child]) => instanceFor(key, child, files)));
}

test("the template's server and client play together", async () => {
  const files = readTree(await start("roblox", "coins"));
  const { name, tree } = JSON.parse(files["default.project.json"]);
  const result = await runLua(luau, {
    "main.lua": fixture("play-roblox.lua"),
    "roblox.lua": fixture("roblox.lua"),
    "tree.lua": `return ${instanceFor(name, tree, files)}`,
  });
  const lines = [
    "ground\t0 coins\tshown\t0",
    "ann\t1 coin\thidden\t0",
    "too soon\t1 coin\thidden\t0",
    "bob\t1 coin\thidden\t5",
    "ann\t2 coins\thidden\t10",
    "rejoined\t1 coin\thidden\t15",
  ];
  expect(result).toEqual({ stdout: `${lines.join("\n")}\n`, stderr: "", status: 0 });
});

test("everyday programs use data stores, remotes, interfaces, tweens and raycasts", async () => {
  const java = Object.fromEntries(
    ["Bank", "Shop", "Laser"].map((name) => [`${name}.java`, fixture(`roblox/${name}.java`)]),
  );
  java["Main.java"] = "class Main { void main() { Bank.start(); Laser.start(); Shop.start(); Laser.watch(); } }";
  const { "main.lua": program } = luaFor(java, { target: "luau", bundle: true });
  const result = await runLua(luau, {
    "main.lua": fixture("roblox/play.lua"),
    "roblox.lua": fixture("roblox.lua"),
    "program.lua": `return function(...)\n${program}\nend`,
  });
  const lines = [
    "attempt 1: 502: API Services rejected request",
    "coins\t10",
    "Sword\t0\tBought\t2",
    "Shield\t1\tToo dear\t2",
    "open: Completed",
    "missed",
    "Ann hit Wall for 10.0, smoke",
    "saved\tuser7000000000\t2\tSword,Sword\t7000000000",
  ];
  expect(result).toEqual({ stdout: `${lines.join("\n")}\n`, stderr: "", status: 0 });
});

test("no server code reaches the modules that clients get, even from an interface's only implementation", () => {
  const java = {
    "shared/Rule.java": `package shared;
      public interface Rule { String apply(); static String twice(Rule rule) { return rule.apply() + rule.apply(); } }`,
    "server/Hidden.java": `package server;
      public class Hidden implements shared.Rule {
        public String apply() { return "secret"; }
        public static void start() {
          print(shared.Rule.twice(new Hidden()));
          java.util.List.of("a", "b").forEach(name -> print(name + "secret"));
        }
      }`,
  };
  const { "server/Hidden.lua": server, ...others } = luaFor(java, { target: "luau", requireStyle: "roblox" });
  expect(server).toContain("secret");
  for (const [path, text] of Object.entries(others)) expect(text, path).not.toMatch(/secret|"server"/);
});
