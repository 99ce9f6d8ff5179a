import type { MessageTable } from "../message.js";

export const nameMessages = {} satisfies MessageTable;
