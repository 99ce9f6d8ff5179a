import type { Constant } from "../check/constants.js";
import type { Origin } from "../diagnostics/origin.js";
import type { ArithmeticOperator, ComparisonOperator, PrimitiveName } from "../syntax/ast.js";
import type { ArrayType, IrClass, IrField, IrFunction, RuntimeType, Selector, Summary } from "./entities.js";

// The IR is a tree of structured statements. It has no closures and no implicit conversions, and its only jump is a
// `break` out of a labelled block or loop. Operands are evaluated from left to right. A body is called flat if it has
// no `sequence`, which is true of every body between passes.

export type ValueType = PrimitiveName | "reference" | "void";

/** A variable is compared by identity, so names need not be unique. It has exactly one declaration. */
export interface Variable {
  readonly name: string;
  readonly type: ValueType;
  /** Whether the function's own Java source declares it. Such a variable is kept, for the reader of the Lua. */
  readonly isWritten?: boolean;
  /** In a development build: how many Java lines below its declaration its scope ends, if it ends before its body. */
  scopeLines?: number;
  /** Every value that it holds is null or of this type. */
  readonly holds?: RuntimeType;
  /** A class that is known for this variable but not for its initialiser, so the optimiser must keep the variable. */
  readonly narrowing?: Narrowing;
}

/** A value is null or an instance of `type`, and with `isExact`, of no subclass. */
export interface Narrowing {
  readonly type: IrClass;
  readonly isExact: boolean;
}

/** A label is compared by identity. */
export interface Label {
  readonly name: string;
}

/** Both ends are included. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

interface Typed {
  readonly type: ValueType;
}

export type Expression =
  | ConstantValue
  | Place
  | (Typed & { readonly kind: "length"; readonly operand: Expression })
  | Call
  | Dispatch
  | NativeCall
  | Allocate
  | (Typed & { readonly kind: "newArray"; readonly of: ArrayType; readonly operand: Expression })
  | (Typed & { readonly kind: "arrayLiteral"; readonly of: ArrayType; readonly operands: readonly Expression[] })
  | (Typed & { readonly kind: "classTable"; readonly of: RuntimeType })
  | Arithmetic
  /** `negate` is for `float` and `double`. A `convert` to or from `reference` keeps the Lua value as it is. */
  | (Typed & { readonly kind: "negate" | "not" | "convert"; readonly operand: Expression })
  | Compare
  | Logical
  | Conditional
  /** Each operand is an `int` or a string that is not null. */
  | (Typed & { readonly kind: "concat"; readonly operands: readonly Expression[] })
  | (Typed & TypeTest & { readonly kind: "isInstance" })
  | Sequence;

export interface ConstantValue extends Typed {
  readonly kind: "constant";
  readonly value: Constant | null;
}

export type Place = Local | Field | Static | Element;

/** `range` and `isNonNull` are what is known of the variable at this point. */
export interface Local extends Typed {
  readonly kind: "local";
  readonly variable: Variable;
  readonly range?: Range;
  readonly isNonNull?: boolean;
}

export interface Field extends Typed {
  readonly kind: "field";
  readonly field: IrField;
  readonly operand: Expression;
}

export interface Static extends Typed {
  readonly kind: "static";
  readonly field: IrField;
  /** Whether this may be the first use of the class, which triggers its initialisation (JLS 12.4.1). */
  readonly triggers: boolean;
  /** Set by the optimiser when the field only ever holds one object, which is of this class. */
  readonly soleClass?: IrClass;
}

export interface Element extends Typed {
  readonly kind: "element";
  readonly array: Expression;
  readonly index: Expression;
}

/** The receiver of an instance method is the first operand, and is not null. */
export interface Call extends Typed {
  readonly kind: "call";
  readonly callee: IrFunction;
  readonly operands: readonly Expression[];
  readonly triggers: boolean;
  /** What the optimiser has found out about the callee. Without it, the call may do anything. */
  readonly summary?: Summary;
}

/** A virtual call. The receiver is the first operand, and is checked for null after the others are evaluated. */
export interface Dispatch extends Typed {
  readonly kind: "dispatch";
  readonly selector: Selector;
  /** The method that runs, where that is known but the receiver may be null. */
  readonly target?: IrFunction;
  /** For the user's call of a library method: what the source says of its first argument, which may be a map's key. */
  readonly argumentType?: ArgumentType;
  /** The library vouches, by `Raw.asTable`, that the receiver is not a Lua string or number. */
  readonly isOnTable?: boolean;
  readonly operands: readonly Expression[];
}

export interface ArgumentType {
  /** The value is sure to have this type. */
  readonly checked: RuntimeType;
  /** The type that generics give it, which holds unless the heap is polluted. */
  readonly generic: RuntimeType;
}

export type Native =
  /** A definition of the Lua core. */
  | { readonly kind: "core"; readonly name: string }
  | { readonly kind: "global"; readonly path: readonly string[] }
  | { readonly kind: "operator"; readonly name: string }
  /** A value of the host, by its dotted name. */
  | { readonly kind: "path"; readonly module: string | undefined; readonly path: readonly string[] }
  | { readonly kind: "host"; readonly form: HostForm; readonly name: string }
  /** The Lua function that the callee is emitted as. */
  | { readonly kind: "function"; readonly callee: IrFunction };

/** The operations on values of the host. Those from `same` on convert a value, and `several` is for a `return`. */
export type HostForm =
  | "call"
  | "method"
  | "operator"
  | "list"
  | "several"
  | "same"
  | "first"
  | "present"
  | "truth"
  | "isNil"
  | "toDouble"
  | "toLong"
  | "fromLong"
  | "enumName"
  | "enumOrdinal";

export interface NativeCall extends Typed {
  readonly kind: "native";
  readonly native: Native;
  readonly operands: readonly Expression[];
  readonly effects: number;
  readonly range?: Range;
  readonly isNonNull?: boolean;
  /** The result is a string or null. */
  readonly isText?: boolean;
  /** It may run the program's own code, as any call of the host may. */
  readonly callsBack?: boolean;
  /** Marks the slow path that ASCII specialisation leaves, so that it is not specialised again. */
  readonly isFallback?: boolean;
  /** The result may be a value of the host that is no Java object. */
  readonly isForeign?: boolean;
}

/** An object whose `fields` hold the operands, and whose other fields hold their default values. */
export interface Allocate extends Typed {
  readonly kind: "allocate";
  readonly of: IrClass;
  readonly fields: readonly IrField[];
  readonly operands: readonly Expression[];
}

/** The distance of a shift is always an `int`. */
export interface Arithmetic extends Typed {
  readonly kind: "arithmetic";
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Compare extends Typed {
  readonly kind: "compare";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Logical extends Typed {
  readonly kind: "logical";
  readonly operator: "&&" | "||";
  readonly operands: readonly Expression[];
}

export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface TypeTest {
  readonly operand: Expression;
  readonly of: RuntimeType;
  /** The operand's static type. */
  readonly from: RuntimeType;
}

/** Statements inside an expression. `flatten` removes these, and the later stages see none. */
export interface Sequence extends Typed {
  readonly kind: "sequence";
  readonly body: Body;
  readonly operand: Expression;
}

export type Body = readonly Statement[];

interface Located {
  /** Undefined in the JDK subset. */
  readonly origin: Origin | undefined;
}

export type Statement =
  | Declare
  | Assign
  | (Located & { readonly kind: "evaluate" | "throw" | "nullCheck"; readonly operand: Expression })
  /** Declares a variable for each result of a call of the host. */
  | (Located & { readonly kind: "receive"; readonly variables: readonly Variable[]; readonly operand: Expression })
  | (Located & TypeTest & { readonly kind: "castCheck"; readonly cause: CastCause })
  | (Located & { readonly kind: "initialize"; readonly of: IrClass })
  | (Located & { readonly kind: "return"; readonly operand: Expression | undefined })
  | If
  | Labeled
  | Count
  | (Located & { readonly kind: "break"; readonly label: Label })
  | Try;

/**
 * Why there is a cast. A `written` one is in the source. One that `erasure` implies fails only after heap pollution.
 * The cast of a `lambda` parameter may also fail because a sorted collection passes any object to its comparator.
 */
export type CastCause = "written" | "erasure" | "lambda";

export interface Declare extends Located {
  readonly kind: "declare";
  readonly variable: Variable;
  readonly operand: Expression | undefined;
}

export interface Assign extends Located {
  readonly kind: "assign";
  readonly target: Place;
  readonly operand: Expression;
  /** The array's static type, when the store may throw `ArrayStoreException`. */
  readonly checkedAs?: ArrayType;
}

export interface Arm extends Located {
  readonly condition: Expression;
  readonly body: Body;
}

export interface If extends Located {
  readonly kind: "if";
  readonly arms: readonly Arm[];
  readonly otherwise: Body;
}

/** A `break` leaves either kind, and is the only way out of a `loop`. */
export interface Labeled extends Located {
  readonly kind: "block" | "loop";
  readonly label: Label;
  readonly body: Body;
}

/** Counts from `start` up to, or down to, `limit`. The count never overflows, and the sign of `step` is known. */
export interface Count extends Located {
  readonly kind: "count";
  readonly label: Label;
  readonly variable: Variable;
  readonly start: Expression;
  readonly limit: Expression;
  readonly includesLimit: boolean;
  readonly step: Expression;
  readonly body: Body;
}

/** `variable` holds the exception in the handler. A `finally` handler gets null when nothing was thrown. */
export interface Try extends Located {
  readonly kind: "catch" | "finally";
  readonly body: Body;
  readonly variable: Variable;
  readonly handler: Body;
}
