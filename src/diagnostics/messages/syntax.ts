import type { MessageTable } from "../message.js";

export const syntaxMessages = {} satisfies MessageTable;
