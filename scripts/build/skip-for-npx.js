// `npm link` and the first `npx moonbean` in a clone run `prepare` again. This succeeds then, if the clone is built.
import { existsSync } from "node:fs";
import process from "node:process";

const isBuilt = existsSync(new URL("../../dist/moonbean.cjs", import.meta.url));
process.exitCode = ["exec", "link"].includes(process.env.npm_command) && isBuilt ? 0 : 1;
