// Prints the IR for people to read, in a syntax close to Java's. CONTRIBUTING.md explains the notation.
import { memoize } from "../algorithms/memoize.js";
import { isInt } from "./build.js";
import type { Code } from "./code.js";
import { READS, THROWS, WRITES } from "./effects.js";
import { type IrFunction, type RuntimeType, type Summary, typeName } from "./entities.js";
import type { Body, ConstantValue, Expression, Label, Native, Range, Statement, ValueType, Variable } from "./nodes.js";
import { INT, isWithin, rangeOfType } from "./ranges.js";

/** A function with its body, ending in a newline. */
export function printFunction(one: IrFunction, { parameters, body }: Code): string {
  const printer = new IrPrinter();
  const declared = parameters.map((parameter) => printer.declaration(parameter)).join(", ");
  return `${valueType(one.result)} ${functionName(one)}(${declared}) ${printer.block(body)}\n`;
}

/** Such as `game.Player.move`. A constructor is `<init>`, as on the JVM, and the function that allocates is `new`. */
export function functionName({ owner, role, symbol }: IrFunction): string {
  if (role === "factory") return `${owner.name}.new`;
  if (role === "initializer") return `${owner.name}.<clinit>`;
  return `${owner.name}.${symbol?.name ?? `<${role}>`}`;
}

class IrPrinter {
  private readonly names = new Map<Variable | Label, string>();
  private readonly usesOfName = new Map<string, number>();

  block(body: Body): string {
    if (body.length === 0) return "{}";
    const lines = body.map((node) => this.statement(node)).join("\n");
    return `{\n${lines.replace(/^/gm, "  ")}\n}`;
  }

  declaration(variable: Variable): string {
    const { narrowing } = variable;
    const known = narrowing ? [`${narrowing.isExact ? "exactly " : ""}${runtimeType(narrowing.type)}`] : [];
    return `${valueType(variable.type)} ${this.name(variable)}${facts(known)}`;
  }

  /** Variables and labels are compared by identity, so a second one with the same name is printed as `name#2`. */
  private name(named: Variable | Label): string {
    return memoize(this.names, named, () => {
      const number = (this.usesOfName.get(named.name) ?? 0) + 1;
      this.usesOfName.set(named.name, number);
      return number === 1 ? named.name : `${named.name}#${number}`;
    });
  }

  private statement(node: Statement): string {
    switch (node.kind) {
      case "declare":
        return `${this.declaration(node.variable)}${node.operand ? ` = ${this.value(node.operand)}` : ""};`;
      case "assign": {
        const check = node.checkedAs ? ` storeCheck ${runtimeType(node.checkedAs)}` : "";
        return `${this.value(node.target)} = ${this.value(node.operand)}${check};`;
      }
      case "receive":
        return `${node.variables.map((one) => this.declaration(one)).join(", ")} = ${this.value(node.operand)};`;
      case "evaluate":
        return `${this.value(node.operand)};`;
      case "throw":
      case "nullCheck":
      case "return":
        return node.operand ? `${node.kind} ${this.value(node.operand)};` : `${node.kind};`;
      case "castCheck":
        return `castCheck ${this.operand(node.operand)} as ${runtimeType(node.of)} (${node.cause});`;
      case "initialize":
        return `initialize ${runtimeType(node.of)};`;
      case "if": {
        const arms = node.arms.map(({ condition, body }) => `if (${this.value(condition)}) ${this.block(body)}`);
        return (node.otherwise.length > 0 ? [...arms, this.block(node.otherwise)] : arms).join(" else ");
      }
      case "block":
      case "loop":
        return `${this.name(node.label)}: ${node.kind} ${this.block(node.body)}`;
      case "count": {
        const start = `${this.name(node.label)}: count (${this.name(node.variable)} from ${this.value(node.start)}`;
        const limit = `${node.includesLimit ? "to" : "until"} ${this.value(node.limit)}`;
        return `${start} ${limit} step ${this.value(node.step)}) ${this.block(node.body)}`;
      }
      case "break":
        return `break ${this.name(node.label)};`;
      case "catch":
      case "finally":
        return `try ${this.block(node.body)} ${node.kind} (${this.name(node.variable)}) ${this.block(node.handler)}`;
    }
  }

  private value(node: Expression): string {
    switch (node.kind) {
      case "constant":
        return literal(node);
      case "local":
        return this.name(node.variable) + facts(rangeFacts(node.range, node.type), node.isNonNull ? ["nonnull"] : []);
      case "field":
        return `${this.operand(node.operand)}.${node.field.name}`;
      case "static": {
        const { owner, name } = node.field;
        const soleClass = node.soleClass ? [`exactly ${runtimeType(node.soleClass)}`] : [];
        return `${runtimeType(owner)}.${name}${facts(node.triggers && owner.isLazy ? ["initializes"] : [], soleClass)}`;
      }
      case "element":
        return `${this.operand(node.array)}[${this.value(node.index)}]`;
      case "length":
        return `${this.operand(node.operand)}.length`;
      case "call": {
        const triggers = node.triggers && node.callee.owner.isLazy ? ["initializes"] : [];
        const known = facts(triggers, summaryFacts(node.summary, node.type));
        return `${withoutPackage(functionName(node.callee))}(${this.list(node.operands)})${known}`;
      }
      case "dispatch": {
        const { receiver, slot, among } = node.selector;
        const classes = among ? [`among ${among.map(runtimeType).join(" ")}`] : [];
        const target = node.target ? [`runs ${withoutPackage(functionName(node.target))}`] : [];
        return `virtual ${runtimeType(receiver)}.${slot.name}(${this.list(node.operands)})${facts(classes, target)}`;
      }
      case "native":
        return `${nativeName(node.native)}(${this.list(node.operands)})`;
      case "allocate": {
        const fields = node.fields.map(({ name }, index) => `${name}: ${this.value(node.operands[index])}`);
        return `new ${runtimeType(node.of)}${fields.length > 0 ? ` { ${fields.join(", ")} }` : ""}`;
      }
      case "newArray":
        return `new ${runtimeType(node.of)}(${this.value(node.operand)})`;
      case "arrayLiteral":
        return `new ${runtimeType(node.of)} { ${this.list(node.operands)} }`;
      case "classTable":
        return `${runtimeType(node.of)}.class`;
      case "arithmetic":
      case "compare":
        return `${this.operand(node.left)} ${node.operator} ${this.operand(node.right)}`;
      case "negate":
        return `-${this.operand(node.operand)}`;
      case "not":
        return `!${this.operand(node.operand)}`;
      case "convert":
        return `(${valueType(node.type)}) ${this.operand(node.operand)}`;
      case "logical":
        return node.operands.map((operand) => this.operand(operand)).join(` ${node.operator} `);
      case "conditional":
        return `${this.operand(node.condition)} ? ${this.operand(node.whenTrue)} : ${this.operand(node.whenFalse)}`;
      case "concat":
        return `concat(${this.list(node.operands)})`;
      case "isInstance":
        return `${this.operand(node.operand)} instanceof ${runtimeType(node.of)}`;
      case "sequence":
        return `sequence ${this.block(node.body)} then ${this.operand(node.operand)}`;
    }
  }

  /** An operator inside another is always put in parentheses, so the reader needs no table of precedence. */
  private operand(node: Expression): string {
    return operators.has(node.kind) ? `(${this.value(node)})` : this.value(node);
  }

  private list(nodes: readonly Expression[]): string {
    return nodes.map((node) => this.value(node)).join(", ");
  }
}

const operators: ReadonlySet<Expression["kind"]> = new Set([
  "arithmetic",
  "compare",
  "negate",
  "convert",
  "logical",
  "conditional",
  "isInstance",
  "sequence",
] as const);

function valueType(type: ValueType): string {
  return type === "reference" ? "ref" : type;
}

function runtimeType(type: RuntimeType): string {
  return typeName(type).replace(/^.*\./, "");
}

function withoutPackage(memberName: string): string {
  return memberName.split(".").slice(-2).join(".");
}

function literal({ type, value }: ConstantValue): string {
  if (typeof value === "string") return JSON.stringify(value);
  const suffix = type === "long" ? "L" : type === "float" ? "F" : type === "double" ? "D" : "";
  return (Object.is(value, -0) ? "-0" : String(value)) + suffix;
}

function nativeName(native: Native): string {
  switch (native.kind) {
    case "core":
    case "operator":
      return `${native.kind}:${native.name}`;
    case "global":
      return `global:${native.path.join(".")}`;
    case "path":
      return `path:${[...(native.module === undefined ? [] : [`require(${native.module})`]), ...native.path].join(".")}`;
    case "host":
      return `host:${native.form}${native.name ? `:${native.name}` : ""}`;
    case "function":
      return `function:${withoutPackage(functionName(native.callee))}`;
  }
}

/** What the optimiser knows of a node goes in braces after it. */
function facts(...lists: (readonly string[])[]): string {
  const all = lists.flat();
  return all.length > 0 ? `{${all.join(", ")}}` : "";
}

function rangeFacts(range: Range | undefined, type: ValueType): string[] {
  if (!range || isWithin(rangeOfType(type), range)) return [];
  return [`${range.low === INT.low ? "" : range.low}..${range.high === INT.high ? "" : range.high}`];
}

const effectNames = [
  [READS, "reads"],
  [WRITES, "writes"],
  [THROWS, "throws"],
] as const;

function summaryFacts(summary: Summary | undefined, type: ValueType): string[] {
  if (!summary) return [];
  const effects = effectNames.flatMap(([bits, name]) => (summary.effects & bits ? name : []));
  const isNonNull = type === "reference" && summary.isNonNull;
  const result = isInt(type) ? rangeFacts(summary.range, type) : isNonNull ? ["nonnull"] : [];
  return [...(effects.length > 0 ? effects : ["pure"]), ...result];
}
