import type { Command } from "../command.js";
import { bindgenCommand } from "./bindgen.js";
import { checkCommand } from "./check.js";
import { debugCommand } from "./debug.js";
import { devCommand } from "./dev.js";
import { initCommand } from "./init.js";
import { packageCommand } from "./package.js";
import { parseCommand } from "./parse.js";
import { runCommand } from "./run.js";
import { testCommand } from "./test.js";
import { transpileCommand } from "./transpile.js";

export const commands: readonly Command[] = [
  transpileCommand,
  runCommand,
  devCommand,
  debugCommand,
  checkCommand,
  parseCommand,
  testCommand,
  packageCommand,
  initCommand,
  bindgenCommand,
];
