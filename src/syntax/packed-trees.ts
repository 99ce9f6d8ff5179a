import type { SourceFile } from "../diagnostics/source-file.js";
import type { Block, CompilationUnit, Statement } from "./ast.js";

// The JDK subset is parsed when the package is built. A packed file is lines of JSON: its outline, and then the
// statements of each method, which are unpacked only if the program reaches the method.

/** Null is undefined. A list starts with a `Tag`, or with the index of the shape of the node whose values follow. */
export type Packed = string | number | boolean | null | readonly Packed[];

/** Makes one sort of node. */
export type Shape = (values: readonly Packed[], unpack: (value: Packed) => unknown) => object;

export const tags = { list: -1, body: -2, null: -3, long: -4 } as const;

export function unpackUnit(file: SourceFile, text: string, shapes: readonly Shape[]): CompilationUnit {
  const lines = text.split("\n");
  const unpackLine = (index: number): unknown => unpack(JSON.parse(lines[index]) as Packed);

  function unpack(value: Packed): unknown {
    if (typeof value !== "object") return value;
    if (value === null) return undefined;
    const tag = value[0] as number;
    if (tag >= 0) return shapes[tag](value, unpack);
    if (tag === tags.list) {
      const items = [];
      for (let index = 1; index < value.length; index++) items.push(unpack(value[index]));
      return items;
    }
    if (tag !== tags.body) return tag === tags.null ? null : BigInt(value[1] as string);
    return new PackedBlock(value[1] as number, value[2] as number, value[3] as number, unpackLine);
  }

  return { ...(unpackLine(0) as CompilationUnit), file };
}

class PackedBlock implements Block {
  readonly kind = "block";
  private unpacked: readonly Statement[] | undefined;

  constructor(
    readonly at: number,
    readonly closeAt: number,
    private readonly line: number,
    private readonly unpackLine: (index: number) => unknown,
  ) {}

  get statements(): readonly Statement[] {
    return (this.unpacked ??= this.unpackLine(this.line) as readonly Statement[]);
  }
}
