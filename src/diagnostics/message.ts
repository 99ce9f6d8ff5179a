/** What a diagnostic says: its message alone, or with a hint on what to do. */
export type Message = string | { readonly text: string; readonly hint: string | undefined };

/** A part of the message table. The keys are the codes that users see, so they never change. */
export type MessageTable = Record<string, (...details: never[]) => Message>;
