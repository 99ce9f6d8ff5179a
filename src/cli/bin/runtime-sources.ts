// In the commands' bundle, this takes the place of src/generated/runtime-sources.ts. A build needs few of the runtime's
// files, and reading only those is quicker than loading a module that holds them all.
import { openDataFile } from "./data-file.js";

export const { packedJava, packedCore, bindingSources } = openDataFile(new URL("runtime.data", import.meta.url));
