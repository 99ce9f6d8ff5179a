import { isInt } from "../ir/build.js";
import type { IrClass, IrField, RuntimeType } from "../ir/entities.js";
import type { Reachability } from "./reachability.js";

/**
 * How the keys of one static type can index a Lua table, without a call of `hashCode` or `equals`:
 *
 * - `itself`: an `Integer`, or an object that is equal only to itself, such as an enum constant or a `Class`.
 * - `text`: a string, which is itself on every VM but Fengari.
 * - `fields`: a box, or a record of up to three whole numbers, which are packed into one.
 */
export type KeyEncoding = "itself" | "text" | "fields";

const boxes = ["java.lang.Character", "java.lang.Short", "java.lang.Byte", "java.lang.Long"];

/** Undefined if the keys need their own `hashCode` and `equals`. */
export function encodingOf(reached: Reachability, type: RuntimeType): KeyEncoding | undefined {
  const { program } = reached;
  if (type === program.string) return "text";
  if (type === program.integer) return "itself";
  if (type.kind !== "class" || program.integer.ancestors.has(type) || program.string.ancestors.has(type))
    return undefined;
  const slots = ["equals", "hashCode"].map((name) => program.knownMethod("java.lang.Object", name));
  const methodsOf = (irClass: IrClass): ReturnType<typeof program.implementation>[] =>
    slots.map((slot) => program.implementation(irClass, slot));
  if (boxes.includes(type.name)) return "fields";
  if (type.symbol?.classKind === "record") {
    const fields = keyFieldsOf(reached, type);
    const packs = fields.length >= 1 && fields.length <= 3 && fields.every((field) => isInt(field.type));
    return packs && methodsOf(type).every((one) => one?.symbol?.implicit) ? "fields" : undefined;
  }
  const hasIdentity = (irClass: IrClass): boolean =>
    methodsOf(irClass).every((one) => one?.owner === program.object || one?.owner.name === "java.lang.Enum");
  return reached.instancesOf(type).every(hasIdentity) ? "itself" : undefined;
}

/** The fields that make up a key whose encoding is `fields`. */
export function keyFieldsOf({ program }: Reachability, { symbol }: IrClass): IrField[] {
  const fields = symbol?.fields.filter(({ modifiers }) => !modifiers.has("static")) ?? [];
  return fields.map((field) => program.fieldOf(field));
}
