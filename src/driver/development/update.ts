import type { Constant } from "../../check/constants.js";
import type { ValueType } from "../../ir/nodes.js";
import type { OutputFile } from "../options.js";

// What a development build gives. It is plain data, so it can cross between threads.

export interface Update {
  /** The script for the host to run. Only an update that starts the program has it, along with every chunk. */
  readonly script: string | undefined;
  /** Why the running program could not be updated, if that is why it has to start again. */
  readonly obstacle: string | undefined;
  /** The chunks that are new or have changed. */
  readonly chunks: readonly Chunk[];
  /** What the agent must find true of the running program, or else change nothing. */
  readonly conditions: readonly Condition[];
  /** The Lua paths that `@Export` assigns. */
  readonly exports: readonly string[];
  /** The script files for Defold's components, which stand beside the program. */
  readonly scripts: readonly OutputFile[];
  /** For the user: the parts of the edit that take effect only at the next start. */
  readonly notes: readonly string[];
  /** For a debugger: all the classes outside the JDK subset. */
  readonly classes: readonly ClassLayout[];
}

/** The Lua of one top-level class. */
export interface Chunk {
  /** The qualified name of the class, which a later chunk shares if it replaces this one. */
  readonly unit: string;
  /** What Lua's debug library calls it. No two chunks of a running program have the same. */
  readonly source: string;
  readonly text: string;
  /** The path of the Java file. Undefined for the JDK subset. */
  readonly path: string | undefined;
  /** The Java line of each Lua line, or 0 if it has none. The first entry is for line 1. */
  readonly javaLines: readonly number[];
  readonly statements: readonly StatementStart[];
  /** In the order of the text. A Lua name means the last one of that name that is declared at or before a line. */
  readonly locals: readonly LocalVariable[];
}

/** A line of Lua before which a debugger may stop. */
export interface StatementStart {
  readonly luaLine: number;
  /** The first line of the Java statement. */
  readonly line: number;
  /** As a stack trace names it. */
  readonly method: string;
  /** For the start of a loop: the Lua line at which each round begins. */
  readonly firstRound?: number;
}

export interface ClassLayout {
  /** The name of its class table. */
  readonly name: string;
  readonly isLambda: boolean;
  readonly isEnum: boolean;
  readonly supertypes: readonly string[];
  /** Those that it declares itself. */
  readonly fields: readonly FieldLayout[];
}

export interface FieldLayout {
  readonly name: string;
  /** Undefined if no code uses the field. */
  readonly key: string | undefined;
  readonly type: ValueType;
  readonly isStatic: boolean;
  /** The value that a static field has before any code runs. */
  readonly initial: Constant | undefined;
  /** Whether it holds a captured variable or, under the name `outer`, an enclosing instance. */
  readonly isCaptured: boolean;
}

export interface LocalVariable {
  readonly luaName: string;
  readonly luaLine: number;
  /** `self` stands for `this`, and `outer` for the `this` that a lambda has captured. */
  readonly name: string;
  readonly type: ValueType;
  /** Whether the method's source declares it. The others are temporaries, and a lambda's copies of what it captures. */
  readonly isWritten: boolean;
  /** How many Java lines below its declaration its scope ends, where Lua's scope may go on. */
  readonly scopeLines: number | undefined;
}

export type Condition =
  /** No object of the class is in use. */
  | { readonly kind: "unused"; readonly className: string; readonly otherwise: string }
  /** The method, named as in a stack trace, is not on the stack. */
  | { readonly kind: "idle"; readonly method: string; readonly otherwise: string };
