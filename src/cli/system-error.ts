import { getSystemErrorMap } from "node:util";

/** The operating system's name for a failure, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** A failure to read, write or start something, which the user can put right. */
export class IoError extends Error {
  override readonly name = "IoError";

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Words a system error as "cannot <action>: permission denied", and leaves any other error as it is. */
export function explainFailure(action: string, error: unknown): unknown {
  if (!(error instanceof Error) || errorCode(error) === undefined) return error;
  const known = "errno" in error && typeof error.errno === "number" ? getSystemErrorMap().get(error.errno) : undefined;
  return new IoError(`cannot ${action}: ${known?.[1] ?? error.message}`);
}

export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainFailure(action, error);
  }
}
