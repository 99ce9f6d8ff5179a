// Joins the controls, the panes and the workers. Every change compiles the program and runs it.
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { type TargetName, targetNames } from "../../src/lua/targets.js";
import type { CompileReply, Listing, RunReply } from "../messages.js";
import { JavaEditor } from "./java-editor.js";
import { fragmentOf, sourceIn } from "./link.js";
import { LuaView } from "./lua-view.js";
import { OutputPane } from "./output-pane.js";
import { Compiler, Runner } from "./workers.js";

const TYPING_PAUSE_MS = 350;

const examplePicker = element("example", HTMLSelectElement);
const targetPicker = element("target", HTMLSelectElement);
const optimizeSwitch = element("optimize", HTMLInputElement);
const stopButton = element("stop", HTMLButtonElement);
const downloadButton = element("download", HTMLButtonElement);
const status = element("status", HTMLElement);
const luaPane = element("lua", HTMLElement);

const output = new OutputPane(element("output", HTMLElement));
const luaView = new LuaView(luaPane);
const editor = new JavaEditor(element("java", HTMLElement), {
  edit: awaitPause,
  select: (): void => luaView.highlight(editor.selectedLines),
  run: build,
});
const compiler = new Compiler(showCompilation);
const runner = new Runner(showRun);

/** Set while the source is newer than the last request to compile it. */
let pause: number | undefined;
let bundle: string | undefined;

function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`the page has no ${type.name} #${id}`);
}

function setStatus(text: string, isBusy = false): void {
  status.textContent = text;
  stopButton.disabled = !isBusy;
}

function offerBundle(lua: string | undefined): void {
  bundle = lua;
  downloadButton.disabled = lua === undefined;
}

function awaitPause(): void {
  halt();
  luaView.forgetMap();
  offerBundle(undefined);
  examplePicker.value = "";
  setStatus("Compiling…", true);
  pause = window.setTimeout(build, TYPING_PAUSE_MS);
}

function halt(): void {
  window.clearTimeout(pause);
  pause = undefined;
  runner.stop();
}

function build(): void {
  halt();
  const { source } = editor;
  examplePicker.value = EXAMPLES.find((example) => example.source === source)?.title ?? "";
  // The address keeps the program through a reload.
  history.replaceState(null, "", source === EXAMPLES[0].source ? location.href.split("#")[0] : fragmentOf(source));
  offerBundle(undefined);
  setStatus("Compiling…", true);
  compiler.compile({ source, target: targetPicker.value as TargetName, optimize: optimizeSwitch.checked });
}

function stop(): void {
  halt();
  compiler.stop();
  output.paint();
  setStatus("Stopped");
}

function showCompilation(reply: CompileReply): void {
  if (pause !== undefined) return;
  output.clear();
  switch (reply.kind) {
    case "listing":
      return showListing(reply.listing);
    case "runnable":
      runner.run(reply.script);
      return setStatus("Running…", true);
    case "unrunnable":
      output.write("note", reply.reason);
      output.paint();
      return setStatus("Compiled");
    case "rejected": {
      const { diagnostics } = reply;
      editor.mark(diagnostics);
      const text = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("\n");
      return showFailure(diagnostics.length === 1 ? "1 error" : `${diagnostics.length} errors`, text);
    }
    case "failed":
      editor.mark([]);
      return showFailure("The compiler failed", reply.reason);
  }
}

function showListing(listing: Listing): void {
  editor.mark([]);
  luaPane.classList.remove("stale");
  luaView.show(listing, editor.selectedLines);
  offerBundle(listing.isBundle ? listing.lua : undefined);
}

function showFailure(summary: string, details: string): void {
  luaPane.classList.add("stale");
  output.write("stderr", details);
  output.rewind();
  setStatus(summary);
}

function showRun(reply: RunReply): void {
  if (reply.kind === "output") {
    output.write(reply.stream, reply.text);
  } else {
    output.paint();
    setStatus(reply.status === 0 ? "Finished" : `Exited with status ${reply.status}`);
  }
}

function open(source: string): void {
  editor.replace(source);
  build();
}

function openLink(): void {
  let source: string | undefined;
  try {
    source = sourceIn(location.hash);
  } catch {
    stop();
    output.clear();
    showFailure("Damaged link", "The text after #code= is not base64url of UTF-8. The link may have been cut short.");
    return;
  }
  open(source ?? EXAMPLES[0].source);
}

async function copyLink(): Promise<void> {
  const link = new URL(fragmentOf(editor.source), location.href).href;
  history.replaceState(null, "", link);
  try {
    await navigator.clipboard.writeText(link);
    status.textContent = "Link copied";
  } catch {
    status.textContent = "Copy the link from the address bar";
  }
}

function download(): void {
  if (bundle === undefined) return;
  const href = URL.createObjectURL(new Blob([bundle], { type: "text/x-lua" }));
  Object.assign(document.createElement("a"), { href, download: "main.lua" }).click();
  URL.revokeObjectURL(href);
}

examplePicker.append(...EXAMPLES.map(({ title }) => new Option(title)));
targetPicker.append(...targetNames.map((name) => new Option(name)));
examplePicker.onchange = (): void => open(EXAMPLES.find(({ title }) => title === examplePicker.value)?.source ?? "");
targetPicker.onchange = build;
optimizeSwitch.onchange = build;
element("run", HTMLButtonElement).onclick = build;
element("share", HTMLButtonElement).onclick = copyLink;
stopButton.onclick = stop;
downloadButton.onclick = download;
window.onhashchange = openLink;
openLink();
