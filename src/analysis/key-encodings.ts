import type { IrClass, IrField, RuntimeType } from "../ir/entities.js";
import { comparedFields } from "./compared-fields.js";
import { equalityMethodsOf } from "./equality-methods.js";
import type { Reachability } from "./reachability.js";
import type { SettledFields } from "./settled-fields.js";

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
export function planKeys(reached: Reachability, settled: SettledFields, type: RuntimeType): KeyPlan | undefined {
  const { program } = reached;
  if (type === program.string) return ["text"];
  if (type === program.integer) return ["itself"];
  if (type.kind !== "class" || program.integer.ancestors.has(type) || program.string.ancestors.has(type))
    return undefined;
  if (boxes.includes(type.name)) return ["fields", program.knownField(type.name, "value")];
  const hasIdentity = (irClass: IrClass): boolean =>
    equalityMethodsOf(reached, irClass).every(
      (one) => one?.owner === program.object || one?.owner.name === "java.lang.Enum",
    );
  const classes = reached.instancesOf(type);
  if (classes.every(hasIdentity)) return ["itself"];
  const fields = classes.length === 1 && classes[0] === type ? comparedFields(reached, type, MAX_FIELDS) : undefined;
  if (!fields || (fields.length > 1 && fields.some((field) => field.type === "long"))) return undefined;
  return settled.include(type, fields) ? ["fields", ...fields] : undefined;
}
