import type { Expression, Variable } from "../ir/nodes.js";
import type { Storage } from "./mod-ref.js";

/**
 * An access path, such as `this.items[i].name`. Equal paths are the same object. A path gives the same value for as
 * long as its variables and its storage do not change.
 */
export interface Path {
  readonly variables: readonly Variable[];
  readonly storage: readonly Storage[];
  /** The object, when the load is of one of its fields. */
  readonly object: Variable | undefined;
  /** The longer paths, by field or by index. */
  next: Map<unknown, Path> | undefined;
}

function newPath(variables: readonly Variable[], storage: readonly Storage[], object?: Variable): Path {
  return { variables, storage, object, next: undefined };
}

/** Interns access paths. */
export class Paths {
  private readonly root = newPath([], []);

  /** Undefined unless it is a load whose operands are variables, numbers or such loads. */
  ofLoad(node: Expression): Path | undefined {
    return node.kind === "local" || node.kind === "constant" ? undefined : this.of(node);
  }

  private of(node: Expression): Path | undefined {
    const { root } = this;
    switch (node.kind) {
      case "local":
        return root.next?.get(node.variable) ?? extend(root, node.variable, newPath([node.variable], []));
      case "constant":
        if (typeof node.value !== "number") return undefined;
        return root.next?.get(node.value) ?? extend(root, node.value, newPath([], []));
      case "static":
        return root.next?.get(node.field) ?? extend(root, node.field, newPath([], [node.field]));
      case "length": {
        const array = this.of(node.operand);
        return array && (array.next?.get("length") ?? extend(array, "length", newPath(array.variables, array.storage)));
      }
      case "field": {
        const { field, operand } = node;
        const holder = this.of(operand);
        const known = holder?.next?.get(field);
        if (!holder || known) return known;
        const object = operand.kind === "local" ? operand.variable : undefined;
        return extend(holder, field, newPath(holder.variables, [field, ...holder.storage], object));
      }
      case "element": {
        const array = this.of(node.array);
        const index = array && this.of(node.index);
        const known = array?.next?.get(index);
        if (!array || !index || known) return known;
        const storage: Storage[] = ["elements", ...array.storage, ...index.storage];
        return extend(array, index, newPath([...array.variables, ...index.variables], storage));
      }
      default:
        return undefined;
    }
  }
}

function extend(shorter: Path, step: unknown, path: Path): Path {
  (shorter.next ??= new Map()).set(step, path);
  return path;
}
