// Tells VS Code how to start `moonbean debug`. It runs the compiler that the project has pinned.
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { existsSync } = require("node:fs");
const vscode = require("vscode");

function createDebugAdapterDescriptor({ configuration, workspaceFolder }) {
  const cwd = configuration.cwd ?? workspaceFolder.uri.fsPath;
  const folders = createRequire(join(cwd, "package.json")).resolve.paths("moonbean");
  const script = folders.map((folder) => join(folder, "moonbean", "dist", "moonbean.cjs")).find(existsSync);
  if (!script) throw new Error(`Moonbean is not installed in ${cwd}. Run 'npm install' there.`);
  return new vscode.DebugAdapterExecutable("node", [script, "debug"], { cwd });
}

exports.activate = (context) => {
  const factory = { createDebugAdapterDescriptor };
  context.subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory("moonbean", factory));
};
