// `npm run playground [-- --port N]`
import { parseArgs } from "node:util";
import { serveSite } from "./server.js";
import { buildSite } from "./site.js";

const site = await buildSite();
try {
  const { port = "8080" } = parseArgs({ options: { port: { type: "string" } } }).values;
  const { url } = await serveSite(site, Number(port));
  console.log(`The playground is at ${url} until you press Ctrl-C.`);
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  console.error("hint: choose a port with npm run playground -- --port 8081");
  process.exitCode = 2;
}
