export { analyze, newClassTable } from "../../src/driver/check-sources.js";
export { toIr, toLua } from "../../src/driver/compile.js";
