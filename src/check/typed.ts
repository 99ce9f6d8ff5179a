import type { ArithmeticOperator, ComparisonOperator, UnaryOperator } from "../syntax/ast.js";
import type { Constant } from "./constants.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "./symbols/symbols.js";
import type { ArrayType, PrimitiveType, Type } from "./types/type.js";

// The typed tree. Names are resolved and constants folded. Conversions stay implicit: each node says which type it
// needs of its operands.

interface Node {
  readonly at: number;
}

interface Typed extends Node {
  readonly type: Type;
}

export type Expression =
  | ConstantValue
  | (Typed & { readonly kind: "null" })
  /** Already reported, or a gap in a library. `parts` keeps the operands, and `method` one that may have been meant. */
  | (Typed & { readonly kind: "error"; readonly parts: readonly Expression[]; readonly method?: MethodSymbol })
  | Local
  | This
  | Field
  | (Typed & { readonly kind: "arrayLength" | "arrayClone"; readonly array: Expression })
  | Element
  | (Typed & { readonly kind: "classLiteral"; readonly of: Type })
  | Call
  /** The bare `print(...)`. */
  | (Typed & { readonly kind: "print"; readonly arguments: readonly Expression[] })
  | New
  | (Node & { readonly kind: "newArray"; readonly type: ArrayType; readonly dimensions: readonly Expression[] })
  | ArrayLiteral
  | Unary
  | Arithmetic
  | Comparison
  | Logical
  | (Typed & { readonly kind: "concat"; readonly operands: readonly Expression[] })
  | Assign
  | Update
  | Conditional
  | (Typed & { readonly kind: "cast"; readonly operand: Expression })
  | InstanceOf
  | Lambda
  | SwitchExpression
  | Steps;

export interface ConstantValue extends Typed {
  readonly kind: "constant";
  readonly value: Constant;
}

export interface Local extends Typed {
  readonly kind: "local";
  readonly variable: LocalSymbol;
}

/** The current instance of `symbol`, which is the class of the code or one that encloses it. */
export interface This extends Typed {
  readonly kind: "this";
  readonly symbol: ClassSymbol;
}

export interface Field extends Typed {
  readonly kind: "field";
  readonly field: FieldSymbol;
  /** For a static field, an expression that is evaluated and dropped. */
  readonly receiver: Expression | undefined;
  /** Written as `name` or `this.name`: the forms that definite assignment follows. */
  readonly isSimple: boolean;
}

export interface Element extends Typed {
  readonly kind: "element";
  readonly array: Expression;
  readonly index: Expression;
}

export type Variable = Local | Field | Element;

export interface Invocation extends Node {
  readonly method: MethodSymbol;
  /** One for each parameter: variable arguments are already gathered in an array. */
  readonly arguments: readonly Expression[];
  readonly parameterTypes: readonly Type[];
  readonly thrown: readonly Type[];
}

export interface Call extends Typed, Invocation {
  readonly kind: "call";
  /** For a static method, an expression that is evaluated and dropped. */
  readonly receiver: Expression | undefined;
  readonly isSuper: boolean;
}

export interface New extends Typed, Invocation {
  readonly kind: "new";
  /** The enclosing instance, for an inner member class. */
  readonly outer: Expression | undefined;
  /** The class that this expression declares. */
  readonly anonymous: ClassSymbol | undefined;
  readonly enumConstant?: FieldSymbol;
}

export interface ArrayLiteral extends Node {
  readonly kind: "arrayLiteral";
  readonly type: ArrayType;
  readonly elements: readonly Expression[];
}

export interface Unary extends Node {
  readonly kind: "unary";
  readonly type: PrimitiveType;
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

/** Both operands convert to `type`, except the distance of a shift. */
export interface Arithmetic extends Node {
  readonly kind: "arithmetic";
  readonly type: PrimitiveType;
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Comparison extends Typed {
  readonly kind: "comparison";
  readonly operator: ComparisonOperator;
  readonly operandType: Type;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Logical extends Typed {
  readonly kind: "logical";
  readonly operator: "&&" | "||";
  readonly operands: readonly Expression[];
}

export interface Assign extends Typed {
  readonly kind: "assign";
  readonly target: Variable;
  readonly value: Expression;
}

/** A compound assignment, or `++` or `--` as one with the value 1. */
export interface Update extends Typed {
  readonly kind: "update";
  readonly operator: ArithmeticOperator;
  readonly target: Variable;
  readonly value: Expression;
  /** The type that the operator computes in: a primitive type or `String`. */
  readonly operandType: Type;
  readonly isPostfix: boolean;
}

export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface InstanceOf extends Typed {
  readonly kind: "instanceOf";
  readonly operand: Expression;
  readonly pattern: Pattern;
}

/** A lambda expression, or a method reference spelt out as one. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  /** The abstract method that it implements. */
  readonly method: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
  readonly result: Type;
  /** What the function type may throw. */
  readonly thrown: readonly Type[];
  /** An expression body is a block of one `return` or expression statement. */
  readonly body: Block;
  /** The receiver of `expression::name`, which is evaluated and checked for null at once. */
  readonly bound?: { readonly variable: LocalSymbol; readonly value: Expression };
}

export interface SwitchExpression extends Typed, Switch {
  readonly kind: "switchExpression";
}

/** A very long chain of operators, cut into pieces so that no tree is deep. Each piece may read the one before. */
export interface Steps extends Typed {
  readonly kind: "steps";
  readonly steps: readonly { readonly variable: LocalSymbol; readonly value: Expression }[];
  readonly value: Expression;
}

export type Pattern = TypePattern | RecordPattern;

export interface TypePattern extends Typed {
  readonly kind: "typePattern";
  readonly variable: LocalSymbol | undefined;
  /** Whether it matches every value of the type that it is tested against (JLS 14.30.3). */
  readonly isUnconditional: boolean;
}

export interface RecordPattern extends Typed {
  readonly kind: "recordPattern";
  readonly components: readonly {
    readonly accessor: MethodSymbol;
    readonly type: Type;
    readonly pattern: Pattern;
  }[];
}

/** What a `break`, `continue` or `yield` names, known by identity. */
export interface JumpTarget {
  readonly name: string;
}

export type Statement =
  | Block
  | Declare
  | (Node & { readonly kind: "localClass"; readonly symbol: ClassSymbol })
  | (Node & { readonly kind: "expression"; readonly expression: Expression })
  | ConstructorCall
  | If
  | Loop
  | ForEach
  | SwitchStatement
  | (Node & { readonly kind: "labeled"; readonly target: JumpTarget; readonly body: Statement })
  | (Node & { readonly kind: "break" | "continue"; readonly target: JumpTarget })
  | Yield
  | Return
  | (Node & { readonly kind: "throw"; readonly value: Expression })
  | Try
  | (Node & { readonly kind: "synchronized"; readonly lock: Expression; readonly body: Block })
  | (Node & { readonly kind: "assert"; readonly condition: Expression; readonly detail: Expression | undefined })
  | (Node & { readonly kind: "empty" });

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly closeAt: number;
}

export interface Declare extends Node {
  readonly kind: "declare";
  readonly variable: LocalSymbol;
  readonly value: Expression | undefined;
}

/** `this(...)` or `super(...)`, written or implied. */
export interface ConstructorCall extends Invocation {
  readonly kind: "constructorCall";
  readonly isSuper: boolean;
  readonly outer: Expression | undefined;
}

export interface If extends Node {
  readonly kind: "if";
  readonly arms: readonly (Node & { readonly condition: Expression; readonly body: Statement })[];
  readonly otherwise: Statement | undefined;
}

/** `while`, `do` or a basic `for`. */
export interface Loop extends Node {
  readonly kind: "loop";
  readonly target: JumpTarget;
  readonly init: readonly Statement[];
  readonly condition: Expression | undefined;
  readonly isDoWhile: boolean;
  readonly update: readonly Statement[];
  readonly body: Statement;
}

export interface ForEach extends Node {
  readonly kind: "forEach";
  readonly target: JumpTarget;
  readonly variable: LocalSymbol;
  readonly iterable: Expression;
  readonly elementType: Type;
  readonly body: Statement;
}

export interface Switch extends Node {
  readonly target: JumpTarget;
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
  /** True for an expression and an enhanced statement (JLS 14.11.2). */
  readonly mustBeExhaustive: boolean;
  readonly closeAt: number;
}

export interface SwitchStatement extends Switch {
  readonly kind: "switch";
}

/** A constant, `null`, the field of an enum constant, a pattern, or an error. */
export type CaseLabel = Expression | Pattern;

export interface SwitchCase extends Node {
  readonly labels: readonly CaseLabel[];
  readonly isDefault: boolean;
  readonly guard: Expression | undefined;
  /** An arrow case never falls through. In a switch expression, its expression is a `yield`. */
  readonly isArrow: boolean;
  readonly body: readonly Statement[];
}

export interface Yield extends Node {
  readonly kind: "yield";
  readonly target: JumpTarget;
  /** Set once the switch's type is known. */
  value: Expression;
}

export interface Return extends Node {
  readonly kind: "return";
  /** In a lambda, set once the lambda's result type is known. */
  value: Expression | undefined;
}

export interface Try extends Node {
  readonly kind: "try";
  readonly resources: readonly Resource[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | undefined;
}

/** A resource that names an existing variable gets a temporary. */
export interface Resource extends Node {
  readonly variable: LocalSymbol;
  readonly value: Expression;
  /** Undefined after an error. */
  readonly close: Call | undefined;
}

export interface Catch extends Node {
  readonly types: readonly Typed[];
  readonly variable: LocalSymbol;
  readonly body: Block;
}

/** A constructor's body always holds its constructor call, except in `Object` and for an enum's implied `super()`. */
export interface Body {
  readonly parameters: readonly LocalSymbol[];
  readonly block: Block;
}

/** A field's initialiser or an initialiser block. */
export type Initializer =
  | { readonly kind: "field"; readonly field: FieldSymbol; readonly value: Expression }
  | { readonly kind: "block"; readonly block: Block };
