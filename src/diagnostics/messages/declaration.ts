import type { MessageTable } from "../message.js";

export const declarationMessages = {} satisfies MessageTable;
