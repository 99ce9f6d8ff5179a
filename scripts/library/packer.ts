import { tags } from "../../src/syntax/packed-trees.js";

/** Packs an object in its own way, or gives undefined to have it packed part by part. `key` is the property that holds it. */
export type Special = (node: object, key: string) => unknown;

/** Writes values as src/syntax/packed-trees.ts reads them. */
export class Packer {
  /** The source of each `Shape`, with its index. An object literal gives a node the hidden class that the compiler's have. */
  readonly shapes = new Map<string, number>();

  pack(value: unknown, special: Special, key = ""): unknown {
    if (value === undefined) return null;
    if (value === null) return [tags.null];
    if (typeof value === "bigint") return [tags.long, String(value)];
    if (Object.is(value, -0)) return [tags.number, "-0"];
    if (typeof value === "number" && !Number.isFinite(value)) return [tags.number, String(value)];
    if (Array.isArray(value)) return [tags.list, ...value.map((item) => this.pack(item, special, key))];
    return typeof value === "object" ? (special(value, key) ?? this.packParts(value, special)) : value;
  }

  packParts(node: object, special: Special): unknown {
    const values: unknown[] = [];
    const properties = Object.entries(node).map(([key, value]) => {
      if (key === "kind") return `kind: ${JSON.stringify(value)}`;
      // No output shows the comments or the lines of the JDK subset.
      if (key === "doc" || key === "origin") return `${key}: undefined`;
      const index = values.push(this.pack(value, special, key));
      return key === "at" ? `at: values[${index}]` : `${key}: unpack(values[${index}])`;
    });
    const literal = `({ ${properties.join(", ")} })`;
    const shape = `(values${literal.includes("unpack(") ? ", unpack" : ""}) => ${literal}`;
    if (!this.shapes.has(shape)) this.shapes.set(shape, this.shapes.size);
    while (values.at(-1) === null) values.pop();
    return [this.shapes.get(shape), ...values];
  }
}
