import type { ClassLayout, FieldLayout } from "../../driver/development/update.js";
import type { Order } from "../dev/agent-link.js";
import {
  itemTypeOf,
  type JavaObject,
  literalOf,
  type Mirror,
  primitive,
  typeNameOf,
  type Value,
  valueOf,
} from "./mirrors.js";
import type { ProgramMap } from "./program-map.js";

export interface Variable {
  readonly name: string;
  readonly value: Value;
}

export interface Field extends Variable {
  readonly isCaptured: boolean;
}

/** How many items or fields the text of a value shows. */
const PREVIEWED = 10;

/** Reads the objects of a program that is held, and writes them as Java would. */
export class Inspector {
  constructor(
    readonly program: ProgramMap,
    readonly ask: <Result>(order: Order) => Promise<Result>,
  ) {}

  /** The class and those of its supertypes that are not the library's, the nearest first. */
  lineageOf(className: string | undefined): ClassLayout[] {
    const { classes } = this.program;
    const own = classes.get(className ?? "");
    return own ? [own, ...own.supertypes.flatMap((name) => classes.get(name) ?? [])] : [];
  }

  fieldsOf(object: JavaObject): Promise<Field[]> {
    const fields = this.lineageOf(object.class).flatMap((layout) => layout.fields.filter((one) => !one.isStatic));
    return this.read(object.handle, fields);
  }

  /** With those that the class inherits. */
  async staticsOf(className: string | undefined): Promise<Field[]> {
    const isStatic = (field: FieldLayout): boolean => field.isStatic;
    const reads = this.lineageOf(className).map(({ name, fields }) => this.read(name, fields.filter(isStatic)));
    return (await Promise.all(reads)).flat();
  }

  /** A map gives its keys and its values in turn. So does a table of the host, which ignores the range. */
  async itemsOf(object: JavaObject, start = 0, limit = Infinity): Promise<Value[]> {
    const { handle: holder, shape, size } = object;
    const count = Math.min(limit, Number(size ?? 1) - start);
    const items = count > 0 ? await this.ask<Mirror[]>({ command: "items", holder, shape, start, count }) : [];
    return items.map((item) => valueOf(item, itemTypeOf(object)));
  }

  async entriesOf(object: JavaObject, start?: number, limit?: number): Promise<[key: Value, value: Value][]> {
    const items = await this.itemsOf(object, start, limit);
    return Array.from({ length: items.length / 2 }, (_, position) => [items[2 * position], items[2 * position + 1]]);
  }

  hasParts(value: Value): value is JavaObject {
    if (value.kind !== "object") return false;
    const hasFields = this.lineageOf(value.class).some(({ fields }) => fields.some((one) => !one.isStatic));
    return hasFields || (value.shape !== undefined && value.size !== "0");
  }

  /** The items or entries of an object, each under its index or its key. */
  async namedItemsOf(object: JavaObject, start: number, limit: number): Promise<Variable[]> {
    if (!object.shape) return [];
    if (!isKeyed(object))
      return (await this.itemsOf(object, start, limit)).map((value, at) => ({ name: `[${start + at}]`, value }));
    const entries = await this.entriesOf(object, start, limit);
    return Promise.all(entries.map(async ([key, value]) => ({ name: await this.show(key, 1), value })));
  }

  /** `depth` says how many levels of items and fields are spelled out. */
  async show(value: Value, depth = 2): Promise<string> {
    if (value.kind !== "object") return literalOf(value);
    const [layout] = this.lineageOf(value.class);
    const type = typeNameOf(value);
    if (value.text !== undefined)
      return layout?.isEnum === false || isThrowable(value) ? `${type}: ${value.text}` : value.text;
    if (depth === 0) return value.shape ? `${type} of ${value.size}` : type;
    const shown = (part: Value): Promise<string> => this.show(part, depth - 1);
    if (value.shape === "map") {
      const entries = await this.entriesOf(value, 0, PREVIEWED);
      const texts = entries.map(async ([key, held]) => `${await shown(key)}=${await shown(held)}`);
      return `{${await listOf(texts, Number(value.size))}}`;
    }
    if (value.shape)
      return `[${await listOf((await this.itemsOf(value, 0, PREVIEWED)).map(shown), Number(value.size))}]`;
    const fields = (await this.fieldsOf(value)).filter(({ isCaptured }) => !isCaptured);
    const texts = fields.slice(0, PREVIEWED).map(async (field) => `${field.name}=${await shown(field.value)}`);
    return fields.length === 0 ? type : `${type}[${await listOf(texts, fields.length)}]`;
  }

  private async read(holder: number | string, fields: readonly FieldLayout[]): Promise<Field[]> {
    const keys = fields.flatMap(({ key }) => key ?? []);
    const mirrors = keys.length > 0 ? await this.ask<Mirror[]>({ command: "fields", holder, keys }) : [];
    return fields.map((field) => {
      const mirror = field.key === undefined ? undefined : mirrors[keys.indexOf(field.key)];
      const value = mirror && mirror.kind !== "nil" ? valueOf(mirror, field.type) : initialValueOf(field);
      return { name: field.name, value, isCaptured: field.isCaptured };
    });
  }
}

export function isKeyed({ shape }: JavaObject): boolean {
  return shape === "map" || shape === "table";
}

function isThrowable({ class: name = "" }: JavaObject): boolean {
  return /(Exception|Error|Throwable)$/.test(name);
}

function initialValueOf({ initial, type }: FieldLayout): Value {
  if (typeof initial === "string") return { kind: "string", value: initial };
  const isAbsent = initial === undefined || type === "reference" || type === "void";
  return isAbsent ? valueOf(undefined, type) : primitive(type, initial);
}

async function listOf(texts: readonly Promise<string>[], total: number): Promise<string> {
  return [...(await Promise.all(texts)), ...(total > texts.length ? [`… ${total} in all`] : [])].join(", ");
}
