// Watches and conditions. They are evaluated here, on values that the agent reads, so they cannot change the program.
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type * as ast from "../../syntax/ast.js";
import { parseUnit } from "../../syntax/parse.js";
import { type FrameScope, valueNamed } from "./frame-scope.js";
import { type Inspector, isKeyed } from "./inspector.js";
import { NULL, primitive, typeNameOf, type Value } from "./mirrors.js";
import { applyBinary, applyCast, applyUnary, areEqual, indexOf, truthOf } from "./operators.js";

/** A mistake in the text, or a null or an index that it stumbles on, is a `UsageError`. */
export async function evaluate(text: string, scope: FrameScope): Promise<Value> {
  return valueOfNode(parseExpression(text), scope);
}

function parseExpression(text: string): ast.Expression {
  const diagnostics = new Diagnostics();
  const unit = parseUnit(new SourceFile("Watch.java", `class Watch { Object it = (\n${text}\n); }`), diagnostics);
  const [field, ...others] = unit?.classes.flatMap(({ members }) => members) ?? [];
  if (field?.kind === "field" && field.initializer?.kind === "parenthesized" && others.length === 0)
    return field.initializer;
  throw new UsageError(`'${text}' is not a Java expression`);
}

async function valueOfNode(node: ast.Expression | ast.Super, scope: FrameScope): Promise<Value> {
  const of = (part: ast.Expression | ast.Super): Promise<Value> => valueOfNode(part, scope);
  switch (node.kind) {
    case "literal":
      if (node.type === "null") return NULL;
      return node.type === "string" ? { kind: "string", value: node.value } : primitive(node.type, node.value);
    case "parenthesized":
      return of(node.expression);
    case "name":
      return found(await scope.variable(node.name), `there is no variable '${node.name}' here`);
    case "this":
      if (node.qualifier) break;
      return found(valueNamed(await scope.locals(), "this"), "there is no 'this' here");
    case "select": {
      const className = await classNamedBy(node.target, scope);
      if (className === undefined) return fieldOf(await of(node.target), node.name, scope.inspector);
      const statics = await scope.inspector.staticsOf(className);
      return found(valueNamed(statics, node.name), `${className} has no static field '${node.name}'`);
    }
    case "arrayAccess":
      return itemOf(await of(node.array), await of(node.index), scope.inspector);
    case "call": {
      const target = node.target ? await of(node.target) : (valueNamed(await scope.locals(), "this") ?? NULL);
      const result = await query(target, node.name, await Promise.all(node.arguments.map(of)), scope.inspector);
      const isNull = node.target && target.kind === "null";
      return found(result, isNull ? `cannot call ${node.name} on null` : `a watch cannot call ${node.name}`);
    }
    case "unary":
      return applyUnary(node.operator, await of(node.operand));
    case "binary": {
      const { operator } = node;
      const left = await of(node.left);
      if (operator !== "&&" && operator !== "||") return applyBinary(operator, left, await of(node.right));
      return truthOf(left) === (operator === "||") ? left : primitive("boolean", truthOf(await of(node.right)));
    }
    case "conditional":
      return of(truthOf(await of(node.condition)) ? node.whenTrue : node.whenFalse);
    case "cast": {
      // Members are looked up in the class that an object has, so a cast to a class changes nothing.
      const [type] = node.types;
      return type.kind === "primitiveType" && type.name !== "void"
        ? applyCast(type.name, await of(node.operand))
        : of(node.operand);
    }
    default:
  }
  throw new UsageError("a watch takes names, fields, indices, literals and operators, and changes nothing");
}

function found(value: Value | undefined, otherwise: string): Value {
  if (value) return value;
  throw new UsageError(otherwise);
}

/** A variable hides a class of the same name (JLS 6.4.2). */
async function classNamedBy(node: ast.Expression | ast.Super, scope: FrameScope): Promise<string | undefined> {
  const names: string[] = [];
  let first = node;
  for (; first.kind === "select"; first = first.target) names.unshift(first.name);
  if (first.kind !== "name") return undefined;
  const className = scope.classNamed([first.name, ...names].join("."));
  return className !== undefined && !(await scope.variable(first.name)) ? className : undefined;
}

async function fieldOf(target: Value, name: string, inspector: Inspector): Promise<Value> {
  const missing = `${typeNameOf(target)} has no field '${name}'`;
  if (target.kind !== "object") throw new UsageError(target.kind === "null" ? `cannot read ${name} of null` : missing);
  if (target.shape === "array" && name === "length") return primitive("int", Number(target.size));
  if (target.shape === "table") return itemOf(target, { kind: "string", value: name }, inspector);
  const own = valueNamed(await inspector.fieldsOf(target), name);
  return found(own ?? valueNamed(await inspector.staticsOf(target.class), name), missing);
}

/** Takes a list or a map as well as an array. */
async function itemOf(target: Value, key: Value, inspector: Inspector): Promise<Value> {
  if (target.kind !== "string" && !(target.kind === "object" && target.shape))
    throw new UsageError(`cannot take an item of ${typeNameOf(target)}`);
  if (target.kind === "object" && isKeyed(target))
    return (await inspector.entriesOf(target)).find(([one]) => areEqual(one, key))?.[1] ?? NULL;
  const [index, length] = [indexOf(key), target.kind === "string" ? target.value.length : Number(target.size)];
  if (index < 0 || index >= length) throw new UsageError(`index ${index} is out of bounds for length ${length}`);
  if (target.kind === "string") return primitive("char", target.value.charCodeAt(index));
  return (await inspector.itemsOf(target, index, 1))[0];
}

/** The methods whose answers can be worked out without running any code. Undefined for the others. */
async function query(target: Value, name: string, args: Value[], inspector: Inspector): Promise<Value | undefined> {
  const [argument] = args;
  const signature = `${name}/${args.length}`;
  const truth = (value: boolean): Value => primitive("boolean", value);
  const isEnum = target.kind === "object" && inspector.lineageOf(target.class)[0]?.isEnum;
  if (target.kind === "null") return undefined;
  if (signature === "equals/1" && (target.kind !== "object" || isEnum)) return truth(areEqual(target, argument));
  if (target.kind === "primitive") return undefined;
  if (target.kind === "string") {
    const { value } = target;
    if (signature === "length/0") return primitive("int", value.length);
    if (signature === "isEmpty/0") return truth(value === "");
    if (signature === "charAt/1") return itemOf(target, argument, inspector);
    if (args.length !== 1 || argument.kind !== "string") return undefined;
    if (name === "startsWith" || name === "endsWith") return truth(value[name](argument.value));
    return name === "contains" ? truth(value.includes(argument.value)) : undefined;
  }
  if (isEnum && signature === "name/0") return { kind: "string", value: target.text ?? "" };
  if (target.shape === "collection" || target.shape === "map") {
    if (signature === "size/0") return primitive("int", Number(target.size));
    if (signature === "isEmpty/0") return truth(target.size === "0");
    if (signature === "get/1") return itemOf(target, argument, inspector);
  }
  const isRecord = inspector.lineageOf(target.class)[0]?.supertypes.includes("java.lang.Record");
  return isRecord && args.length === 0 ? valueNamed(await inspector.fieldsOf(target), name) : undefined;
}
