import { Diagnostics } from "../diagnostics/diagnostics.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import type { Block, ClassDeclaration, CompilationUnit, MethodDeclaration, Statement } from "./ast.js";
import { block } from "./build/statements.js";
import { compilationUnit } from "./build/unit.js";
import { JavaText } from "./java-text.js";
import { match } from "./match.js";
import { parseUnit } from "./parse.js";
import { lastChild, type Tree } from "./tree.js";

// A program reaches few methods of the library classes that it names. Given where the methods' bodies are, which the
// package's build finds out, a file can be parsed without them, and each of them when it is first read.

/** The offsets of each body's two braces, in order. Undefined for a file with syntax errors. */
export function findBodies(file: SourceFile): number[] | undefined {
  const methods = parseUnit(file, new Diagnostics())?.classes.flatMap(methodsOf);
  return methods?.flatMap(({ body }) => (body ? [body.at, body.closeAt] : []));
}

/** Gives what `parseUnit` would. `braces` comes from `findBodies`. */
export function parsePostponingBodies(file: SourceFile, braces: readonly number[]): CompilationUnit {
  let text = "";
  for (let index = 0; index < braces.length; index += 2) {
    text += file.text.slice(text.length, braces[index] + 1) + " ".repeat(braces[index + 1] - braces[index] - 1);
  }
  const source = JavaText.standingFor(file, text + file.text.slice(text.length), 0);
  const unit = compilationUnit(source, treeOf(source));
  // The tree is fresh, so nothing else sees it change.
  for (const method of unit.classes.flatMap(methodsOf) as { body: Block | undefined }[]) {
    method.body &&= new PostponedBlock(file, method.body.at, method.body.closeAt);
  }
  return unit;
}

function methodsOf({ members }: ClassDeclaration): MethodDeclaration[] {
  const methods: MethodDeclaration[] = [];
  for (const member of members) {
    if (member.kind === "method") methods.push(member);
    else if (member.kind === "classDeclaration") methods.push(...methodsOf(member));
  }
  return methods;
}

function treeOf({ file, text }: JavaText): Tree {
  const result = match(text);
  if (result.kind === "matched") return result.tree;
  // The text has matched before, so only the stack can have run out.
  throw new RangeError(`the call stack is too small to parse ${file.path}`);
}

/** Makes a file of a block. */
const HEADING = "void m()";

class PostponedBlock implements Block {
  readonly kind = "block";
  private parsed: readonly Statement[] | undefined;

  constructor(
    private readonly file: SourceFile,
    readonly at: number,
    readonly closeAt: number,
  ) {}

  get statements(): readonly Statement[] {
    return (this.parsed ??= this.parse());
  }

  private parse(): readonly Statement[] {
    const { file, at, closeAt } = this;
    const source = JavaText.standingFor(file, HEADING + file.text.slice(at, closeAt + 1), at - HEADING.length);
    let tree = treeOf(source);
    while (tree.rule !== "Block") tree = lastChild(tree);
    return block(source, tree).statements;
  }
}
