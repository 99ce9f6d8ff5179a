import type { SourceFile } from "../diagnostics/source-file.js";

interface Node {
  /**
   * The offset that javac's caret points at: a declaration's name, an operator, the dot of a selection
   * or qualified call, the `[` of an array access, the `->` of a lambda, otherwise the first token.
   */
  readonly at: number;
}

/** The offsets of a node's first character and of the character after its last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Identifier extends Node {
  readonly name: string;
}

// Types

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double";

interface Annotated extends Node {
  /** Those written directly before it. The ones before a declaration's type are among its modifiers. */
  readonly annotations?: readonly Annotation[];
}

export type TypeNode = PrimitiveTypeNode | NamedTypeNode | ArrayTypeNode;

export interface PrimitiveTypeNode extends Annotated {
  readonly kind: "primitiveType";
  readonly name: PrimitiveName | "void";
}

/** `a.b.C<T>.D`, nested to the left. `var` is a name like any other. */
export interface NamedTypeNode extends Annotated {
  readonly kind: "namedType";
  readonly qualifier: NamedTypeNode | undefined;
  readonly name: string;
  /** Empty for the diamond, undefined without angle brackets. */
  readonly typeArguments: readonly TypeArgumentNode[] | undefined;
}

/** Brackets after a declared name, and the dots of a variable arity parameter, are folded into its type. */
export interface ArrayTypeNode extends Annotated {
  readonly kind: "arrayType";
  readonly element: TypeNode;
}

export interface WildcardNode extends Annotated {
  readonly kind: "wildcard";
  readonly upper: TypeNode | undefined;
  readonly lower: TypeNode | undefined;
}

export type TypeArgumentNode = TypeNode | WildcardNode;

export interface TypeParameter extends Identifier, Annotated {
  readonly bounds: readonly TypeNode[];
}

// Declarations

export type ModifierName =
  | "public"
  | "protected"
  | "private"
  | "abstract"
  | "static"
  | "final"
  | "sealed"
  | "non-sealed"
  | "default"
  | "native"
  | "synchronized"
  | "transient"
  | "volatile"
  | "strictfp";

export interface Modifiers {
  readonly keywords: readonly ModifierName[];

  readonly annotations: readonly Annotation[];
}

export interface Annotation extends Node {
  readonly kind: "annotation";
  readonly type: NamedTypeNode;
  /** A lone value is named `value`. */
  readonly elements: readonly (Identifier & { readonly value: ElementValue })[];
}

export type ElementValue = Expression | Annotation | ElementArray;

export interface ElementArray extends Node {
  readonly kind: "elementArray";
  readonly values: readonly ElementValue[];
}

export interface CompilationUnit {
  readonly file: SourceFile;
  /** Empty in the unnamed package. */
  readonly packageName: readonly Identifier[];
  /** Only in `package-info.java`. */
  readonly packageAnnotations?: readonly Annotation[];
  readonly imports: readonly Import[];
  /** A compact source file has one class, marked `isImplicit` and named after the file. A module has none. */
  readonly classes: readonly ClassDeclaration[];
}

export interface Import extends Node {
  readonly kind: "single" | "onDemand" | "staticSingle" | "staticOnDemand" | "module";
  /** Without a final `*`. */
  readonly name: readonly Identifier[];
}

interface Declaration extends Identifier {
  readonly modifiers: Modifiers;
  /** The text of its Javadoc (either form), without comment markers and margins; lines end in `\n`. */
  readonly doc: string | undefined;
}

export type ClassKind = "class" | "interface" | "enum" | "record" | "annotation";

/** `at` is the `class` keyword or its like, as in javac. An anonymous class has an empty name. */
export interface ClassDeclaration extends Declaration {
  readonly kind: "classDeclaration";
  readonly classKind: ClassKind;
  readonly isImplicit: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: TypeNode | undefined;
  /** What a class implements or an interface extends. */
  readonly interfaces: readonly TypeNode[];
  readonly permits: readonly TypeNode[];
  readonly components: readonly Parameter[];
  readonly constants: readonly EnumConstant[];
  readonly members: readonly (Member | PackedMethod)[];
}

export type Member = FieldDeclaration | MethodDeclaration | Initializer | ClassDeclaration;

export interface EnumConstant extends Declaration {
  readonly arguments: readonly Expression[];
  readonly body: ClassDeclaration | undefined;
}

/** One for each declarator. */
export interface FieldDeclaration extends Declaration {
  readonly kind: "field";
  readonly type: TypeNode;
  readonly initializer: VariableInitializer | undefined;
  readonly initializerSpan: Span | undefined;
}

export interface MethodDeclaration extends Declaration {
  readonly kind: "method" | "constructor" | "compactConstructor";
  readonly typeParameters: readonly TypeParameter[];
  /** Undefined for constructors. */
  readonly result: TypeNode | undefined;
  readonly receiver?: Receiver;
  /** Without a receiver parameter. */
  readonly parameters: readonly Parameter[];
  readonly throws: readonly TypeNode[];
  readonly body: Block | undefined;
  readonly defaultValue: ElementValue | undefined;
  /** For most of the JDK subset: the code as it was lowered when the package was built. The body is then empty. */
  readonly lowered?: PackedCode;
}

/** A method or a constructor of the JDK subset that declares no class. Most are never looked up. */
export interface PackedMethod {
  readonly kind: "packedMethod";
  /** Undefined for a constructor. */
  readonly name: string | undefined;
  readonly unpack: () => MethodDeclaration;
}

/** Unpacks a value. The caller unpacks the lists whose tag is its own. */
export type PackedCode = (
  other: (values: readonly unknown[], unpack: (value: unknown) => unknown) => unknown,
) => unknown;

export interface Parameter extends Identifier {
  readonly modifiers: Modifiers;
  readonly type: TypeNode;
  readonly isVarargs: boolean;
}

/** `Outer this` or `Outer Outer.this` (JLS 8.4). Its annotations are part of its type. */
export interface Receiver {
  readonly type: TypeNode;
  readonly name: This;
}

export interface Initializer extends Node {
  readonly kind: "initializer";
  readonly isStatic: boolean;
  readonly body: Block;
}

// Statements

export type Statement =
  | Block
  | LocalVariable
  | ClassDeclaration
  | ExpressionStatement
  | ConstructorCall
  | If
  | While
  | For
  | ForEach
  | SwitchStatement
  | Labeled
  | Jump
  | Return
  | ValueStatement
  | Try
  | Synchronized
  | Assert
  | Empty;

export interface Block extends Node {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  /** The offset of the closing brace. */
  readonly closeAt: number;
}

/** One for each declarator. An unnamed variable has the name `_`. */
export interface LocalVariable extends Identifier {
  readonly kind: "local";
  readonly modifiers: Modifiers;
  readonly type: TypeNode;
  readonly initializer: VariableInitializer | undefined;
}

export interface ExpressionStatement extends Node {
  readonly kind: "expressionStatement";
  readonly expression: Expression;
}

export interface ConstructorCall extends Node {
  readonly kind: "constructorCall";
  readonly target: "this" | "super";
  readonly outer: Expression | undefined;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
}

/** `else if` adds an arm, so a long chain is not a deep tree. */
export interface If extends Node {
  readonly kind: "if";
  readonly arms: readonly (Node & { readonly condition: Expression; readonly body: Statement })[];
  readonly otherwise: Statement | undefined;
}

export interface While extends Node {
  readonly kind: "while" | "doWhile";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface For extends Node {
  readonly kind: "for";
  readonly init: readonly (LocalVariable | ExpressionStatement)[];
  readonly condition: Expression | undefined;
  readonly update: readonly ExpressionStatement[];
  readonly body: Statement;
}

export interface ForEach extends Node {
  readonly kind: "forEach";
  readonly variable: LocalVariable;
  readonly iterable: Expression;
  readonly body: Statement;
}

export interface Switch extends Node {
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
  readonly closeAt: number;
}

export interface SwitchStatement extends Switch {
  readonly kind: "switch";
}

/** One for each `case` or `default` keyword. */
export interface SwitchCase extends Node {
  readonly labels: readonly (Expression | Pattern)[];
  /** True for `default` and for `case null, default`. */
  readonly isDefault: boolean;
  readonly guard: Expression | undefined;
  readonly isArrow: boolean;
  /** After an arrow: one block, throw or expression statement, where the expression may be of any form. */
  readonly body: readonly Statement[];
}

export interface Labeled extends Node {
  readonly kind: "labeled";
  readonly label: string;
  readonly body: Statement;
}

export interface Jump extends Node {
  readonly kind: "break" | "continue";
  readonly label: string | undefined;
}

export interface Return extends Node {
  readonly kind: "return";
  readonly value: Expression | undefined;
}

export interface ValueStatement extends Node {
  readonly kind: "throw" | "yield";
  readonly value: Expression;
}

export interface Try extends Node {
  readonly kind: "try";
  readonly resources: readonly (LocalVariable | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer: Block | undefined;
}

export interface Catch extends Node {
  readonly modifiers: Modifiers;
  readonly types: readonly TypeNode[];
  readonly variable: Identifier;
  readonly body: Block;
}

export interface Synchronized extends Node {
  readonly kind: "synchronized";
  readonly lock: Expression;
  readonly body: Block;
}

export interface Assert extends Node {
  readonly kind: "assert";
  readonly condition: Expression;
  readonly detail: Expression | undefined;
}

export interface Empty extends Node {
  readonly kind: "empty";
}

// Patterns

export type Pattern = TypePattern | RecordPattern | AnyPattern;

export interface TypePattern extends Identifier {
  readonly kind: "typePattern";
  readonly modifiers: Modifiers;
  readonly type: TypeNode;
}

export interface RecordPattern extends Node {
  readonly kind: "recordPattern";
  readonly type: TypeNode;
  readonly components: readonly Pattern[];
}

/** A lone `_` in a record pattern. */
export interface AnyPattern extends Node {
  readonly kind: "anyPattern";
}

// Expressions

export type Expression =
  | Literal
  | Name
  | Select
  | This
  | ClassLiteral
  | Parenthesized
  | Call
  | New
  | NewArray
  | ArrayAccess
  | Unary
  | Increment
  | Binary
  | Assignment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodReference
  | SwitchExpression;

export type VariableInitializer = Expression | ArrayInitializer;

/**
 * A `char` is its code, a `long` a bigint, and a `float` is already rounded.
 * A minus sign directly before a decimal integer is part of the literal.
 */
export type Literal = Node & { readonly kind: "literal" } & (
    | { readonly type: "int" | "char" | "float" | "double"; readonly value: number }
    | { readonly type: "long"; readonly value: bigint }
    | { readonly type: "boolean"; readonly value: boolean }
    | { readonly type: "string"; readonly value: string }
    | { readonly type: "null"; readonly value: null }
  );

export interface Name extends Identifier {
  readonly kind: "name";
}

/** `target.name`, where the target may turn out to be a variable, a type or a package. */
export interface Select extends Identifier {
  readonly kind: "select";
  readonly target: Expression | Super;
}

export interface This extends Node {
  readonly kind: "this";
  readonly qualifier: NamedTypeNode | undefined;
}

export interface Super extends Node {
  readonly kind: "super";
  readonly qualifier: NamedTypeNode | undefined;
}

export interface ClassLiteral extends Node {
  readonly kind: "classLiteral";
  readonly type: TypeNode;
}

export interface Parenthesized extends Node {
  readonly kind: "parenthesized";
  readonly expression: Expression;
}

export interface Call extends Identifier {
  readonly kind: "call";
  readonly target: Expression | Super | undefined;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Expression[];
}

export interface New extends Node {
  readonly kind: "new";
  readonly outer: Expression | undefined;
  readonly typeArguments: readonly TypeNode[];
  readonly type: NamedTypeNode;
  readonly arguments: readonly Expression[];
  readonly body: ClassDeclaration | undefined;
}

export interface NewArray extends Node {
  readonly kind: "newArray";
  /** The type of the whole array: `int[][]` for `new int[3][]`. */
  readonly type: ArrayTypeNode;
  readonly dimensions: readonly Expression[];
  readonly initializer: ArrayInitializer | undefined;
}

export interface ArrayInitializer extends Node {
  readonly kind: "arrayInitializer";
  readonly elements: readonly VariableInitializer[];
}

export interface ArrayAccess extends Node {
  readonly kind: "arrayAccess";
  readonly array: Expression;
  readonly index: Expression;
}

export type UnaryOperator = "+" | "-" | "~" | "!";

export interface Unary extends Node {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface Increment extends Node {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

/** The left spine may be thousands deep: walk it with a loop. */
export interface Binary extends Node {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Node {
  readonly kind: "assignment";
  /** `+` for `+=`; undefined for `=`. */
  readonly operator: ArithmeticOperator | undefined;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Node {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Cast extends Node {
  readonly kind: "cast";
  /** More than one for an intersection. */
  readonly types: readonly TypeNode[];
  readonly operand: Expression;
}

export interface InstanceOf extends Node {
  readonly kind: "instanceOf";
  readonly operand: Expression;
  readonly test: TypeNode | Pattern;
}

export interface LambdaParameter extends Identifier {
  readonly modifiers: Modifiers;
  /** Undefined when it is left out or written `var`. */
  readonly type: TypeNode | undefined;
}

export interface Lambda extends Node {
  readonly kind: "lambda";
  readonly parameters: readonly LambdaParameter[];
  readonly body: Expression | Block;
}

export interface MethodReference extends Node {
  readonly kind: "methodReference";
  /** A dotted name is an expression here; a type node appears only with type arguments or brackets. */
  readonly target: Expression | Super | TypeNode;
  readonly typeArguments: readonly TypeNode[];
  /** `new` for a constructor reference. */
  readonly name: string;
}

export interface SwitchExpression extends Switch {
  readonly kind: "switchExpression";
}
