import { seededRandom } from "../compiler/support.js";

export const primitiveTypes = ["int", "long", "double", "float", "boolean", "byte", "short", "char"] as const;
export const referenceTypes = [
  "String",
  "Integer",
  "Object",
  "Node",
  "Vec",
  "Shape",
  "Color",
  "Op",
  "int[]",
  "Node[]",
] as const;

export type Type = (typeof primitiveTypes)[number] | (typeof referenceTypes)[number];

export interface Variable {
  /** The Java that names it, such as `x3`, `this.a` or `State.node`. */
  readonly name: string;
  readonly type: Type;
  /** A `counter` changes, so a lambda cannot capture it, but only its loop may assign it. */
  readonly kind: "local" | "final" | "counter" | "field";
}

export interface Callable {
  /** The Java before the arguments, or after the receiver's dot. */
  readonly name: string;
  readonly receiver?: Type;
  readonly parameters: readonly Type[];
  readonly result: Type | "void";
  /** A bound on the statements that a call runs. */
  readonly cost: number;
  readonly appliesLambdas: boolean;
}

/**
 * What code may use at one place. Every program ends because a body calls only what was generated before it, a lambda
 * calls nothing that may apply a lambda, and each loop has a small bound.
 */
export interface Scope {
  readonly dice: Dice;
  readonly variables: readonly Variable[];
  readonly callables: readonly Callable[];
  readonly appliesLambdas: boolean;
  /** The `break` and `continue` statements that are legal here. */
  readonly jumps: readonly string[];
  /** How to leave the enclosing method or switch expression. An initialiser has no way. */
  readonly exit?: { readonly keyword: "return" | "yield"; readonly type: Type | "void" };
  /** How often the enclosing loops may run this code. */
  readonly repeats: number;
  /** What the body has cost so far, and the sum at which it stops making calls. */
  readonly account: { spent: number; readonly limit: number };
}

/** A named way to generate something, with its weight. A weight of 0 rules it out. */
export type Choices<Result> = Record<string, readonly [weight: number, make: () => Result]>;

export class Dice {
  readonly below: (limit: number) => number;
  readonly pick: <Item>(items: readonly Item[]) => Item;
  private readonly biases = new Map<string, number>();
  private readonly risk: number;
  private names = 0;

  constructor(seed: number) {
    ({ below: this.below, pick: this.pick } = seededRandom(Math.imul(seed, 0x2c1b3c6d) ^ (seed >>> 3)));
    this.risk = this.pick([0, 1, 2, 4, 8]);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  /** Whether to write something that is likely to throw. Programs that throw often run little of their code. */
  dares(): boolean {
    return this.chance(this.risk);
  }

  /** Each program favours some choices and all but drops others, so that rare combinations become dense. */
  choose<Result>(choices: Choices<Result>): Result {
    const weighted = Object.entries(choices).map(([name, [weight, make]]) => {
      if (!this.biases.has(name)) this.biases.set(name, this.pick([1, 8, 8, 8, 8, 32]));
      return { weight: weight * this.biases.get(name)!, make };
    });
    let roll = this.below(weighted.reduce((sum, { weight }) => sum + weight, 0));
    return weighted.find(({ weight }) => (roll -= weight) < 0)!.make();
  }

  name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  type(): Type {
    return this.chance(45)
      ? "int"
      : this.pick<Type>(["long", "Node", "Node", "Vec", "int[]", ...primitiveTypes, ...referenceTypes]);
  }
}

export function declaring(scope: Scope, ...variables: Variable[]): Scope {
  return { ...scope, variables: [...scope.variables, ...variables] };
}

export function canAfford({ account, repeats }: Scope, cost: number): boolean {
  return account.spent + cost * repeats <= account.limit;
}

export function spend({ account, repeats }: Scope, cost: number): void {
  account.spent += cost * repeats;
}

export function braces(head: string, ...lines: string[]): string {
  const body = lines.filter((line) => line !== "").join("\n");
  return `${head}${head && " "}{\n${body.replace(/^(?=.)/gm, "    ")}${body && "\n"}}`;
}
