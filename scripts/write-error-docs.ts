// Rewrites the list of codes in docs/errors.md: npx tsx scripts/write-error-docs.ts
import { writeFileSync } from "node:fs";
import { currentPage, pagePath } from "./error-docs/page.js";

writeFileSync(pagePath, currentPage());
