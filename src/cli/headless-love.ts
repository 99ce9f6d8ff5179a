import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

/** Whether a `--lua` command is LÖVE: `love`, Windows' `lovec.exe`, or a download such as `love-11.5.AppImage`. */
export function isLove(command: readonly string[]): boolean {
  return command.some((word) => /^lovec?($|[-.])/i.test(basename(word)));
}

/** LÖVE's own handler would print an error to standard output, and add a trace of the Lua. */
const configuration = `function love.conf(settings)
    for _, name in ipairs({ "window", "graphics", "audio" }) do
        settings.modules[name] = false
    end
end

function love.errorhandler(failure)
    io.stdout:flush()
    io.stderr:write((string.gsub(tostring(failure), "\\n*$", "\\n", 1)))
    os.exit(1)
end
`;

/**
 * Makes a game in an empty folder that runs the script and ends, with no window and no main loop. It has a copy of the
 * assets. Returns LÖVE's arguments, and variables that keep its saves in the folder and it off the screen.
 */
export function writeHeadlessGame(
  folder: string,
  script: string,
  assets: readonly string[],
): { args: string[]; env: NodeJS.ProcessEnv } {
  // LÖVE names the save folder after the game's, so this name is fresh on systems that ignore the variables too.
  const game = join(folder, basename(folder));
  for (const source of assets.filter(existsSync)) cpSync(source, game, { recursive: true, dereference: true });
  const files = {
    "conf.lua": configuration,
    "main.lua": 'require("moonbean-program")\nos.exit(0)\n',
    "moonbean-program.lua": script,
  };
  mkdirSync(game, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(game, name), text);
  return { args: [game, "--"], env: { XDG_DATA_HOME: folder, APPDATA: folder, SDL_VIDEODRIVER: "dummy" } };
}
