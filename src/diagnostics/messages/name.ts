import type { MessageTable } from "../message.js";

type Hint = string | undefined;

export const nameMessages = {
  /** No class of that name is declared, imported or in the JDK subset. */
  "unknown-class": (name: string, hint: Hint) => ({ text: `cannot find class ${name}`, hint }),
  /** No source file or library class is in that package. */
  "unknown-package": (name: string, hint: Hint) => ({ text: `package ${name} does not exist`, hint }),
  /** The JDK has this package, class or member, and Moonbean's subset of it does not. */
  "outside-subset": (name: string, hint: Hint) => ({ text: `${name} is outside the JDK subset`, hint }),
  /** The file uses Lombok, which is a plug-in of javac. */
  "needs-delombok": () => ({
    text: "Lombok's annotations generate code only inside javac",
    hint: "run delombok and compile its output: java -jar lombok.jar delombok src -d generated",
  }),
  /** `import module` names a module that the Java SE platform does not have. */
  "unknown-module": (name: string) => `module ${name} does not exist`,
  /** No variable of that name is in scope. */
  "unknown-variable": (name: string, hint: Hint) => ({ text: `cannot find variable ${name}`, hint }),
  /** No method of that name is in scope. */
  "unknown-method": (name: string, hint: Hint) => ({ text: `cannot find method ${name}`, hint }),
  /** The type before the dot has no such field, method or class. */
  "unknown-member": (kind: string, name: string, site: string, hint: Hint) => ({
    text: `${site} has no ${kind} ${name}`,
    hint,
  }),
  /** No enclosing statement has that label. */
  "unknown-label": (name: string) => `cannot find label ${name}`,
  /** Two imports or supertypes supply the same name. */
  "ambiguous-name": (name: string, a: string, b: string) => `${name} is ambiguous: it could be ${a} or ${b}`,
  /** A single import takes a name that another import or a class of the file has. */
  "import-clash": (name: string) => `another class named ${name} is already imported or declared here`,
  /** The member is private, protected or package-private. */
  inaccessible: (name: string, level: string, place: string) => `${name} has ${level} access in ${place}`,
  /** Static code uses something that belongs to an instance. */
  "static-context": (what: string) => `${what} cannot be used in a static context`,
  /** A constructor uses its object before `super(...)` or `this(...)`. */
  "early-reference": (what: string) => `${what} cannot be used before the superclass constructor has been called`,
  /** An initializer reads a field that is declared after it. */
  "forward-reference": (name: string) => `field ${name} is used before its declaration`,
  /** `Name.this` or `Name.super` names a class that does not enclose the code. */
  "not-enclosing-class": (name: string) => `${name} is not an enclosing class`,
  /** An interface uses a plain `super`. */
  "no-superclass": (name: string) => `${name} has no superclass`,
  /** An inner class is created or extended where there is no instance of its outer class. */
  "enclosing-instance-needed": (inner: string, outer: string) => ({
    text: `${inner} needs an enclosing instance of ${outer}`,
    hint: `make ${inner} static, or write outer.new ${inner}(...)`,
  }),
  /** `outer.new` or `outer.super` is used with a class that has no enclosing instance. */
  "not-inner-class": (name: string) => `${name} is not an inner class, so it takes no enclosing instance`,
  /** Two classes have the same name. */
  "duplicate-class": (name: string) => `class ${name} is already declared`,
  /** A class has the name of one in the JDK subset. */
  "reserved-class": (name: string) => `${name} is already part of the runtime`,
  /** A local variable or parameter has the name of another that is in scope. */
  "duplicate-variable": (name: string) => `variable ${name} is already declared`,
  /** A label is used again inside its own statement. */
  "duplicate-label": (name: string) => `label ${name} is already in use`,
  /** An import names a member class through a subclass of the class that declares it. */
  "non-canonical-import": (name: string) => `this class must be imported as ${name}`,
  /** `Interface.super` reaches a method or interface that another direct supertype overrides or extends. */
  "bypassed-supertype": (what: string, nearer: string) => `super cannot reach ${what} past ${nearer}`,
  /** A package has the qualified name of a class. */
  "package-named-as-class": (name: string) => `${name} is a class, so it cannot be a package too`,
} satisfies MessageTable;
