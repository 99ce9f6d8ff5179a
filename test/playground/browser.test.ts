// The tests share one page, so that the compiler warms up once. MOONBEAN_SCREENSHOTS names a folder for pictures.
import { existsSync, readFileSync } from "node:fs";
import type { Server } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer, { type Browser, type Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { serveSite } from "../../playground/tools/server.js";
import { buildSite } from "../../playground/tools/site.js";
import { transpile } from "../../src/index.js";
import { makeFolder, removeFolder } from "../support/folders.js";
import { chromium } from "./chromium.js";

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 740 };

let browser: Browser;
let page: Page;
let server: Server;
let url: string;
let folder: string;
const requests: string[] = [];
const faults: string[] = [];

const textOf = (selector: string) => page.$eval(selector, (element) => element.textContent);
const textsOf = (selector: string) => page.$$eval(selector, (all) => all.map((one) => one.textContent.trim()));
const linkTo = (source: string) => `#code=${Buffer.from(source).toString("base64url")}`;
const program = (body: string) => `void main() {\n${body}\n}\n`;
/** What JDK 25 printed for an example. */
const expectedOf = (name: string) => readFileSync(new URL(`expected/${name}.txt`, import.meta.url), "utf8");

async function until(selector: string, pattern: RegExp) {
  const matches = (selector: string, source: string) =>
    RegExp(source).test(document.querySelector(selector).textContent);
  await page.waitForFunction(matches, { polling: 100 }, selector, pattern.source);
}

async function outcome() {
  await until("#status", /[^…]$/);
  return { status: await textOf("#status"), output: await textOf("#output") };
}

async function follow(fragment: string) {
  await page.evaluate(async (fragment) => {
    const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    location.hash = fragment;
    await changed;
  }, fragment);
}

async function run(source: string) {
  await follow(linkTo(source));
  return outcome();
}

async function pressWithControl(key: "a" | "c" | "z" | "Enter") {
  await page.keyboard.down("Control");
  await page.keyboard.press(key);
  await page.keyboard.up("Control");
}

const javaText = async () => (await textsOf("#java .cm-line")).join("\n");
const ownPrograms = () =>
  page.$$eval('optgroup[label="Your programs"] option', (all) => all.map((option) => option.value));
const dimmedPanes = () => page.$$eval(".stale", (all) => all.map((pane) => pane.id));

async function typeProgram(source: string, tab = page) {
  await tab.click("#java .cm-content");
  await tab.keyboard.down("Control");
  await tab.keyboard.press("a");
  await tab.keyboard.up("Control");
  await tab.keyboard.sendCharacter(source);
}

async function clickLine(text: string) {
  const lines = await page.$$("#java .cm-line");
  const index = (await textsOf("#java .cm-line")).findIndex((line) => line.includes(text));
  await lines[index].click();
}

async function photograph(name: string) {
  const pictures = process.env.MOONBEAN_SCREENSHOTS;
  if (pictures) await page.screenshot({ path: join(pictures, `${name}.png`) });
}

describe.skipIf(!chromium)("the playground", () => {
  beforeAll(async () => {
    const site = await buildSite();
    folder = makeFolder(Object.fromEntries(site));
    ({ server, url } = await serveSite(site, 0));
    browser = await puppeteer.launch({
      executablePath: chromium,
      pipe: true,
      // Chromium's own sandbox does not start as root or in most containers.
      args: ["--no-sandbox", "--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      defaultViewport: DESKTOP,
      downloadBehavior: { policy: "allow", downloadPath: folder },
      timeout: 120_000,
    });
    [page] = await browser.pages();
    page.setDefaultTimeout(120_000);
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(url);
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    server?.close();
    if (folder) removeFolder(folder);
  });

  test("opens with an example that has run, showing its own Lua and not the runtime's", async () => {
    expect(await outcome()).toEqual({ status: "Finished", output: expectedOf("Bounce") });
    await until("#lua", /speed/);
  });

  test("highlights the Lua of the selected Java line", async () => {
    await clickLine("speed *= -0.9");
    await page.waitForSelector("#lua .mapped");
    expect(await textsOf("#lua .mapped")).toEqual([expect.stringContaining("0.9")]);
    await clickLine("println");
    expect(await textsOf("#lua .mapped")).toEqual([expect.stringContaining("Frame")]);
  });

  test.for([
    ["desktop", "light", DESKTOP],
    ["desktop", "dark", DESKTOP],
    ["phone", "light", PHONE],
    ["phone", "dark", PHONE],
  ] as const)("fits a %s in the %s scheme", async ([device, scheme, size]) => {
    await page.setViewport(size);
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
    await clickLine("height += speed");
    await photograph(`${device}-${scheme}`);
    const boxes = await page.$$eval("#java, #lua, #output, button, select, input", (all) =>
      all.map((one) => [one.id, one.getBoundingClientRect().toJSON()]),
    );
    const paper = await page.$eval("body", (body) => getComputedStyle(body).backgroundColor);
    await page.setViewport(DESKTOP);

    const outside = boxes.filter(([, box]) => box.right > size.width + 1 || box.bottom > size.height + 1);
    expect(outside).toEqual([]);
    const { java, lua, output } = Object.fromEntries(boxes);
    expect(size === PHONE ? lua.top - java.bottom : lua.left - java.right).toBeGreaterThan(0);
    expect(output.top).toBeGreaterThan(lua.bottom);
    expect(Math.min(java.height, lua.height, output.height)).toBeGreaterThan(120);
    expect(paper === "rgb(255, 255, 255)").toBe(scheme === "light");
  });

  test.for([
    ["Records and patterns", "Shapes"],
    ["Collections and streams", "Loot"],
    ["Exact arithmetic", "Numbers"],
    ["Game of Life", "Life"],
  ])("runs the example %s", async ([title, name]) => {
    await page.select("#example", title);
    expect(await outcome()).toEqual({ status: "Finished", output: expectedOf(name) });
  });

  test("compiles what is typed, marks an error in place, and recovers", async () => {
    await page.click("#java .cm-content");
    await pressWithControl("a");
    await page.keyboard.type("void main() { print(6 * seven); }");
    expect(await outcome()).toEqual({ status: "1 error", output: expect.stringMatching(/^Main.java:1:25: error\[/) });
    expect(await textsOf(".cm-lintRange-error")).toEqual(["seven"]);
    await page.hover(".cm-lintRange-error");
    await page.waitForSelector(".cm-tooltip-lint");
    expect(await textOf(".cm-tooltip-lint")).toContain("seven");
    await photograph("error");

    await page.keyboard.type(" int seven = 7;");
    await pressWithControl("Enter");
    expect(await outcome()).toEqual({ status: "Finished", output: "42\n" });
    expect(await textsOf(".cm-lintRange-error")).toEqual([]);
    await until("#lua", /seven/);
    expect(await page.evaluate(() => location.hash)).toBe(linkTo("void main() { print(6 * seven); } int seven = 7;"));
  });

  test("marks a warning, and shows it above the program's output", async () => {
    await run('@lua.Export("love.udpate") static void update() {}\nvoid main() { print(42); }');
    const output = expect.stringMatching(/^Main.java:1:40: warning\[misspelt-callback\].*\n42\n$/s);
    expect(await outcome()).toEqual({ status: "Finished", output });
    expect(await textsOf(".cm-lintRange-warning")).toEqual(["update"]);
  });

  test("follows the target and the optimise switch, and downloads that bundle", async () => {
    await run(program("int six = 6;\nprint(six ^ 3);"));
    expect(await textOf("#lua")).not.toContain("six ~ 3");
    await page.select("#target", "5.4");
    await page.click("#optimize");
    expect(await outcome()).toEqual({ status: "Finished", output: "5\n" });
    await until("#lua", /six ~ 3/);

    await page.click("#download");
    const file = join(folder, "main.lua");
    await expect.poll(() => existsSync(file) && readFileSync(file, "utf8"), { timeout: 120_000 }).toContain("six ~ 3");
    await page.select("#target", "portable");
    await page.click("#optimize");
  });

  test.for([
    ["loop", 'System.out.print("begun");\nwhile (true) {}', /^begun$/],
    ["output", 'while (true) System.out.println("again");', /not shown/],
  ] as const)("stops an endless %s, and runs it again", async ([, body, printed]) => {
    await follow(linkTo(program(body)));
    for (const isLast of [false, true]) {
      await until("#status", /Running/);
      await until("#output", printed);
      await page.click("#stop");
      expect(await textOf("#status")).toBe("Stopped");
      if (!isLast) await page.click("#run");
    }
    await expect.poll(() => page.workers().length, { timeout: 120_000 }).toBe(1);
  });

  test("reports an uncaught exception by its Java line, and an exit status", async () => {
    const thrower = 'public class Fall {\n void main() {\n throw new IllegalStateException("pit");\n }\n}';
    expect(await run(thrower)).toEqual({
      status: "Exited with status 1",
      output: expect.stringMatching(/IllegalStateException: pit\n\tat Fall.main\(Fall.java:3\)/),
    });
    expect(await run(program("System.exit(3);\nprint(1);"))).toEqual({ status: "Exited with status 3", output: "" });
  });

  test("survives endless recursion and deep nesting", async () => {
    const recursion = "int down(int n) { return down(n + 1) + 1; }";
    const attempt = 'try { print(down(0)); } catch (StackOverflowError e) { print("caught"); }';
    expect(await run(recursion + program(attempt))).toEqual({ status: "Finished", output: "caught\n" });
    expect((await run(program(`print(${"(".repeat(5000)}1${")".repeat(5000)});`))).status).toBe("1 error");
  });

  test("copies a link to the program", async () => {
    await browser.defaultBrowserContext().overridePermissions(url, ["clipboard-read", "clipboard-sanitized-write"]);
    await run(program('print("é???>>>");'));
    await page.click("#share");
    await until("#status", /copied/);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(url + linkTo(program('print("é???>>>");')));
  });

  test("selects all of the Lua, and nothing else, in its pane", async () => {
    await run(program('print("the end");'));
    await page.click("#lua .cm-scroller");
    await pressWithControl("a");
    await page.keyboard.type("x");
    await page.keyboard.press("Backspace");
    await pressWithControl("c");
    const sources = [{ path: "Main.java", text: program('print("the end");') }];
    const [lua] = transpile(sources, { bundle: true }).files;
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(lua.text);
  });

  test("says how to leave the editor by keyboard, and that works", async () => {
    expect(await page.$eval("#keys", (hint) => hint.checkVisibility() && hint.textContent)).toMatch(/Esc and then Tab/);
    await page.click("#java .cm-content");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("target");
  });

  test("shows an unfinished line after much output, and in order with the other stream", async () => {
    const body = `for (int i = 0; i < 1500; i++) System.out.println(i);
      System.out.print("a"); System.err.print("b"); System.out.print("c"); while (true) {}`;
    await follow(linkTo(program(body)));
    await until("#output", /1499\nabc$/);
    await page.click("#stop");
    expect(await dimmedPanes()).toEqual([]);
  });

  test("dims the results of the last program when the next is stopped before it has any", async () => {
    await run(program("print(1);"));
    await page.evaluate(() => {
      const [picker, stop] = ["example", "stop"].map((id) => document.getElementById(id));
      picker.value = "Exact arithmetic";
      picker.dispatchEvent(new Event("change"));
      stop.click();
    });
    expect([await dimmedPanes(), await textOf("#output")]).toEqual([["lua", "output"], "1\n"]);
    await photograph("stopped");
    await page.click("#run");
    expect([(await outcome()).status, await dimmedPanes()]).toEqual(["Finished", []]);
  });

  test("underlines the whole of what is wrong, and wraps the messages on a phone", async () => {
    const wrong = ['"two words"', "1.5f", "2.0 * 3", '"a".trim()', "new Object()", "text(1)", "(long) 2", "missing"];
    await page.setViewport(PHONE);
    const body = wrong.map((value, index) => `int a${index} = ${value};`).join("\n");
    expect((await run(`${program(body)}String text(int i) { return ""; }`)).status).toBe("8 errors");
    const underlined = await page.$$eval("#java .cm-line", (lines) =>
      lines.map((line) => Array.from(line.querySelectorAll(".cm-lintRange"), (part) => part.textContent).join("")),
    );
    const overflow = await page.$eval("#output", (pane) => pane.scrollWidth - pane.clientWidth);
    await photograph("phone-errors");
    await page.setViewport(DESKTOP);
    expect([underlined.filter(Boolean), overflow]).toEqual([wrong, 0]);
  });

  test("shows the first line of a long stack trace", async () => {
    const down = 'void down(int n) { if (n == 0) throw new Error("deep"); down(n - 1); print(n); }\n';
    await run(down + program("for (int i = 0; i < 30; i++) print(i);\ndown(40);"));
    await photograph("trace");
    const gap = await page.$eval("#output", (pane) => {
      return pane.querySelector(".stderr").getBoundingClientRect().top - pane.getBoundingClientRect().top;
    });
    expect(gap).toBeGreaterThanOrEqual(0);
    expect(gap).toBeLessThan(20);
  });

  test("shows the module of a class that has no main method", async () => {
    const { output } = await run("public class Body { double x; public void step(double dt) { x += dt; } }");
    expect(output).toContain("main method");
    await until("#lua", /function Body:step/);
    expect(await page.$eval("#download", (button) => button.disabled)).toBe(true);
  });

  test("gives a program no global that leads out of Lua", async () => {
    const source = `import lua.*;
      @Extern static class Host { static native Chunk load(String code); }
      @Extern static class Chunk { @Operator("()") native String call(); }
      void main() {
          print(Host.load("""
              local names = {}
              for name in pairs(_G) do names[#names + 1] = name end
              for _, library in ipairs({ "io", "os", "debug" }) do
                  for name in pairs(_G[library]) do names[#names + 1] = library .. "." .. name end
              end
              if load(string.dump(function() end)) then names[#names + 1] = "bytecode" end
              table.sort(names)
              return table.concat(names, " ")
              """).call());
      }`;
    const allowed = `_G _VERSION arg assert collectgarbage coroutine debug debug.getinfo debug.traceback error
      getmetatable io io.stderr io.stdout io.write ipairs load math next os os.clock os.date os.difftime os.exit os.time
      pairs pcall print rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall`;
    expect((await run(source)).output.trim().split(" ")).toEqual(allowed.split(/\s+/));
  });

  test("keeps its workers from even its own server, and has loaded only its own files", async () => {
    const fetched = requests.filter((request) => !/^(blob|data):/.test(request));
    expect(fetched.sort()).toEqual([url, `${url}main.js`, `${url}style.css`]);
    let hits = 0;
    server.on("request", () => hits++);
    const attempt = (url: string) => fetch(url).then(String, (error) => error.name);
    expect(await page.workers()[0].evaluate(attempt, url)).toBe("TypeError");
    expect(hits).toBe(0);
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes("Content Security Policy")));
  });

  test("stops the compiler, and starts it again", async () => {
    await page.evaluate(() => ["run", "stop"].forEach((id) => document.getElementById(id).click()));
    expect(await textOf("#status")).toBe("Stopped");
    await expect.poll(() => page.workers().length, { timeout: 120_000 }).toBe(0);
    expect(await run(program("print(2);"))).toEqual({ status: "Finished", output: "2\n" });
  });

  test("says when a link is damaged", async () => {
    await follow("#code=_w");
    expect((await outcome()).status).toBe("Damaged link");
  });

  describe("keeps the user's work", () => {
    const mine = "void main() { print(1); }";

    beforeEach(async () => {
      await page.evaluate(() => localStorage.clear());
      await page.goto(`${url}?new`);
      await page.goto(url);
    });

    test("through a reload straight after typing, an undo, and a new visit, with the settings", async () => {
      await page.select("#target", "luau");
      await page.click("#optimize");
      await typeProgram("void main() {}");
      await page.keyboard.type("//x");
      await page.reload();
      await page.click("#java .cm-content");
      await pressWithControl("z");
      expect(await javaText()).toBe("void main() {}//x");
      await page.goto(`${url}?again`);
      expect([await javaText(), (await ownPrograms()).length]).toEqual(["void main() {}//x", 1]);
      const controls = await page.$$eval("#target, #optimize", ([target, box]) => [target.value, box.checked]);
      expect(controls).toEqual(["luau", false]);
    });

    test("when an example or a link is opened and edited", async () => {
      await typeProgram(mine);
      const [id] = await ownPrograms();
      await page.select("#example", "Game of Life");
      await page.goBack();
      expect(await javaText()).toBe(mine);
      await page.goForward();
      await typeProgram("class FromExample {}");
      await follow(linkTo("class Linked {}"));
      await pressWithControl("z");
      expect([await javaText(), await textOf("#example :checked")]).toEqual(["class Linked {}", "From a link"]);
      await typeProgram("class FromLink {}");
      const titles = await textsOf('optgroup[label="Your programs"] option');
      expect(titles.map((title) => title.split(",")[0])).toEqual(["FromLink", "FromExample", "Main"]);
      await page.select("#example", id);
      expect(await javaText()).toBe(mine);
    });

    test("when two tabs edit one program", async () => {
      await typeProgram(mine);
      const other = await browser.newPage();
      await other.goto(url);
      await typeProgram("class There {}", other);
      await other.close();
      await until("#example", /There/);
      await typeProgram("class Here {}");
      expect(await textOf("#example")).toMatch(/Here,.*There,/);
    });

    test("until the user confirms that it is to be deleted", async () => {
      await typeProgram(mine);
      for (const answer of ["dismiss", "accept"] as const) {
        expect(await ownPrograms()).toHaveLength(1);
        page.once("dialog", (dialog) => void dialog[answer]());
        await page.click("#delete");
      }
      expect([await ownPrograms(), await textOf("#example :checked")]).toEqual([[], "Bouncing ball"]);
    });

    test("in the address and the menu, with a warning, when the browser's storage is full", async () => {
      await page.evaluate(() => {
        for (let size = 1 << 23; size >= 1; size >>= 1) {
          try {
            localStorage.setItem(`${size}`, "x".repeat(size));
          } catch {
            // A smaller item may still fit.
          }
        }
      });
      await typeProgram(mine);
      expect(await page.$eval("#unsaved", (warning) => warning.checkVisibility())).toBe(true);
      await page.select("#example", "Game of Life");
      await page.select("#example", (await ownPrograms())[0]);
      page.once("dialog", (dialog) => void dialog.accept());
      await page.reload();
      expect(await javaText()).toBe(mine);
    });
  });

  test("opens a link to the static files with no server, and shows markup as text", async () => {
    const text = "<b>é 🌙 ???>>></b>";
    await page.goto(pathToFileURL(join(folder, "index.html")).href + linkTo(program(`print("${text}");`)));
    expect(await outcome()).toEqual({ status: "Finished", output: `${text}\n` });
    expect(await page.$("#output b")).toBeNull();
  });
});
