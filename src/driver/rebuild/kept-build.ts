import { memoize } from "../../algorithms/memoize.js";
import { checkBody } from "../../check/bodies.js";
import type { Unit } from "../../check/names/env.js";
import { namedClassesOf } from "../../check/symbols/class-header.js";
import type { ClassTable } from "../../check/symbols/class-table.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type { Origin } from "../../diagnostics/origin.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import type { Code } from "../../ir/code.js";
import type { IrFunction } from "../../ir/entities.js";
import { Program } from "../../lower/program.js";
import { LuaCache } from "../../lua/link/lua-cache.js";
import { QueryCache } from "../../query-cache/query-cache.js";
import type { CompilationUnit } from "../../syntax/ast.js";
import type { Kept } from "../compile.js";
import { FileLayout } from "./file-layout.js";

/** A body whose text is not the one that its method was declared with. */
interface EditedBody {
  readonly text: string;
  readonly layout: FileLayout;
  readonly code: Code;
}

interface KeptFile {
  readonly unit: Unit;
  /** The version that the declarations were made from. */
  readonly first: FileLayout;
  readonly latest: FileLayout;
  readonly edited: ReadonlyMap<IrFunction, EditedBody>;
}

/**
 * A program without errors, with the work that has been done on it. Its declarations never change. An edit inside
 * method bodies gives a new `KeptBuild`, which shares them and has other code for those methods.
 */
export class KeptBuild implements Kept {
  private readonly editedCode = new Map<IrFunction, Code>();
  /** For each earlier version of a file that some code still comes from, that version and the latest. */
  private readonly moves = new Map<SourceFile, readonly [from: FileLayout, to: FileLayout]>();

  private constructor(
    readonly program: Program,
    readonly queries: QueryCache,
    readonly lua: LuaCache,
    private readonly files: ReadonlyMap<string, KeptFile>,
  ) {
    for (const { first, latest, edited } of files.values()) {
      for (const [one, { code }] of edited) this.editedCode.set(one, code);
      for (const version of [first, ...Array.from(edited.values(), ({ layout }) => layout)])
        if (version !== latest) this.moves.set(version.file, [version, latest]);
    }
  }

  static of(table: ClassTable, isDevelopment: boolean): KeptBuild {
    const files = table.userUnits.map((unit): [string, KeptFile] => {
      const layout = new FileLayout(unit.tree);
      return [unit.file.path, { unit, first: layout, latest: layout, edited: new Map() }];
    });
    return new KeptBuild(new Program(table, isDevelopment), new QueryCache(), new LuaCache(), new Map(files));
  }

  /** The trees that differ from those of this build. Undefined if more than method bodies differ. */
  editedAmong(trees: readonly CompilationUnit[]): CompilationUnit[] | undefined {
    const paths = new Set(trees.map(({ file }) => file.path));
    if (paths.size !== trees.length || paths.size !== this.files.size) return undefined;
    const edited = trees.filter(({ file }) => this.files.get(file.path)?.latest.file.text !== file.text);
    const isBodyEdit = (tree: CompilationUnit): boolean =>
      this.files.get(tree.file.path)?.first.hasSameDeclarations(new FileLayout(tree)) ?? false;
    return edited.every(isBodyEdit) ? edited : undefined;
  }

  /** Takes what `editedAmong` has given, which must have no errors. */
  withEdits(trees: readonly CompilationUnit[]): KeptBuild {
    const files = new Map(this.files);
    for (const tree of trees) files.set(tree.file.path, this.withEdit(files.get(tree.file.path) as KeptFile, tree));
    return new KeptBuild(this.program, this.queries, this.lua, files);
  }

  codeOf(one: IrFunction): Code {
    return this.editedCode.get(one) ?? this.program.codeOf(one);
  }

  relocate(origins: readonly (Origin | undefined)[]): readonly (Origin | undefined)[] {
    const known = new Map<Origin, Origin>();
    const relocated = (origin: Origin | undefined): Origin | undefined =>
      origin && memoize(known, origin, () => this.moved(origin, relocated(origin.caller)));
    return origins.map(relocated);
  }

  private moved(origin: Origin, caller: Origin | undefined): Origin {
    const move = this.moves.get(origin.anchor.file);
    if (!move) return caller === origin.caller ? origin : { ...origin, caller };
    const [from, to] = move;
    const offset = from.offsetIn(to, origin.offset);
    return { ...origin, anchor: to, offset, line: to.file.lineOf(offset), caller };
  }

  private withEdit({ unit, first, edited: before }: KeptFile, tree: CompilationUnit): KeptFile {
    const latest = new FileLayout(tree);
    const symbols = namedClassesOf(unit).flatMap(({ constructors, methods }) => [...constructors, ...methods]);
    const edited = new Map<IrFunction, EditedBody>();
    latest.methods.forEach((node, index) => {
      const text = latest.bodyText(index);
      if (text === first.bodyText(index)) return;
      const symbol = symbols.find(({ declaration }) => declaration === first.methods[index]) as MethodSymbol;
      const one = this.program.functionOf(symbol);
      const known = before.get(one);
      const lower = (): Code =>
        this.program.lowerBody(symbol, { file: latest.file, at: node.at, body: checkBody(symbol, node) });
      edited.set(one, known?.text === text ? known : { text, layout: latest, code: lower() });
    });
    return { unit, first, latest, edited };
  }
}
