import { expect, test } from "vitest";
import type { Options } from "../../src/driver/options.js";
import { Rebuilder } from "../../src/driver/rebuild/rebuilder.js";
import { transpile } from "../../src/index.js";
import { runLua, vms } from "../support/vms.js";

const others = [
  { path: "game/Boss.java", text: "package game; public class Boss { public int health = 99; }" },
  { path: "game/Bat.java", text: "package game; public class Bat { public void fly() {} public void rest() {} }" },
];

const program = (code: string) => [
  ...others,
  {
    path: "Test.java",
    text: `public class Test { public static void main(String[] args) throws Exception { ${code} } }`,
  },
];

function build(code: string, options: Options = {}) {
  const { files, diagnostics } = transpile(program(code), options);
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

const computed = `
  Class<?> type = Class.forName("game.".concat("Boss"));
  System.out.println(type.getField("health").get(type.getConstructor().newInstance()));`;

test("a computed name needs the setting, which the failure names", async () => {
  const hint = 'game.Boss is not known to reflection; add it to "reflect" in moonbean.json';
  expect((await runLua(vms[0], build(computed))).stderr).toContain(hint);
  expect((await runLua(vms[0], build(computed, { reflect: ["game.*"] }))).stdout).toBe("99\n");
});

test("a class with no description gives no empty answer", async () => {
  const code = "Runnable task = () -> {}; System.out.println(task.getClass().getDeclaredFields().length);";
  expect((await runLua(vms[0], build(code))).stderr).toMatch(
    /LinkageError: .* the fields of Test\$\$Lambda.*"reflect"/,
  );
});

test("a misspelt entry of the setting is an error", () => {
  expect(() => build("", { reflect: ["game.Bos"] })).toThrow('"reflect" lists game.Bos, but there is no such class');
});

test("only the classes and the members that a call can ask for are described", () => {
  const code = 'Object bat = new game.Bat(); bat.getClass().getMethod("fly").invoke(bat); new game.Boss().getClass();';
  const lua = build(code, { bundle: true })["main.lua"];
  expect(lua.match(/(Bat|Boss)\.__(fields|methods|constructors)/g)).toEqual(["Bat.__methods"]);
  expect(lua).not.toContain('"rest"');
});

test("names and type tests need no description", () => {
  const code = "System.out.println(game.Bat.class.isInstance(args) + args.getClass().getSimpleName());";
  expect(build(code, { bundle: true, reflect: ["*"] })["main.lua"]).not.toMatch(/descriptionOf|__header/);
});

test("a rebuild follows the classes that a body reflects on", () => {
  const rebuilder = new Rebuilder();
  for (const code of ["game.Bat.class.getFields();", "game.Boss.class.getFields()[0].get(new game.Boss());"])
    expect(rebuilder.build(program(code), {})).toEqual(transpile(program(code)));
});
