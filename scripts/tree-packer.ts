import type { Block, CompilationUnit } from "../src/syntax/ast.js";
import { type Packed, tags } from "../src/syntax/packed-trees.js";

/** Writes syntax trees as src/syntax/packed-trees.ts reads them. */
export class TreePacker {
  /** The source of each `Shape`, with its index. An object literal gives a node the hidden class that the parser's have. */
  readonly shapes = new Map<string, number>();

  private lines: string[] = [];

  pack(unit: CompilationUnit): string {
    this.lines = [""];
    this.lines[0] = JSON.stringify(this.value({ ...unit, file: undefined }));
    return this.lines.join("\n");
  }

  private value(value: unknown): Packed {
    if (value === undefined) return null;
    if (value === null) return [tags.null];
    if (typeof value === "bigint") return [tags.long, String(value)];
    if (Array.isArray(value)) return [tags.list, ...value.map((item) => this.value(item))];
    if (typeof value === "object") return this.node(value as Record<string, unknown>);
    if (!Object.is(JSON.parse(JSON.stringify(value)), value)) throw new Error(`JSON cannot hold ${String(value)}`);
    return value as Packed;
  }

  private node(node: Record<string, unknown>): Packed {
    const values: Packed[] = [];
    const properties = Object.entries(node).map(([key, value]) => {
      if (key === "kind") return `kind: ${JSON.stringify(value)}`;
      // No output shows the comments of the JDK subset.
      if (key === "doc") return "doc: undefined";
      const index = values.push(
        node.kind === "method" && key === "body" && value ? this.body(value as Block) : this.value(value),
      );
      return key === "at" ? `at: values[${index}]` : `${key}: unpack(values[${index}])`;
    });
    const literal = `({ ${properties.join(", ")} })`;
    const shape = `(values${literal.includes("unpack(") ? ", unpack" : ""}) => ${literal}`;
    if (!this.shapes.has(shape)) this.shapes.set(shape, this.shapes.size);
    return [this.shapes.get(shape) ?? 0, ...values];
  }

  private body({ at, closeAt, statements }: Block): Packed {
    const line = JSON.stringify(this.value(statements));
    return [tags.body, at, closeAt, this.lines.push(line) - 1];
  }
}
