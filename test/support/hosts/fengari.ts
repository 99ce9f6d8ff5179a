// `node fengari.js script args`: Fengari as a command, with the host that `moonbean run` uses.
import { readFileSync } from "node:fs";
import { runChunk } from "../../../src/cli/fengari/run-chunk.js";

const [script, ...args] = process.argv.slice(2);
process.exit(runChunk(script, readFileSync(script), args));
