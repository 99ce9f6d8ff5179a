/** The length of a source file, in UTF-16 units. */
export const MAX_FILE_LENGTH = 16 * 1024 * 1024;

/**
 * How deeply expressions, statements, types and classes may nest, so that later stages can recurse on Node's default
 * stack. The left operands of binary operators do not count, nor do the nodes that merely hold a body or a value.
 */
export const MAX_NESTING = 400;

/** The depth of the AST counting those holders too: one anonymous class in a call is six nodes deep. */
export const MAX_TREE_DEPTH = 1000;

/** The operands in one chain of binary operators. */
export const MAX_TERMS = 40_000;

/** The classes, variables and wildcards in the type of one call, counted as if it were written out. */
export const MAX_TYPE_PARTS = 5000;

/** How many recursive rules the matcher may have open. It stops hopeless input before the stack runs out. */
export const MAX_OPEN_RULES = 900;

/** How many syntax errors are looked for in one file. */
export const MAX_SYNTAX_ERRORS = 20;

/** How many characters may be matched again in the search for further errors, once the first is explained. */
export const MAX_REMATCHED_LENGTH = 4_000_000;
