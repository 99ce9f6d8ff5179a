import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { literalType } from "../../ir/build.js";
import type { IrFunction } from "../../ir/entities.js";
import { isLibrary } from "../../ir/entities.js";
import type { Call, Dispatch, Expression, Statement } from "../../ir/nodes.js";
import type { Reachability } from "../reachability.js";
import { classNamed } from "./class-names.js";
import type { ValueSources } from "./value-sources.js";
import { calls, invokedMethod, symbolsIn } from "./value-sources.js";

/** The classes that a value of type `Class` may stand for. An array counts as the class of its elements. */
export interface ClassValue {
  /** Those that it comes from by a literal or by name. */
  readonly named: Set<ClassSymbol>;
  /** Those that it comes from by `getClass`. */
  readonly ofObjects: Set<ClassSymbol>;
  /** Whether its trail is lost, so that it may be any class that the program can obtain. */
  isOpen: boolean;
}

/** The name that a call of `Class.forName` or `ClassLoader.loadClass` looks up. Undefined for any other node. */
export function soughtName(node: Statement | Expression): Expression | undefined {
  const method = invokedMethod(node);
  if (method?.owner.packageName !== "java.lang" || !("operands" in node)) return undefined;
  return method.name === "forNameFrom"
    ? node.operands[0]
    : method.name === "loadClassFrom"
      ? node.operands[1]
      : undefined;
}

/** The class in a name such as `[Lgame.Item;`, or the name itself. */
export function elementName(name: string): string {
  return name.replace(/^\[+L(.*);$/, "$1");
}

/** Finds the classes that reach a place as `Class` objects. */
export class ClassValues {
  constructor(
    private readonly reached: Reachability,
    private readonly sources: ValueSources,
  ) {}

  of(value: Expression, user: IrFunction): ClassValue {
    const found: ClassValue = { named: new Set(), ofObjects: new Set(), isOpen: isLibrary(user.owner) };
    const derived = new Set<Expression>([value]);
    let climbs = false;
    for (const start of derived) {
      for (const { node } of this.sources.of(start)) {
        if (node && calls(node, "java.lang.Class", "getSuperclass", "asSubclass", "getComponentType", "arrayType")) {
          derived.add(node.operands[0]);
          climbs ||= calls(node, "java.lang.Class", "getSuperclass");
        } else if (!node || !this.addOrigin(node, found)) found.isOpen = true;
      }
    }
    for (const symbols of climbs ? [found.named, found.ofObjects] : [])
      for (const { superclass } of symbols) if (superclass) symbols.add(superclass.symbol);
    return found;
  }

  /** Says whether that accounts for all the classes that the expression may give. */
  private addOrigin(node: Expression, { named, ofObjects }: ClassValue): boolean {
    const literal = literalType(node);
    if (literal) {
      for (const symbol of symbolsIn([literal])) named.add(symbol);
      return true;
    }
    const name = soughtName(node);
    if (name) {
      const { texts, isOpen } = this.sources.textsOf(name);
      for (const symbol of texts.map((one) => classNamed(this.reached.program.table, elementName(one))))
        if (symbol) named.add(symbol);
      return !isOpen;
    }
    if (!isGetClass(node)) return false;
    const { types, isOpen } = this.sources.classesOf(node.operands[0]);
    for (const symbol of symbolsIn(types)) ofObjects.add(symbol);
    return !isOpen;
  }

  /** The classes that any call of `getClass` outside the JDK subset may give. */
  ofAllObjects(): Set<ClassSymbol> {
    const { reached, sources } = this;
    const found = new Set<ClassSymbol>();
    let isOpen = false;
    for (const node of sources.functions.flatMap((one) => reached.codeOf(one).mentions)) {
      if (!isGetClass(node)) continue;
      const classes = sources.classesOf(node.operands[0]);
      for (const symbol of symbolsIn(classes.types)) found.add(symbol);
      isOpen ||= classes.isOpen;
    }
    return isOpen ? new Set([...found, ...symbolsIn(reached.instantiated.keys())]) : found;
  }
}

function isGetClass(node: Statement | Expression): node is Call | Dispatch {
  return calls(node, "java.lang.Object", "getClass") || calls(node, "java.lang.Enum", "getDeclaringClass");
}
