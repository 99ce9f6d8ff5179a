import type { MessageTable } from "../message.js";

export const projectMessages = {} satisfies MessageTable;
