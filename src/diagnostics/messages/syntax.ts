import type { MessageTable } from "../message.js";

export const syntaxMessages = {
  /** Outside a comment, a file has bytes that are not valid in the encoding it is read in. */
  "wrong-encoding": (encoding: string, likely: string | undefined) => ({
    text: `the file is not valid ${encoding}`,
    hint: `save it as UTF-8, or name its encoding, as in --encoding ${likely ?? "windows-1252"}`,
  }),
  /** A `\u` is not followed by four hexadecimal digits. This holds in comments too. */
  "bad-unicode-escape": () => ({
    text: "illegal Unicode escape",
    hint: "\\u needs four hexadecimal digits, even in a comment; write \\\\u for a backslash and a u",
  }),
  /** A character that Java allows only in comments and literals. */
  "illegal-character": (character: string) => `illegal character ${character}`,
  /** A typographic quote stands where Java needs a straight one. */
  "curly-quote": (quote: string, straight: string) => ({
    text: `curly quote ${quote} in code`,
    hint: `replace it with a straight ${straight}`,
  }),
  /** A no-break space, or another space that Java does not take for one, stands in code. */
  "no-break-space": (code: string) => ({
    text: `${["U+00A0", "U+2007", "U+202F"].includes(code) ? "no-break" : "typographic"} space (${code}) in code`,
    hint: "replace it with an ordinary space",
  }),
  /** A block comment never ends. */
  "unclosed-comment": () => "unclosed comment",
  /** A string literal does not end on its line. */
  "unclosed-string": () => "unclosed string literal",
  /** A text block never ends. */
  "unclosed-text-block": () => "unclosed text block",
  /** Text follows the opening quotes of a text block on the same line. */
  "text-block-opening": () => 'expected a line break after the opening """',
  /** A character literal is unclosed, or does not hold exactly one UTF-16 unit. */
  "bad-character-literal": (isClosed: boolean) =>
    isClosed
      ? { text: "a character literal holds exactly one char", hint: "a string takes double quotes" }
      : "unclosed character literal",
  /** A backslash in a literal starts no escape sequence. */
  "bad-escape": () => ({ text: "illegal escape sequence", hint: "write \\\\ for a backslash" }),
  /** A number lacks digits, or has an underscore, digit or suffix where none may be. */
  "malformed-number": (text: string) => `malformed number ${text}`,
  /** An integer that starts with 0 is octal, yet has an 8 or a 9. */
  "bad-octal-digit": () => ({ text: "illegal digit in an octal number", hint: "remove the leading 0" }),
  /** An integer literal does not fit its type. */
  "integer-too-large": (type: "int" | "long") => ({
    text: `integer too large for ${type}`,
    hint: type === "int" ? "a long ends in L" : undefined,
  }),
  /** A floating-point literal rounds to infinity, or to zero though it is not zero. */
  "floating-out-of-range": (size: "large" | "small", type: string) => `number too ${size} for ${type}`,
  /** Something is missing, such as a semicolon, a name or an expression. */
  "expected-token": (what: string) => `expected ${what}`,
  /** A token cannot stand where it does. */
  "unexpected-token": (token: string) => `unexpected ${token}`,
  /** The file ends inside a declaration. */
  "unexpected-end": (what: string | undefined) => `unexpected end of file${what ? `: expected ${what}` : ""}`,
  /** A keyword stands where a name is needed. */
  "keyword-as-name": (keyword: string) => `expected a name, but '${keyword}' is a keyword`,
  /** An `else`, `catch`, `finally` or `case` has no statement to belong to. */
  "orphaned-keyword": (keyword: string, owner: string) => `'${keyword}' without '${owner}'`,
  /** An expression that is not an assignment, increment, call or instance creation stands as a statement. */
  "not-a-statement": () => "not a statement",
  /** A declaration is the whole body of an `if`, a loop or a label. */
  "misplaced-declaration": () => ({ text: "a declaration is not allowed here", hint: "put it in braces" }),
  /** An annotation interface is declared in a block, or in a local or anonymous class. */
  "local-annotation-interface": () => "an annotation interface cannot be local",
  /** A `try` has no `catch`, `finally` or resource. */
  "lone-try": () => "'try' without 'catch', 'finally' or resources",
  /** A resource of a `try` neither declares nor names a variable. */
  "resource-not-a-variable": () => "a resource must declare or name a variable",
  /** `default` follows `case` other than in `case null, default`. */
  "misplaced-default": () => ({ text: "'default' is not allowed here", hint: "only 'case null' can share its label" }),
  /** A `when` guard follows a label that is not a pattern. */
  "misplaced-guard": () => "only a pattern can have a 'when' guard",
  /** `this(...)` or `super(...)` is part of an expression. */
  "constructor-call-in-expression": () => "a call of this(...) or super(...) must be a statement of a constructor",
  /** A method named `yield` is called without a qualifier. */
  "yield-call": () => ({ text: "'yield' cannot start a call", hint: "qualify it, as in this.yield(...)" }),
  /** A modifier is written twice. */
  "repeated-modifier": (modifier: string) => `repeated modifier '${modifier}'`,
  /** A variable, record component, local class or initializer has a modifier that it cannot have. */
  "misplaced-modifier": (modifier: string) => `modifier '${modifier}' is not allowed here`,
  /** `_` is used as a name, or declares something that needs one. */
  "misplaced-underscore": () => ({
    text: "'_' is not allowed here",
    hint: "it only declares an unused local variable, pattern, or lambda or catch parameter",
  }),
  /** `var`, `yield`, `record`, `sealed` or `permits` names a type, or `var` stands where no type is inferred. */
  "restricted-type-name": (name: string) => `'${name}' is not allowed here as a type`,
  /** One `var` declares several variables. */
  "compound-var": () => "'var' declares only one variable at a time",
  /** `void` is used other than as a method's result or in `void.class`. */
  "misplaced-void": () => "'void' is not allowed here",
  /** `<>` is used other than on the class after `new`. */
  "misplaced-diamond": () => ({ text: "expected a type argument", hint: "<> is only for the class after 'new'" }),
  /** An explicit type argument of a method or constructor is a wildcard. */
  "misplaced-wildcard": () => "a wildcard is not allowed here",
  /** The type of a class literal has type arguments. */
  "generic-class-literal": () => "a class literal cannot have type arguments",
  /** A variable arity parameter is not the last. */
  "varargs-not-last": () => "a varargs parameter must be the last",
  /** Brackets follow the name of a record component, a variable arity parameter or a `this` parameter. */
  "brackets-after-name": () => ({ text: "brackets cannot follow this name", hint: "put them after the type" }),
  /** `this` names a parameter other than the first of a method or constructor. */
  "misplaced-receiver": () => "'this' can only be the first parameter of a method or constructor",
  /** A lambda's parameters are not all typed, all `var` or all bare. */
  "mixed-lambda-parameters": () => "lambda parameters must all have types, all be 'var', or all be bare names",
  /** An array creation has neither a size nor an initializer. */
  "missing-array-size": () => "expected an array size or initializer",
  /** An array creation has both a size and an initializer. */
  "array-size-and-initializer": () => "an array cannot have both a size and an initializer",
  /** A method has no result type, or a constructor is not named after its class. */
  "missing-result-type": (name: string) => ({
    text: `method '${name}' needs a result type`,
    hint: "only a constructor has none, and it is named after its class",
  }),
  /** An initializer block is in an interface or outside a class, or an instance initializer is in a record. */
  "misplaced-initializer": (where: string) => `an initializer is not allowed ${where}`,
  /** A record declares an instance field. */
  "field-in-record": () => ({ text: "a field of a record must be static", hint: "make it a component instead" }),
  /** A class that is not sealed has a `permits` clause. */
  "permits-without-sealed": () => "only a sealed class or interface can have 'permits'",
  /** A file with a method or field outside any class declares a package. */
  "package-in-compact-file": () => ({
    text: "a file with methods or fields outside a class cannot declare a package",
    hint: "if they belong to a class, look for a '}' too many",
  }),
  /** A compact source file's name is not an identifier, so it cannot name the class. */
  "compact-file-name": (name: string) => ({
    text: `'${name}' cannot name the class of a compact source file`,
    hint: "rename the file, or declare a class",
  }),
  /** Expressions, statements, types or classes nest more deeply than the limit. */
  "nested-too-deeply": (limit: number) => ({
    text: `nested too deeply: the limit is about ${limit} levels`,
    hint: "move a part into a variable or a method",
  }),
  /** A file, a constant string or one chain of binary operators is longer than the limit. */
  "too-long": (what: "file" | "string" | "expression", limit: number) => ({
    text: `the ${what} is too long: the limit is ${limit} ${what === "expression" ? "terms" : "characters"}`,
    hint: `split it over several ${what === "file" ? "files" : "statements"}`,
  }),
  /** One switch has both `case ... ->` and `case ... :`. */
  "mixed-case-kinds": () => "a switch cannot mix '->' and ':' cases",
  /** A package declaration outside `package-info.java` has an annotation. */
  "package-annotation": () => "a package can be annotated only in package-info.java",
  /** The type of a class literal or a record pattern has an annotation. */
  "misplaced-annotation": (what: string) => `the type of ${what} cannot be annotated`,
  /** A module is declared outside `module-info.java`. */
  "misplaced-module": () => "a module can be declared only in module-info.java",
} satisfies MessageTable;
