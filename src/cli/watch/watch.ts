// Polling is the only method that works on every system, through symbolic links, on shared folders and in containers.
// Change events may be lost or doubled there, so they only bring the next poll forward.
import { setTimeout as sleep } from "node:timers/promises";
import type { CommandLine } from "../command.js";
import { configPathOf, Settings } from "../config/settings.js";
import { reportFailure } from "../report.js";
import { STDERR, writeAll } from "../stdio.js";
import { Alarm } from "./alarm.js";
import { snapshotOf, type Watched } from "./snapshot.js";

/** In milliseconds. */
const SHORTEST_PAUSE = 50;
const SETTLING_TIME = 10;

/** A large project is polled less often, so that waiting takes at most a twentieth of a processor. */
const PAUSE_PER_LOOK = 20;

/** Builds now and after every change, until a signal ends the process. A failed build does not end it. */
export async function watch(line: CommandLine, build: (settings: Settings) => Promise<unknown>): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    // Both are noted before they are read, so that a change during the build starts another.
    const configBefore = snapshotOfConfig(line);
    let watched: Watched = { java: [], assets: [] };
    let before = "";
    try {
      const settings = new Settings(line);
      watched = settings.watched;
      before = snapshotOf(watched);
      await build(settings);
    } catch (error) {
      reportFailure(error);
    }
    if (isFirst) writeAll(STDERR, "Watching for changes. Ctrl-C stops.\n");
    const alarm = new Alarm(watched.java);
    await changeFrom(configBefore + before, () => snapshotOfConfig(line) + snapshotOf(watched), alarm);
    alarm.close();
  }
}

function snapshotOfConfig(line: CommandLine): string {
  const path = configPathOf(line);
  return snapshotOf({ java: path === undefined ? [] : [path], assets: [] });
}

/** Returns once the state differs and has stopped changing, as an editor may save in several steps. */
async function changeFrom(before: string, look: () => string, alarm: Alarm): Promise<void> {
  let seen: string;
  for (;;) {
    const start = process.cpuUsage();
    seen = look();
    if (seen !== before) break;
    const { user, system } = process.cpuUsage(start);
    await alarm.pause(Math.min(Math.max(SHORTEST_PAUSE, (PAUSE_PER_LOOK * (user + system)) / 1000), 1000));
  }
  for (let previous = before; seen !== previous; [previous, seen] = [seen, look()]) await sleep(SETTLING_TIME);
}
