import { targetNames } from "../lua/targets.js";

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly repeats?: boolean;
  readonly help: string;
}

const table = {
  out: { value: "DIR", help: "the folder to write into" },
  package: { value: "NAME", help: "the Java package of the declarations" },
  build: { value: "TOOL", choices: ["maven", "gradle"], help: "also write a build for maven or gradle" },
  target: { value: "T", choices: targetNames, help: `the Lua to write: ${targetNames.join(", ")}` },
  main: { value: "CLASS", help: "the class to start from, when several have a main method" },
  bundle: { help: "write the single file main.lua, holding only what is reached" },
  "no-bundle": { help: "write modules, whatever moonbean.json says" },
  watch: { help: "build again after every change, until Ctrl-C" },
  lua: { value: "COMMAND", help: "the Lua or the engine to run on; for run and test, love has no window" },
  profile: { help: "report where the time goes and what allocates, and write moonbean.cpuprofile" },
  filter: {
    value: "TEXT",
    repeats: true,
    help: "run only the tests with this in their name, or tag:NAME (repeatable)",
  },
  "junit-xml": { value: "FILE", help: "also write the results as a JUnit XML report" },
  sourcepath: { value: "PATH", repeats: true, help: "library code: a folder or a sources jar (repeatable)" },
  strict: { help: "refuse reachable library code that needs something missing" },
  "no-strict": { help: "only warn of such code, whatever moonbean.json says" },
  optimize: { help: "optimise, whatever moonbean.json says" },
  "no-optimize": { help: "skip the optimiser" },
  "fast-float": { help: "compute floats as doubles: faster, but results differ from the JVM's" },
  "no-fast-float": { help: "compute floats exactly, whatever moonbean.json says" },
  encoding: { value: "NAME", help: "the encoding of the Java files, when it is not UTF-8" },
  config: { value: "FILE", help: "the project file to read instead of moonbean.json" },
  json: { help: "print the diagnostics to standard output as a JSON array" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof table;

/** The flags of every command that makes Lua. */
export const compilerFlags: readonly FlagName[] = [
  "sourcepath",
  "strict",
  "no-strict",
  "no-optimize",
  "optimize",
  "fast-float",
  "no-fast-float",
  "encoding",
  "config",
];

export const flags: Record<FlagName, Flag> = table;
