export { analyze, newClassTable } from "../../src/check-sources.js";
export { toIr, toLua } from "../../src/compile.js";
