import { callInThread } from "./thread.js";
import type { Jobs } from "./worker.js";

/** The build keeps the worker beside this code. The commands run only from a build: `npm run bundle`. */
export const WORKER = new URL("./worker.js", import.meta.url);

export function compile<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<ReturnType<Jobs[Name]>> {
  return callInThread(WORKER, name, args) as Promise<ReturnType<Jobs[Name]>>;
}
