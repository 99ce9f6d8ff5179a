import type { SourceFile } from "../../diagnostics/source-file.js";
import type * as ast from "../../syntax/ast.js";
import { classesDeclaredIn } from "../../syntax/local-classes.js";

export type MethodWithBody = ast.MethodDeclaration & { readonly body: ast.Block };

/** One version of a file, cut into the bodies of its methods and constructors, and the declarations around them. */
export class FileLayout {
  readonly file: SourceFile;
  /** Those of its top-level and member classes, in the order of the text. */
  readonly methods: readonly MethodWithBody[];

  constructor(tree: ast.CompilationUnit) {
    this.file = tree.file;
    this.methods = tree.classes.flatMap(methodsOf).sort((a, b) => a.at - b.at);
  }

  bodyText(index: number): string {
    const { at, closeAt } = this.methods[index].body;
    return this.file.text.slice(at, closeAt);
  }

  /**
   * Whether the other version declares the same things: its text differs only inside bodies, and none of those declares
   * a local or anonymous class.
   */
  hasSameDeclarations(other: FileLayout): boolean {
    const keepsDeclarations = ({ body }: MethodWithBody, index: number): boolean =>
      this.textAfter(index) === other.textAfter(index) &&
      (this.bodyText(index) === other.bodyText(index) ||
        classesDeclaredIn([body, other.methods[index].body]).length === 0);
    return (
      this.methods.length === other.methods.length &&
      this.textAfter(-1) === other.textAfter(-1) &&
      this.methods.every(keepsDeclarations)
    );
  }

  /** Where an offset lies in a version with the same declarations. If it is in a body, that body must be the same. */
  offsetIn(other: FileLayout, offset: number): number {
    const index = this.methods.findLastIndex(({ body }) => body.at <= offset);
    if (index < 0) return offset;
    const [from, to] = [this.methods[index].body, other.methods[index].body];
    return offset < from.closeAt ? offset - from.at + to.at : offset - from.closeAt + to.closeAt;
  }

  /** The text between a body and the next. For -1, that before the first. */
  private textAfter(index: number): string {
    return this.file.text.slice(this.methods[index]?.body.closeAt ?? 0, this.methods[index + 1]?.body.at);
  }
}

function methodsOf({ members }: ast.ClassDeclaration): MethodWithBody[] {
  return members.flatMap((member) => {
    if (member.kind === "classDeclaration") return methodsOf(member);
    return "parameters" in member && member.body ? [member as MethodWithBody] : [];
  });
}
