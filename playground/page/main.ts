// Joins the controls, the panes and the workers. Every change compiles the program and runs it.
import type { Diagnostic } from "../../src/diagnostics/diagnostics.js";
import { type TargetName, targetNames } from "../../src/lua/targets.js";
import type { CompileReply, Listing, RunReply } from "../messages.js";
import { JavaEditor } from "./java-editor.js";
import { fragmentOf } from "./link.js";
import { LuaView } from "./lua-view.js";
import { OutputPane } from "./output-pane.js";
import { ProgramPicker, titleOf } from "./program-picker.js";
import { loadSettings, saveSettings, type Settings } from "./storage.js";
import { Compiler, Runner } from "./workers.js";
import { Workspace } from "./workspace.js";

const TYPING_PAUSE_MS = 350;

const targetPicker = element("target", HTMLSelectElement);
const optimizeSwitch = element("optimize", HTMLInputElement);
const stopButton = element("stop", HTMLButtonElement);
const downloadButton = element("download", HTMLButtonElement);
const deleteButton = element("delete", HTMLButtonElement);
const storageWarning = element("unsaved", HTMLElement);
const status = element("status", HTMLElement);
const luaPane = element("lua", HTMLElement);
const outputPane = element("output", HTMLElement);

const workspace = new Workspace();
const picker = new ProgramPicker(element("example", HTMLSelectElement), workspace, showProgram);
const output = new OutputPane(outputPane);
const luaView = new LuaView(luaPane);
const editor = new JavaEditor(element("java", HTMLElement), {
  edit,
  select: (): void => luaView.highlight(editor.selectedLines),
  run: build,
});
const compiler = new Compiler(showCompilation);
const runner = new Runner(showRun);

/** Set while the source is newer than the last request to compile it. */
let pause: number | undefined;
let bundle: string | undefined;

/** The panes that still show the results of an earlier program or run. */
const outdated = new Set<HTMLElement>();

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

function settings(): Settings {
  return { target: targetPicker.value as TargetName, optimize: optimizeSwitch.checked };
}

function showWorkspace(): void {
  picker.refresh();
  deleteButton.disabled = workspace.saved === undefined;
  storageWarning.hidden = workspace.programs.areAllStored;
}

function edit(): void {
  workspace.edit(editor.source);
  showWorkspace();
  luaView.forgetMap();
  awaitResults();
  pause = window.setTimeout(build, TYPING_PAUSE_MS);
}

function awaitResults(): void {
  halt();
  outdated.add(luaPane).add(outputPane);
  offerBundle(undefined);
  setStatus("Compiling…", true);
}

function markCurrent(pane: HTMLElement): void {
  outdated.delete(pane);
  pane.classList.remove("stale");
}

function clearOutput(): void {
  output.clear();
  markCurrent(outputPane);
}

function halt(): void {
  window.clearTimeout(pause);
  pause = undefined;
  runner.stop();
}

function build(): void {
  awaitResults();
  workspace.updateAddress();
  compiler.compile({ source: editor.source, ...settings() });
}

function stop(): void {
  halt();
  compiler.stop();
  output.paint();
  for (const pane of outdated) pane.classList.add("stale");
  setStatus("Stopped");
}

function showCompilation(reply: CompileReply): void {
  if (pause !== undefined) return;
  // These two replies follow a listing, whose warnings stay above the program's output.
  if (reply.kind !== "runnable" && reply.kind !== "unrunnable") clearOutput();
  switch (reply.kind) {
    case "listing":
      return showListing(reply.listing, reply.warnings);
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
      output.writeDiagnostics(diagnostics);
      return showFailure(diagnostics.length === 1 ? "1 error" : `${diagnostics.length} errors`);
    }
    case "failed":
      editor.mark([]);
      output.write("stderr", reply.reason);
      return showFailure("The compiler failed");
  }
}

function showListing(listing: Listing, warnings: readonly Diagnostic[]): void {
  editor.mark(warnings);
  output.writeDiagnostics(warnings);
  markCurrent(luaPane);
  luaView.show(listing, editor.selectedLines);
  offerBundle(listing.isBundle ? listing.lua : undefined);
}

function showFailure(summary: string): void {
  luaPane.classList.add("stale");
  output.rewind();
  setStatus(summary);
}

function showRun(reply: RunReply): void {
  if (reply.kind === "output") {
    output.write(reply.stream, reply.text);
  } else {
    output.finish();
    setStatus(reply.status === 0 ? "Finished" : `Exited with status ${reply.status}`);
  }
}

function loadEditor(): void {
  editor.open(workspace.source);
  luaView.forgetMap();
  showWorkspace();
}

function showProgram(): void {
  loadEditor();
  build();
}

function openAddress(): void {
  if (workspace.openAddress()) return showProgram();
  loadEditor();
  awaitResults();
  stop();
  clearOutput();
  output.write("stderr", "The text after #code= is not base64url of UTF-8. The link may have been cut short.");
  showFailure("Damaged link");
}

function deleteProgram(): void {
  if (!workspace.saved || !confirm(`Delete the program "${titleOf(workspace.saved)}" from this browser?`)) return;
  workspace.remove();
  showProgram();
}

function changeSettings(): void {
  saveSettings(settings());
  build();
}

async function copyLink(): Promise<void> {
  const link = new URL(fragmentOf(editor.source), location.href).href;
  history.replaceState(history.state, "", link);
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

targetPicker.append(...targetNames.map((name) => new Option(name)));
({ target: targetPicker.value, optimize: optimizeSwitch.checked } = loadSettings());
targetPicker.onchange = changeSettings;
optimizeSwitch.onchange = changeSettings;
element("run", HTMLButtonElement).onclick = build;
element("share", HTMLButtonElement).onclick = copyLink;
stopButton.onclick = (): void => {
  stop();
  workspace.updateAddress();
};
deleteButton.onclick = deleteProgram;
downloadButton.onclick = download;
// Another tab has saved or deleted a program.
window.onstorage = showWorkspace;
// This covers Back and Forward, and a link that differs only in its fragment.
window.onpopstate = openAddress;
window.onbeforeunload = (event): void => {
  if (!workspace.programs.areAllStored) event.preventDefault();
};
openAddress();
