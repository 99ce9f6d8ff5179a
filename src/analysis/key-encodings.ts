import type { Code } from "../ir/code.js";
import type { IrClass, IrField, RuntimeType } from "../ir/entities.js";
import type { Expression, Statement } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";
import { comparedFields } from "./compared-fields.js";
import type { OpenMembers } from "./open-members.js";
import type { Reachability } from "./reachability.js";

/**
 * How the keys of one static type can index a Lua table, without a call of `hashCode` or `equals`:
 *
 * - `itself`: an `Integer`, or an object that is equal only to itself, such as an enum constant or a `Class`.
 * - `text`: a string, which is itself on every VM but Fengari.
 * - `fields`: a box, or an object that is compared by one `long` or up to three `int`s. They are packed into one value.
 */
export type KeyEncoding = "itself" | "text" | "fields";

/** An encoding, and for `fields`, those that are packed. */
export type KeyPlan = readonly [encoding: KeyEncoding, ...fields: IrField[]];

const boxes = ["java.lang.Character", "java.lang.Short", "java.lang.Byte", "java.lang.Long"];
const MAX_FIELDS = 3;

/** Undefined if the keys need their own `hashCode` and `equals`. */
export function planKeys(reached: Reachability, open: OpenMembers, type: RuntimeType): KeyPlan | undefined {
  const { program } = reached;
  if (type === program.string) return ["text"];
  if (type === program.integer) return ["itself"];
  if (type.kind !== "class" || program.integer.ancestors.has(type) || program.string.ancestors.has(type))
    return undefined;
  if (boxes.includes(type.name)) return ["fields", program.knownField(type.name, "value")];
  const hasIdentity = (irClass: IrClass): boolean =>
    ["equals", "hashCode"].every((name) => {
      const one = program.implementation(irClass, program.knownMethod("java.lang.Object", name));
      return one?.owner === program.object || one?.owner.name === "java.lang.Enum";
    });
  const classes = reached.instancesOf(type);
  if (classes.every(hasIdentity)) return ["itself"];
  const fields = classes.length === 1 && classes[0] === type ? comparedFields(reached, type, MAX_FIELDS) : undefined;
  if (!fields || (fields.length > 1 && fields.some((field) => field.type === "long"))) return undefined;
  return areSettled(reached, open, type, fields) ? ["fields", ...fields] : undefined;
}

/** Whether the fields have their last values by the time that a map can get the object. They need not be `final`. */
function areSettled(reached: Reachability, open: OpenMembers, type: IrClass, fields: readonly IrField[]): boolean {
  if (open.fields.some((field) => fields.includes(field))) return false;
  return [...reached.functions].every((one) => {
    const code = reached.codeOf(one);
    const isOwnConstructor = one.role === "constructor" && type.ancestors.has(one.owner);
    const isSelf = (node: Expression): boolean =>
      isOwnConstructor && node.kind === "local" && node.variable === code.parameters[0];
    const changes = (node: Statement | Expression): boolean =>
      node.kind === "assign" &&
      node.target.kind === "field" &&
      fields.includes(node.target.field) &&
      !isSelf(node.target.operand);
    return !code.mentions.some(changes) && !(isOwnConstructor && leaksReceiver(code));
  });
}

/** Whether a constructor does more with `this` than use its fields and call another constructor on it. */
function leaksReceiver({ parameters: [self], body }: Code): boolean {
  let otherUses = 0;
  function discount(node: Expression): void {
    const isConstruction = node.kind === "call" && node.callee.role === "constructor";
    const object = node.kind === "field" ? node.operand : isConstruction ? node.operands[0] : undefined;
    if (object?.kind === "local" && object.variable === self) otherUses--;
  }
  visit(body, {
    read: ({ variable }) => (otherUses += Number(variable === self)),
    operation: discount,
    statement: (node) => node.kind === "assign" && discount(node.target),
  });
  return otherUses > 0;
}
