import type { MessageTable } from "../message.js";

export const flowMessages = {} satisfies MessageTable;
