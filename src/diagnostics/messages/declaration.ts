import type { MessageTable } from "../message.js";

const inheritanceFaults = {
  defaults: "and a default method cannot stand beside another",
  results: "whose results differ",
  signatures: "whose signatures become the same",
};

export const declarationMessages = {
  /** A supertype is a type variable, an array or a primitive, or has a wildcard argument. */
  "bad-supertype": (type: string) => `${type} cannot be a supertype`,
  /** A class stands where only an interface may. */
  "interface-expected": (type: string) => `expected an interface, found ${type}`,
  /** A class extends an interface. */
  "class-expected": (type: string) => ({
    text: `expected a class, found the interface ${type}`,
    hint: "use implements",
  }),
  /** A class or type variable is its own supertype. */
  "cyclic-inheritance": (name: string) => `${name} inherits from itself`,
  /** That kind of declaration cannot have the modifier. */
  "modifier-not-allowed": (modifier: string, what: string) => `${what} cannot be '${modifier}'`,
  /** Two modifiers exclude each other. */
  "conflicting-modifiers": (a: string, b: string) => `'${a}' and '${b}' cannot be combined`,
  /** A method or constructor that is neither abstract nor native has no body. */
  "missing-body": (method: string) => `${method} needs a body`,
  /** An abstract or native method has a body. */
  "forbidden-body": (kind: "abstract" | "native", isInInterface: boolean) => ({
    text: `${kind === "abstract" ? "an abstract" : "a native"} method cannot have a body`,
    hint: isInInterface ? "a method of an interface is abstract unless it is default, static or private" : undefined,
  }),
  /** A native method is in a class that is not marked `@lua.Extern`. */
  "native-without-extern": (method: string) => ({
    text: `the native method ${method} must be in a class marked @lua.Extern`,
    hint: 'a native method calls Lua, never C: name its table, as in @lua.Extern("love.graphics")',
  }),
  /** A method outside an annotation interface has a `default` value. */
  "misplaced-default-value": () => "only an element of an annotation interface can have a default value",
  /** A `throws` clause names a type that is no `Throwable`. */
  "not-throwable": (type: string) => `${type} cannot be thrown: expected a class that extends Throwable`,
  /** A constructor reaches itself through `this(...)`. */
  "recursive-constructor": (constructor: string) => `constructor ${constructor} calls itself`,
  /** A file with methods or fields outside any class has no `main` method that can be launched. */
  "missing-main": () => ({
    text: "a file with methods or fields outside a class needs void main() or void main(String[] args)",
    hint: "if they belong to a class, look for a '}' too many",
  }),
  /** A class declares a field, method or constructor twice. */
  "duplicate-member": (member: string, owner: string) => `${member} is already declared in ${owner}`,
  /** Two type parameters of one declaration have the same name. */
  "duplicate-type-parameter": (name: string) => `type parameter ${name} is already declared`,
  /** Two methods differ only in their type arguments, and neither overrides the other. */
  "erasure-clash": (a: string, b: string) => ({
    text: `${a} clashes with ${b}`,
    hint: "without their type arguments, their parameters are the same",
  }),
  /** A nested class has the name of a class around it. */
  "enclosing-class-name": (name: string) => `${name} is already the name of an enclosing class`,
  /** A class extends a final class, a record or an enum. */
  "final-supertype": (kind: string, name: string) => `the ${kind} ${name} cannot be extended`,
  /** A class extends `Enum` or `Record`. */
  "reserved-supertype": (name: string) => ({
    text: `${name} cannot be extended directly`,
    hint: `declare the class with '${name.toLowerCase()}'`,
  }),
  /** One list names an interface twice. */
  "repeated-interface": (name: string) => `interface ${name} is listed twice`,
  /** One generic type is inherited with two lists of type arguments. */
  "conflicting-parameterizations": (a: string, b: string) => `cannot inherit from both ${a} and ${b}`,
  /** A generic class, or an inner class of one, extends `Throwable`. */
  "generic-throwable": (name: string, isInner: boolean) =>
    `${name} is ${isInner ? "an inner class of a generic class" : "generic"}, so it cannot extend Throwable`,
  /** A sealed class has no `permits` clause and no subclass in its file. */
  "sealed-without-subclass": (name: string) => ({
    text: `${name} is sealed but has no subclass`,
    hint: "name those of other files after 'permits'",
  }),
  /** `permits` names something other than a direct subclass in the same package, or names it twice. */
  "bad-permitted-class": (type: string, reason: string) => `${type} cannot be permitted: ${reason}`,
  /** A class extends a sealed class that does not permit it. */
  "not-permitted": (name: string, sealed: string, isLocal: boolean) => ({
    text: `${sealed} is sealed and does not permit ${name}`,
    hint: isLocal ? "a local or anonymous class is never permitted" : `list it after 'permits' in ${sealed}`,
  }),
  /** A subclass of a sealed class does not say whether it can be extended in turn. */
  "open-subclass-of-sealed": (name: string, sealed: string, isInterface: boolean) =>
    `${name} must be ${isInterface ? "" : "final, "}sealed or non-sealed, because ${sealed} is sealed`,
  /** A `non-sealed` class has no sealed direct supertype. */
  "needless-non-sealed": (name: string) => `${name} cannot be non-sealed: it has no sealed supertype`,
  /** A class that is not abstract declares or inherits an abstract method. */
  "unimplemented-method": (name: string, method: string, mayBeAbstract: boolean) => ({
    text: `${name} does not implement the abstract method ${method}`,
    hint: mayBeAbstract ? `implement it, or make ${name} abstract` : undefined,
  }),
  /** A class inherits two methods with the same signature that cannot both hold. */
  "conflicting-methods": (name: string, a: string, b: string, fault: keyof typeof inheritanceFaults) => ({
    text: `${name} inherits both ${a} and ${b}, ${inheritanceFaults[fault]}`,
    hint: fault === "defaults" ? `override it in ${name}` : undefined,
  }),
  /** An overriding method's result does not suit the method that it overrides. */
  "override-result": (method: string, other: string, own: string, wanted: string) =>
    `${method} cannot override ${other}: it returns ${own} instead of ${wanted}`,
  /** An overriding method is less accessible than the method that it overrides. */
  "override-access": (method: string, other: string, level: string) =>
    `${method} must be ${level === "public" ? level : `at least ${level}`} to override ${other}`,
  /** An overriding method throws a checked exception that the method it overrides does not. */
  "override-throws": (method: string, other: string, thrown: string) =>
    `${method} cannot override ${other}, which does not throw ${thrown}`,
  /** A static method and an instance method of a subclass and its superclass have the same signature. */
  "override-static": (method: string, other: string, isStatic: boolean) =>
    isStatic
      ? `${method} is static, so it cannot override ${other}`
      : `${method} cannot override ${other}, which is static`,
  /** A method overrides or hides a final method, or a default method overrides a method of `Object`. */
  "override-final": (method: string, other: string, isDefault: boolean) =>
    isDefault ? `a default method cannot override ${other}` : `${method} cannot override ${other}, which is final`,
  /** A record component is named after a method of `Object`. */
  "bad-component-name": (name: string) => `a record component cannot be named ${name}`,
  /** A record's accessor is not a plain public method that returns its component's type. */
  "bad-accessor": (name: string, fault: string) => `the accessor ${name}() ${fault}`,
  /** A record's canonical constructor differs from its header, calls another constructor, or is compact and returns. */
  "bad-canonical-constructor": (name: string, fault: string) => `the canonical constructor of ${name} ${fault}`,
  /** A constructor of a record is not canonical and does not call another. */
  "missing-this-call": (constructor: string) =>
    `${constructor} is not the record's canonical constructor, so it must call this(...)`,
  /** An enum has abstract methods, and one of its constants has no body to implement them. */
  "abstract-enum-constant": (name: string, method: string) => `${name} needs a body that implements ${method}`,
  /** An enum's constructor or instance initializer uses one of its static fields that is not a constant. */
  "enum-static-reference": (name: string) => ({
    text: `the static field ${name} cannot be used while the enum's constants are created`,
    hint: "use it in a static initializer",
  }),
  /** A type argument is outside the bound of its type parameter. */
  "type-argument-bound": (argument: string, declared: string) => `${argument} is not within the bound ${declared}`,
  /** A type parameter's bound is an array, follows a type variable, or is a class after the first. */
  "bad-bound": (type: string, reason: string) => `${type} cannot be a bound here: ${reason}`,
  /** An inner class has type arguments and its generic outer class has none. */
  "partly-raw-type": (name: string) => `${name} cannot have type arguments when its outer class has none`,
  /** `@` is followed by a type that is no annotation interface. */
  "not-an-annotation": (type: string) => `${type} is not an annotation interface`,
  /** An annotation's `@Target` excludes the declaration that it stands on. */
  "annotation-target": (name: string, place: string) => `@${name} does not apply to ${place}`,
  /** An annotation that is not `@Repeatable` stands twice on one declaration. */
  "repeated-annotation": (name: string) => `@${name} cannot be repeated here`,
  /** An annotation gives one element twice. */
  "duplicate-element": (name: string) => `element ${name} is already given`,
  /** An annotation leaves out an element that has no default. */
  "missing-element": (name: string, elements: string) => `@${name} needs a value for ${elements}`,
  /** An annotation's value is not a constant, class literal, enum constant or annotation of the element's type. */
  "bad-element-value": (expected: string) => `expected ${expected}`,
  /** A method marked `@Override` overrides nothing. */
  "overrides-nothing": (method: string, isStatic: boolean, hint: string | undefined) => ({
    text: `${method} is marked @Override but ${isStatic ? "is static" : "overrides nothing"}`,
    hint,
  }),
  /** A type marked `@FunctionalInterface` is not an unsealed interface with one abstract method. */
  "not-functional-interface": (name: string) => ({
    text: `${name} is marked @FunctionalInterface but is not one`,
    hint: "a functional interface has exactly one abstract method and is not sealed",
  }),
  /** `@SafeVarargs` marks a method that has no `...` parameter or can be overridden. */
  "bad-safe-varargs": (method: string, isVarargs: boolean) =>
    `@SafeVarargs needs ${method} to ${isVarargs ? "be static, final or private" : "have a '...' parameter"}`,
  /** An element of an annotation interface has parameters, a `throws` clause, or a name or type that it cannot have. */
  "bad-element-declaration": (name: string, fault: string) => `element ${name} ${fault}`,
  /** `@Target` lists one target twice. */
  "repeated-target": (name: string) => `target ${name} is listed twice`,
  /** `@Repeatable` names an annotation interface that cannot hold the repeats. */
  "bad-container": (container: string, name: string, reason: string) =>
    `${container} cannot contain repeats of @${name}: ${reason}`,
  /** A `this` parameter does not have the type or the name of the instance, or stands where there is no instance. */
  "bad-receiver": (type: string | undefined) =>
    type
      ? `the 'this' parameter must name the instance of ${type}, and have that type`
      : "there is no instance for a 'this' parameter to name",
  /** A static nested class is selected from a type with type arguments. */
  "static-member-of-parameterized": (name: string) => `${name} is static, so its outer class takes no type arguments`,
  /** A type annotation stands before a package, or before a class that only leads to a static member. */
  "annotated-qualifier": (name: string) => ({
    text: `a type annotation cannot stand before the qualifier of ${name}`,
    hint: `write it after the dot, directly before ${name}`,
  }),
  /** A repeated annotation stands beside the annotation that would contain its repeats. */
  "container-beside-repeats": (container: string, name: string) =>
    `@${container} cannot stand beside repeats of @${name}`,
  /** Two classes have the same binary name, as `A.B` and `A$B` do. */
  "binary-name-clash": (a: string, b: string, name: string) => `${a} and ${b} both have the binary name ${name}`,
  /** An array type has more than 255 dimensions. */
  "too-many-dimensions": (limit: number) => `an array type can have at most ${limit} dimensions`,
} satisfies MessageTable;
