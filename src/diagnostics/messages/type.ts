import type { MessageTable } from "../message.js";

export const typeMessages = {} satisfies MessageTable;
