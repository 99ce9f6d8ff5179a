// `npm run playground:build`
import { mkdirSync, writeFileSync } from "node:fs";
import { buildSite } from "./site.js";

const folder = new URL("../dist/", import.meta.url);
const site = await buildSite();
mkdirSync(folder, { recursive: true });
for (const [name, text] of site) writeFileSync(new URL(name, folder), text);
console.log(`Wrote ${site.size} files to playground/dist.`);
