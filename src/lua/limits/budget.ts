/**
 * What one function may use. Each figure stays below the strictest VM's limit by enough for what the passes add
 * afterwards, so that one tree loads on all of them.
 */
export interface Budget {
  /** The locals of one function. All VMs allow 200. */
  readonly locals: number;
  /** The upvalues of one function. Lua 5.1 and LuaJIT allow 60. */
  readonly upvalues: number;
  /** The registers of one function, for its locals and temporaries together. Lua 5.1 and LuaJIT allow 249. */
  readonly registers: number;
  /** Registers for the temporaries of one statement. */
  readonly temporaries: number;
  /** Locals that nested loops hold, which cannot move to a table. */
  readonly loopLocals: number;
  readonly parameters: number;
  /** The arguments of one call, and likewise the values of one `return`. */
  readonly arguments: number;
  /** The targets of one assignment or declaration. */
  readonly targets: number;
  /** The arms of one `if`. Luau's parser recurses on each. */
  readonly arms: number;
  /** Levels of the parser's recursion in a chunk. Most VMs allow 200, less the C calls under way when it loads. */
  readonly depth: number;
  /** The share of `depth` for the blocks of one function. */
  readonly blockDepth: number;
  /** The share of `depth` for one expression. */
  readonly expressionDepth: number;
  /** Links of a chain such as `a + b + c` that stay in one expression when it is cut up. */
  readonly links: number;
  /** Roughly the instructions of one block. With one statement's expressions, it fits LuaJIT's jumps of 32,767. */
  readonly blockSize: number;
  readonly expressionSize: number;
  /** The size of a chunk that no jump spans. It keeps the constants below LuaJIT's 65,536. */
  readonly chunkSize: number;
}

export const everyVm: Budget = {
  locals: 196,
  upvalues: 59,
  registers: 238,
  temporaries: 120,
  loopLocals: 60,
  parameters: 48,
  arguments: 60,
  targets: 16,
  arms: 100,
  depth: 160,
  blockDepth: 56,
  expressionDepth: 72,
  links: 24,
  blockSize: 20_000,
  expressionSize: 10_000,
  chunkSize: 120_000,
};
