import type { SourceFile } from "../diagnostics/source-file.js";
import type { Block, CompilationUnit, PackedCode, Statement } from "./ast.js";

// The JDK subset is parsed when the package is built. A packed file is parts of JSON: its outline, and then a part for
// each method's header and another for its code, which are unpacked only if the program needs them.

/** JSON never holds it, and a string literal needs no escape for it. */
export const SEPARATOR = "\t";

/** Makes one sort of node. */
export type Shape = (values: readonly unknown[], unpack: (value: unknown) => unknown) => object;

/** A packed list starts with one of these, or with the index of the shape whose values follow. Null is undefined. */
export const tags = {
  list: -1,
  null: -2,
  long: -3,
  number: -4,
  body: -5,
  lowered: -6,
  variable: -7,
  method: -8,
} as const;

export function unpackUnit(file: SourceFile, text: string, shapes: readonly Shape[]): CompilationUnit {
  const parts = text.split(SEPARATOR);
  const part =
    (index: unknown): PackedCode =>
    (other) =>
      unpacker(shapes, other)(JSON.parse(parts[index as number]));
  const inOutline: Shape = (values) => {
    if (values[0] === tags.lowered) return part(values[1]);
    const unpack = (): unknown => part(values[1])(inOutline);
    if (values[0] === tags.method) return { kind: "packedMethod", name: values[2], unpack };
    return new PackedBlock(values[2] as number, values[3] as number, unpack);
  };
  return { ...(part(0)(inOutline) as CompilationUnit), file };
}

export function unpacker(shapes: readonly Shape[], other: Parameters<PackedCode>[0]): (value: unknown) => unknown {
  return function unpack(value) {
    if (typeof value !== "object") return value;
    if (value === null) return undefined;
    const values = value as readonly unknown[];
    const tag = values[0] as number;
    if (tag >= 0) return shapes[tag](values, unpack);
    if (tag === tags.list) {
      const items = values.slice(1);
      for (let index = 0; index < items.length; index++) items[index] = unpack(items[index]);
      return items;
    }
    if (tag === tags.null) return null;
    if (tag === tags.long) return BigInt(values[1] as string);
    return tag === tags.number ? Number(values[1]) : other(values, unpack);
  };
}

class PackedBlock implements Block {
  readonly kind = "block";
  private unpacked: readonly Statement[] | undefined;

  constructor(
    readonly at: number,
    readonly closeAt: number,
    private readonly unpack: () => unknown,
  ) {}

  get statements(): readonly Statement[] {
    return (this.unpacked ??= this.unpack() as readonly Statement[]);
  }
}
