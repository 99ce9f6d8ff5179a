import type { Command } from "../command.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";

export const devCommand: Command = {
  name: "dev",
  summary: "run a game, and swap in each saved edit",
  synopsis: "[file|dir]... [options] [-- args]",
  details:
    "Starts the game with love, luanti or lua, as the project needs, or with the command of --lua.\n" +
    "Each saved edit takes effect in the running game, which keeps its state.",
  flags: ["main", "lua", "target", "profile", ...compilerFlags.filter((flag) => !flag.endsWith("optimize"))],
  passesArguments: true,

  async execute(line) {
    const { isDefoldProject, requireReloadable } = await import("../dev/hosts.js");
    // A mistake in the command itself will not go away by waiting.
    const settings = new Settings(line);
    requireReloadable(settings.options(await settings.readProject()));
    if (line.flags.has("profile")) return (await import("../dev/profiled.js")).playProfiled(line, settings);
    if (isDefoldProject(settings)) {
      settings.requireOut();
      return (await import("../dev/defold.js")).developForDefold(line);
    }
    const { developInTerminal } = await import("../dev/terminal.js");
    return developInTerminal(line);
  },
};
