// What the page and its two workers say to each other.
import type { Diagnostic } from "../src/diagnostics/diagnostics.js";
import type { TargetName } from "../src/lua/targets.js";

export interface CompileRequest {
  readonly source: string;
  readonly target: TargetName;
  readonly optimize: boolean;
}

export interface Listing {
  readonly lua: string;
  /** For each Lua line, the Java line that it came from. Java lines count from 1, and 0 stands for the runtime. */
  readonly javaLines: readonly number[];
  /** False for the modules of a program with no entry point. */
  readonly isBundle: boolean;
}

/** A request gets at most one `listing`, and then one of the other replies. */
export type CompileReply =
  | { readonly kind: "listing"; readonly listing: Listing; readonly warnings: readonly Diagnostic[] }
  | { readonly kind: "runnable"; readonly script: string }
  | { readonly kind: "unrunnable"; readonly reason: string }
  | { readonly kind: "rejected"; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: "failed"; readonly reason: string };

/** A `note` is the playground's own remark. */
export type Stream = "stdout" | "stderr" | "note";

export type RunReply =
  | { readonly kind: "output"; readonly stream: Stream; readonly text: string }
  | { readonly kind: "exit"; readonly status: number };
