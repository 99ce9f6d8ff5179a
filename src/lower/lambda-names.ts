import type { MethodSymbol } from "../check/symbols/symbols.js";
import { isConstructor } from "../check/symbols/symbols.js";
import type { IrClass } from "../ir/entities.js";

/** Names the lambdas of one member of a class. No name depends on what else has been lowered. */
export class LambdaNames {
  private classes = 0;
  private frames = 0;

  /** `ordinal` tells apart the members of one name. */
  constructor(
    private readonly member: string,
    private readonly ordinal: () => number,
  ) {}

  static inMethod(method: MethodSymbol): LambdaNames {
    const { owner, name } = method;
    return isConstructor(method)
      ? new LambdaNames("new", () => owner.constructors.indexOf(method))
      : new LambdaNames(name, () => owner.methodsNamed(name).indexOf(method));
  }

  nextClass(owner: IrClass): string {
    return `${owner.name}$$Lambda${this.ordinal() || ""}$${this.member}$${++this.classes}`;
  }

  /** In the form that the JVM uses. */
  nextFrame(): string {
    return `lambda$${this.member}$${this.frames++}`;
  }
}
