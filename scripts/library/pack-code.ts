import { isNaming } from "../../src/algorithms/structural-equality.js";
import { standInOf } from "../../src/check/symbols/class-table.js";
import type { MethodSymbol } from "../../src/check/symbols/symbols.js";
import { ClassSymbol, isConstructor } from "../../src/check/symbols/symbols.js";
import type { Code } from "../../src/ir/code.js";
import type { IrClass, IrField, IrFunction, Selector } from "../../src/ir/entities.js";
import type { ClassPath, MethodPath } from "../../src/lower/packed-code.js";
import { codeTags } from "../../src/lower/packed-code.js";
import type { Program } from "../../src/lower/program.js";
import { ProgramClass } from "../../src/lower/program-class.js";
import { tags } from "../../src/syntax/packed-trees.js";
import type { Packer, Special } from "./packer.js";

/**
 * Writes code as src/lower/packed-code.ts reads it. Undefined when it names something that exists only once a body has
 * been checked, such as an anonymous class. Likewise when it names a class of another library that the user may
 * replace with their own copy, whose overloads would be in another order.
 */
export function packCode(packer: Packer, program: Program, root: IrFunction): unknown {
  const known = new Map<object, number>();
  let isClosed = true;

  function classPath(symbol: ClassSymbol | undefined): ClassPath {
    const library = symbol && standInOf(symbol.qualifiedName);
    isClosed &&= symbol !== undefined && !symbol.isLocal && (library?.test(root.owner.name) ?? true);
    return symbol?.enclosing ? [...classPath(symbol.enclosing), symbol.name] : [symbol?.qualifiedName ?? ""];
  }

  function methodPath(method: MethodSymbol | undefined): MethodPath | undefined {
    isClosed &&= method !== undefined;
    if (!method) return undefined;
    const { owner, name } = method;
    return [
      classPath(owner),
      name,
      (isConstructor(method) ? owner.constructors : owner.methodsNamed(name)).indexOf(method),
    ];
  }

  function parts({ parameters, body }: Code): unknown {
    return [tags.list, packer.pack(parameters, special, "parameters"), packer.pack(body, special)];
  }

  function lambda(owner: IrClass, one: IrFunction): unknown {
    const interfaces = packer.pack(
      [...owner.ancestors].filter((one) => one.symbol?.isInterface),
      special,
    );
    known.set(owner, known.size);
    const captures = owner.captures.map(({ name, type }) => [name, type]);
    return [
      codeTags.lambda,
      owner.name,
      classPath(owner.host),
      interfaces,
      captures,
      methodPath(one.symbol),
      parts(program.codeOf(one)),
    ];
  }

  function field(node: IrField): unknown {
    const { owner, symbol, name } = node;
    if (owner.isWritten) return [codeTags.capture, special(owner, ""), owner.captures.indexOf(node)];
    return symbol ? [codeTags.field, classPath(owner.symbol), name] : [codeTags.outer, classPath(owner.symbol)];
  }

  const special: Special = (node, key) => {
    if (known.has(node)) return [codeTags.again, known.get(node)];
    if (node instanceof ProgramClass && node.isWritten && node.lambda) return lambda(node, node.lambda);
    const packed = named(node, key);
    if (packed) known.set(node, known.size);
    return packed && [codeTags.first, packed];
  };

  /** Undefined for a node that is not known by identity. */
  function named(node: object, key: string): unknown {
    if (isNaming(key)) return packer.packParts(node, special);
    if (key === "field" || key === "fields") return field(node as IrField);
    if (key === "callee") {
      const { role, symbol } = node as IrFunction;
      return [role === "factory" ? codeTags.factory : codeTags.function, methodPath(symbol)];
    }
    if (key === "selector")
      return [codeTags.selector, methodPath((node as Selector).slot), classPath((node as Selector).receiver.symbol)];
    return node instanceof ProgramClass ? [codeTags.class, classPath(node.symbol)] : undefined;
  }

  const packed = parts(program.codeOf(root));
  return isClosed ? packed : undefined;
}
