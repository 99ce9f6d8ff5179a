import type { MessageTable } from "../message.js";

const mostListed = 5;

export const typeMessages = {
  /** A value has the wrong type for its place. */
  "incompatible-types": (from: string, to: string) => `${from} cannot be converted to ${to}`,
  /** A number is assigned to a narrower type without a cast. */
  "lossy-conversion": (from: string, to: string) => ({
    text: `converting ${from} to ${to} may lose information`,
    hint: `cast it with (${to}) if that is intended`,
  }),
  /** The operator does not apply to those types. */
  "bad-operands": (operator: string, types: string) => `operator ${operator} cannot be applied to ${types}`,
  /** A call that returns nothing is used as a value. */
  "void-value": () => "this method returns no value",
  /** The initializer of a `var` does not give it a type. */
  "var-not-inferred": (name: string, reason: string) => `cannot infer the type of ${name}: ${reason}`,
  /** A primitive type stands where a class or array type must. */
  "reference-expected": (type: string) => `expected a reference type, found ${type}`,
  /** Brackets or an array initializer are used with something that is no array. */
  "array-expected": (type: string) => `expected an array, found ${type}`,
  /** The left side of an assignment is no assignable variable. */
  "variable-expected": () => "this is not a variable that can be assigned",
  /** A case label is not a constant. */
  "constant-expected": () => "expected a constant expression",
  /** A member is selected from a primitive value. */
  "not-an-object": (type: string) => `${type} has no fields or methods`,
  /** A generic class is given the wrong number of type arguments. */
  "type-argument-count": (type: string, count: number) =>
    `${type} takes ${count || "no"} type argument${count === 1 ? "" : "s"}`,
  /** An array of a parameterized type or a type variable is created. */
  "generic-array": (type: string) => `cannot create an array of the generic type ${type}`,
  /** `.class` follows a type variable. */
  "type-variable-class": (type: string) => `the class of ${type} is not known at run time`,
  /** `new` is used with an abstract class, an interface, an enum or a type variable. */
  "not-instantiable": (type: string, reason: string) => `cannot create an instance of ${type}: ${reason}`,
  /** No method or constructor of that name takes the arguments. */
  "no-applicable-method": (methods: readonly string[], given: string) => ({
    text: `${methods.length === 1 ? `${methods[0]} cannot be called with` : `no ${methods[0].split("(")[0]} takes`} (${given})`,
    hint:
      methods.length > 1
        ? `there are ${methods.slice(0, mostListed).join(", ")}${methods.length > mostListed ? " and more" : ""}`
        : undefined,
  }),
  /** Two overloads fit equally well. */
  "ambiguous-call": (a: string, b: string) => `this call is ambiguous: both ${a} and ${b} match`,
  /** No type arguments satisfy both a generic call's arguments and its use. */
  "inference-failed": () => "cannot infer type arguments that fit this call",
  /** An interface's static method is called on an instance. */
  "static-interface-call": (method: string, owner: string) => `${method} must be called on the interface ${owner}`,
  /** `super` calls a method that has no body. */
  "abstract-super-call": (method: string) => `${method} is abstract and cannot be called through super`,
  /** `value::name` names a static method. */
  "bound-static-reference": (method: string) => `${method} is static, so refer to it through its class`,
  /** A lambda or method reference stands where nothing gives it a type. */
  "function-without-target": (what: string) => `a ${what} needs a functional interface as its target`,
  /** The target of a lambda or method reference is not an interface with one abstract method. */
  "not-functional": (what: string, type: string) =>
    `a ${what} cannot be converted to ${type}, which is not a functional interface`,
  /** No class could implement the functional interface as a lambda or method reference would have to. */
  "unimplementable-interface": (what: string, type: string, reason: string) =>
    `a ${what} cannot implement ${type}: ${reason}`,
  /** A lambda's parameters differ from those of its interface. */
  "lambda-parameters": (type: string, expected: string) =>
    `these parameters do not fit ${type}, which takes (${expected})`,
  /** Code that must return nothing returns a value. */
  "unexpected-return-value": () => "no value can be returned here",
  /** `return;` stands where a value is needed. */
  "missing-return-value": () => "this return needs a value",
  /** `break`, `continue`, `yield` or `return` has nothing to leave. */
  "jump-without-target": (keyword: "break" | "continue" | "yield" | "return") => {
    const places = { break: "a loop or switch", continue: "a loop", yield: "a switch expression", return: "a method" };
    return `${keyword} outside ${places[keyword]}`;
  },
  /** `break`, `continue` or `return` leaves a switch expression. */
  "jump-out-of-switch": (keyword: string) => ({
    text: `${keyword} cannot leave a switch expression`,
    hint: "use yield",
  }),
  /** A constructor returns before `super(...)` or `this(...)`. */
  "early-return": () => "a constructor cannot return before it calls super(...) or this(...)",
  /** `this(...)` or `super(...)` is nested, repeated, outside a constructor, or is `super` in an enum. */
  "misplaced-constructor-call": (keyword: string) => `${keyword}(...) is not allowed here`,
  /** The enhanced `for` is used with something that is neither an array nor `Iterable`. */
  "not-iterable": (type: string) => `cannot loop over ${type}: expected an array or an Iterable`,
  /** A catch clause names a type variable, or a type that is no `Throwable`. */
  "not-catchable": (type: string) => `${type} cannot be caught: expected a class that extends Throwable`,
  /** A switch selects on `long`, `float`, `double` or `boolean`. */
  "bad-selector": (type: string) => `cannot switch on ${type}`,
  /** A switch expression never yields a value. */
  "switch-without-result": () => "this switch expression has no result",
  /** A type test depends on type arguments, which are not known at run time. */
  "unchecked-pattern": (from: string, to: string) => `${from} cannot be safely tested for ${to}`,
  /** A record pattern names a class that is no record. */
  "record-expected": (type: string) => `expected a record, found ${type}`,
  /** A record pattern has too many or too few components. */
  "component-count": (record: string, count: number) => `${record} has ${count} component${count === 1 ? "" : "s"}`,
  /** An anonymous class made with `<>` has a method that is not private and overrides nothing. */
  "diamond-method": (method: string) => ({
    text: `${method} overrides nothing, in an anonymous class made with <>`,
    hint: "make it private, or write out the type arguments",
  }),
  /** An inferred type has more parts than the limit. */
  "type-too-large": (limit: number) => ({
    text: `the type of this call is too large: the limit is ${limit} parts`,
    hint: "give an earlier result a simpler type",
  }),
} satisfies MessageTable;
