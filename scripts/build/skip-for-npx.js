// The first `npx moonbean` in a clone runs `prepare` again. This succeeds then, if `npm install` has already built.
import { existsSync } from "node:fs";
import process from "node:process";

const isBuilt = existsSync(new URL("../../dist/moonbean.cjs", import.meta.url));
process.exitCode = process.env.npm_command === "exec" && isBuilt ? 0 : 1;
