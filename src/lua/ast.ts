import type { Origin } from "../diagnostics/origin.js";

/** A local, compared by identity. `name` is a hint: it may be any text, and is made legal and unique when printed. */
export interface Variable {
  readonly name: string;
}

export type BinaryOperator =
  | "or"
  | "and"
  | "<"
  | "<="
  | ">"
  | ">="
  | "=="
  | "~="
  | "|"
  | "~"
  | "&"
  | "<<"
  | ">>"
  | ".."
  | "+"
  | "-"
  | "*"
  | "/"
  | "//"
  | "%"
  | "^";

export type UnaryOperator = "not" | "-" | "#" | "~";

export type Expression =
  | { readonly kind: "nil" }
  | { readonly kind: "vararg" }
  | { readonly kind: "boolean"; readonly value: boolean }
  /** Finite and never negative zero. `text` is a numeral, perhaps with a minus sign. */
  | { readonly kind: "number"; readonly text: string }
  /** One character for each byte. */
  | { readonly kind: "string"; readonly bytes: string }
  | Local
  | Global
  | Index
  | Call
  | FunctionExpression
  | { readonly kind: "table"; readonly entries: readonly TableEntry[] }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | Binary
  /** `(call)`: exactly one value, and never a tail call. */
  | { readonly kind: "single"; readonly value: Expression };

export interface Local {
  readonly kind: "local";
  readonly variable: Variable;
}

export interface Global {
  readonly kind: "global";
  readonly name: string;
}

/** Printed with a dot when the key is a string that is a legal name. */
export interface Index {
  readonly kind: "index";
  readonly table: Expression;
  readonly key: Expression;
  /** Set if it replaces a local that has moved into a table. Line layout then treats it as a plain name. */
  readonly isVariable?: boolean;
}

export interface Call {
  readonly kind: "call";
  /** The receiver when `method` is set. */
  readonly callee: Expression;
  /** A legal Lua name, for a colon call. */
  readonly method?: string;
  readonly arguments: readonly Expression[];
}

export interface FunctionExpression {
  readonly kind: "function";
  readonly parameters: readonly Variable[];
  readonly isVararg?: boolean;
  readonly body: Block;
}

export interface Binary {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TableEntry {
  /** Undefined for a positional entry. */
  readonly key?: Expression;
  readonly value: Expression;
}

/** A `goto` target, known by identity like a variable. */
export interface Label {
  readonly name: string;
}

export type Block = readonly Statement[];

export interface IfArm {
  readonly condition: Expression;
  readonly body: Block;
  readonly origin?: Origin;
}

export type Statement = { readonly origin?: Origin } & (
  | { readonly kind: "declare"; readonly variables: readonly Variable[]; readonly values: readonly Expression[] }
  /** `local function`: the variable is in scope in the body. */
  | { readonly kind: "localFunction"; readonly variable: Variable; readonly value: FunctionExpression }
  /** A function assigned to a dotted name prints as `function a.b()`, or `a:b()` when its first parameter is `self`. */
  | {
      readonly kind: "assign";
      readonly targets: readonly (Local | Global | Index)[];
      readonly values: readonly Expression[];
    }
  | { readonly kind: "callStatement"; readonly call: Call }
  | { readonly kind: "do"; readonly body: Block }
  | { readonly kind: "if"; readonly arms: readonly IfArm[]; readonly otherwise?: Block }
  | { readonly kind: "while"; readonly condition: Expression; readonly body: Block }
  | { readonly kind: "repeat"; readonly body: Block; readonly condition: Expression }
  | {
      readonly kind: "numericFor";
      readonly variable: Variable;
      readonly start: Expression;
      readonly limit: Expression;
      readonly step?: Expression;
      readonly body: Block;
    }
  | {
      readonly kind: "genericFor";
      readonly variables: readonly Variable[];
      readonly values: readonly Expression[];
      readonly body: Block;
    }
  /** These three may stand in the middle of a block: the printer wraps them in `do ... end` there. */
  | { readonly kind: "return"; readonly values: readonly Expression[] }
  | { readonly kind: "break" }
  | { readonly kind: "continue" }
  /** Always a jump forward, out of enclosing statements, past no declaration in the label's own block. */
  | { readonly kind: "goto"; readonly label: Label }
  | { readonly kind: "label"; readonly label: Label }
  /** Any text, of any number of lines. `isDoc` prints `---`. */
  | { readonly kind: "comment"; readonly text: string; readonly isDoc?: boolean }
  | { readonly kind: "blank" }
);
