import { expression } from "./expressions.js";
import { fixedClasses } from "./fixed-classes.js";
import { literal } from "./literals.js";
import { nodeFields } from "./places.js";
import {
  braces,
  type Callable,
  declaring,
  type Dice,
  primitiveTypes,
  referenceTypes,
  type Scope,
  type Type,
  type Variable,
} from "./scope.js";
import { body, statements } from "./statements.js";

const METHODS = 8;
const SCENES = 3;

const heads = {
  State: "class State",
  Late: "class Late",
  Later: "class Later extends Late",
  Actor: "interface Actor",
  Node: "class Node implements Actor",
  Sub: "class Sub extends Node",
  Leaf: "final class Leaf extends Sub",
  Other: "class Other extends Node",
};

type Owner = keyof typeof heads;

const subclasses = ["Sub", "Leaf", "Other"] as const;
const field = (name: string, type: Type): Variable => ({ name, type, kind: "field" });

const stateFields = [
  ...[...primitiveTypes, ...referenceTypes].map((type) =>
    field(`State.the${type.replace("[]", "s").replace(/^int$/, "Int")}`, type),
  ),
  field("State.other", "Node"),
  field("State.count", "int"),
];
const lazyFields = [
  field("Late.value", "int"),
  field("Later.extra", "int"),
  field("Later.value", "int"),
  field("Late.node", "Node"),
];
const ownFields: Variable[] = [
  ...Object.entries(nodeFields).map(([name, type]) => field(`this.${name}`, type)),
  { name: "this", type: "Node", kind: "final" },
];

/** The classes of a program that uses most of the language. */
export function languageProgram(dice: Dice): string[] {
  return new ProgramWriter(dice).write();
}

class ProgramWriter {
  private readonly members = new Map<string, string[]>(Object.keys(heads).map((owner) => [owner, []]));
  private readonly callables: Callable[] = [];

  constructor(private readonly dice: Dice) {}

  write(): string[] {
    this.addFields();
    const constructorsAt = this.dice.below(METHODS - 2);
    for (let rank = 0; rank < METHODS; rank++) {
      if (rank === constructorsAt) this.addConstructors();
      this.addMethod(rank >= METHODS / 2);
    }
    this.addInitializers();
    const classes = Object.entries(heads).map(([owner, head]) => braces(head, ...this.members.get(owner)!));
    return [this.mainClass(), ...classes, fixedClasses];
  }

  private add(owner: Owner, ...members: string[]): void {
    this.members.get(owner)!.push(...members);
  }

  private scope(
    variables: readonly Variable[],
    result: Type | "void" | undefined,
    limit: number,
    appliesLambdas = false,
  ): Scope {
    const { dice } = this;
    return {
      dice,
      variables: [...(dice.chance(40) ? lazyFields : []), ...stateFields, ...variables],
      callables: [...this.callables],
      appliesLambdas,
      jumps: [],
      exit: result && { keyword: "return", type: result },
      repeats: 1,
      account: { spent: 1, limit },
    };
  }

  private parameters(count: number): Variable[] {
    const { dice } = this;
    return Array.from({ length: count }, () => ({
      name: dice.name("p"),
      type: dice.type(),
      kind: dice.pick(["local", "final"] as const),
    }));
  }

  private addFields(): void {
    const { dice } = this;
    this.add(
      "State",
      ...stateFields.map(({ name, type }) => `static ${type} ${name.slice("State.".length)};`),
      "static long[][] grid;",
      "static java.util.List<Integer> list;",
      "static void change(int value) { if (list.size() < 4) list.add(value); else list.remove(0); }",
    );
    const initial = (type: Type) => (type === "Node" ? "this" : type === "Object" ? "null" : literal(dice, type));
    this.add(
      "Node",
      ...Object.entries(nodeFields).map(([name, type]) => `${type} ${name} = ${initial(type)};`),
      "final int fixed;",
      "Node() { fixed = 1; }",
      "int fixed() { return fixed; }",
      "class Inner { int bump() { return ++b; } }",
      'public String toString() { return kind() + ":" + a + ":" + b + ":" + wide + ":" + small + ":" + flag; }',
    );
    this.add("Actor", "default int kind() { return 0; }");
    for (const [position, owner] of subclasses.entries())
      this.add(owner, `${owner}() {}`, `public int kind() { return ${position + 1}; }`);
    if (dice.chance(30)) this.add("Other", "int a = 7;");
  }

  private addConstructors(): void {
    const { dice } = this;
    const given: Variable = { name: "given", type: "int", kind: "local" };
    let cost = 0;
    for (const owner of ["Node", ...subclasses] as const) {
      const scope = this.scope([...ownFields, given], undefined, 30);
      const argument = () => expression({ ...scope, variables: [...stateFields, given] }, "int", dice.below(2));
      const leak = dice.chance(25) ? "State.other = this;" : "";
      const code = [leak, statements(scope, dice.below(3), dice.below(2))];
      const lines = owner === "Node" ? [...code, "fixed = given;"] : [`super(${argument()});`, ...code];
      this.add(owner, braces(`${owner}(int given)`, ...lines));
      cost += scope.account.spent;
    }
    for (const owner of ["Node", ...subclasses]) {
      this.callables.push({ name: `new ${owner}`, parameters: ["int"], result: "Node", cost, appliesLambdas: false });
    }
  }

  private addMethod(appliesLambdas: boolean): void {
    const { dice } = this;
    const name = dice.name("f");
    const result = dice.chance(20) ? "void" : dice.type();
    const parameters = this.parameters(dice.below(3));
    if (appliesLambdas && dice.chance(35)) parameters.push({ name: dice.name("p"), type: "Op", kind: "final" });
    const declared = parameters.map((one) => `${one.type} ${one.name}`);
    const names = parameters.map((one) => one.name);
    let cost = 0;
    const define = (owner: Owner, head: string, fields: Variable[], ...first: string[]) => {
      const scope = this.scope([...fields, ...parameters], result, appliesLambdas ? 300 : 30, appliesLambdas);
      // Most methods are small enough to be inlined.
      const [count, depth] = dice.pick([
        [0, 0],
        [0, 0],
        [1, 0],
        [1, 0],
        [1, 1],
        [2, 1],
        [2, 2],
      ]);
      this.add(
        owner,
        braces(head, ...first, body(scope, result === "void" ? count || 1 : count, depth, 1 + dice.below(2))),
      );
      cost += scope.account.spent;
    };
    const signature = `${result} ${name}(${declared.join(", ")})`;
    const target = dice.choose<Pick<Callable, "name" | "receiver">>({
      staticMethod: [
        4,
        () => {
          const owner = dice.pick<Owner>(["State", "State", "State", "Late", "Later", "Leaf"]);
          define(owner, `static ${signature}`, []);
          return { name: `${owner}.${name}` };
        },
      ],
      recursiveMethod: [
        1,
        () => {
          const passing = (levels: string) => `${name}(${[levels, ...names].join(", ")});`;
          const returning = result === "void" ? "" : "return ";
          define(
            "State",
            `static ${result} ${name}(${["int levels", ...declared].join(", ")})`,
            [],
            `if (levels > 0) ${passing("levels - 1")}`,
          );
          this.add("State", `static ${result} ${name}Twice(${declared.join(", ")}) { ${returning}${passing("1")} }`);
          cost *= 2;
          return { name: `State.${name}Twice` };
        },
      ],
      instanceMethod: [
        5,
        () => {
          const isInherited = dice.chance(30);
          if (isInherited) define("Actor", `default ${signature}`, []);
          else define("Node", `public ${signature}`, ownFields);
          const overriders = dice.chance(50) ? subclasses.filter(() => dice.chance(50)) : [];
          for (const owner of overriders)
            define(
              owner,
              `public ${signature}`,
              ownFields,
              dice.chance(30) ? `super.${name}(${names.join(", ")});` : "",
            );
          if (!isInherited || dice.chance(50)) return { name, receiver: "Node" };
          const forward = `${result === "void" ? "" : "return "}actor.${name}(${names.join(", ")});`;
          this.add("Actor", `static ${result} ${name}Of(${["Actor actor", ...declared].join(", ")}) { ${forward} }`);
          parameters.unshift({ name: "actor", type: "Node", kind: "final" });
          return { name: `Actor.${name}Of` };
        },
      ],
    });
    this.callables.push({ ...target, parameters: parameters.map(({ type }) => type), result, cost, appliesLambdas });
  }

  /** They may call anything, because each runs once. */
  private addInitializers(): void {
    const { dice } = this;
    const scope = () => declaring(this.scope([], undefined, 100, true), ...lazyFields.slice(0, 3));
    const value = () => expression(scope(), "int", dice.below(2));
    const block = () =>
      dice.chance(60) ? braces("static", `State.count += ${1 + dice.below(9)};`, statements(scope(), 1, 0)) : "";
    this.add(
      "Late",
      "static Node node = new Node();",
      "static final int CONSTANT = 5;",
      `static int value = ${value()};`,
      block(),
      `static final int FIXED = ${value()};`,
    );
    this.add("Later", block(), `static int extra = ${value()};`, `static final int FIXED = ${value()};`);
    if (dice.chance(40)) this.add(dice.pick(subclasses), "static { State.count += Log.pass(100); State.theInt++; }");
  }

  private mainClass(): string {
    const { dice } = this;
    const attempt = (code: string) => `try { ${code} } catch (Throwable thrown) { Log.caught(thrown); }`;
    const calls: string[] = [];
    const scenes = Array.from({ length: SCENES }, (_, number) => {
      const parameters = [
        ...this.parameters(2),
        ...(["Node", "int"] as const).map((type): Variable => ({ name: dice.name("p"), type, kind: "local" })),
      ];
      // Arguments that come from fields are unknown to the optimiser, and may be aliases of each other.
      const argument = ({ type }: Variable) =>
        dice.chance(50) ? literal(dice, type) : stateFields.find((one) => one.type === type)!.name;
      for (let time = 0; time < 3; time++)
        calls.push(attempt(`scene${number}(${parameters.map(argument).join(", ")});`));
      calls.push("report();", "reset();");
      const head = `static void scene${number}(${parameters.map(({ name, type }) => `${type} ${name}`).join(", ")})`;
      const scope = this.scope(parameters, "void", 1500, true);
      return braces(
        head,
        statements(scope, 2 + dice.below(3), 2, () => `Log.show(${parameters[3].name});`),
      );
    });
    const reset = stateFields.map(
      ({ name, type }) => `${name} = ${name === "State.other" ? "State.theNode" : literal(dice, type)};`,
    );
    const report = stateFields.map(({ name }) => `Log.show(${name});`);
    return braces(
      "public class Main",
      braces("public static void main(String[] args)", "reset();", ...calls),
      ...scenes,
      braces(
        "static void reset()",
        ...reset,
        "State.grid = new long[2][2];",
        "State.list = new java.util.ArrayList<>();",
        "State.change(1);",
        "State.change(2);",
      ),
      braces(
        "static void report()",
        ...report,
        "Log.show(State.grid[0][0] + State.grid[0][1] + State.grid[1][0] + State.grid[1][1]);",
      ),
    );
  }
}
