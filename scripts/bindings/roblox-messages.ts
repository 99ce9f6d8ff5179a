// Signals and remotes carry any number of values, and Java needs a type or an overload for each number.
import { angled, block, type Lines } from "../../src/tools/bindgen/java-text.js";
import { type LuaClass, type LuaType, named } from "../../src/tools/bindgen/model.js";
import type { SourceText } from "../library/sources.js";
import { replaceEach } from "./edit-model.js";

const ordinals = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh"];
const counts = [0, ...ordinals.map((_, index) => index + 1)];

const variables = (count: number): string[] => [..."ABCDEFG"].slice(0, count);
const declare = (types: readonly string[]): string =>
  types.map((type, index) => `${type} ${ordinals[index]}`).join(", ");

export function signalOf(values: readonly LuaType[]): LuaType {
  if (values.length > ordinals.length) throw new Error(`there is no signal of ${values.length} values`);
  return named(values.length === 1 ? "Signal" : `Signal${values.length}`, ...values);
}

function listenerOf(types: readonly string[]): string {
  const standard = ["Runnable", "java.util.function.Consumer", "java.util.function.BiConsumer"];
  return (standard[types.length] ?? `Signal${types.length}.Listener`) + angled(types);
}

function handlerOf(types: readonly string[]): string {
  const standard = ["Supplier", "Function", "BiFunction"].map((name) => `java.util.function.${name}`);
  return (standard[types.length] ?? `Signal${types.length}.Handler`) + angled([...types, "R"]);
}

/** An overload for each number of values, which come after the player if there is one. */
function overloads(hasPlayer: boolean, write: (own: string[], all: string[]) => Lines): Lines[] {
  const player = hasPlayer ? ["Player"] : [];
  return counts
    .slice(0, counts.length - player.length)
    .map((count) => write(variables(count), [...player, ...variables(count)]));
}

function file(name: string, comment: string, heading: string, members: readonly Lines[]): SourceText {
  const declaration = block(`public class ${name}${heading}`, [[`protected ${name}() {}`], ...members]);
  return [
    `${name}.java`,
    ["package lua.roblox;", "", "import lua.*;", "", `/** ${comment} */`, "@Extern", ...declaration, ""].join("\n"),
  ];
}

function signalClass(count: number): SourceText {
  const types = variables(count);
  const [generic, values] = [angled(types), declare(types)];
  const connect = (name: string): Lines => [
    `@Name("${name[0].toUpperCase()}${name.slice(1)}")`,
    `public native Connection ${name}(Listener${generic} listener);`,
  ];
  return file(`Signal${count}`, `An event with ${count} values.`, generic, [
    ["@FunctionalInterface", ...block(`public interface Listener${generic}`, [[`void accept(${values});`]])],
    ["@FunctionalInterface", ...block(`public interface Handler${angled([...types, "R"])}`, [[`R apply(${values});`]])],
    ["@MultiReturn", `public record Values${generic}(${values}) {}`],
    ...["connect", "connectParallel", "once"].map(connect),
    ['@Name("Wait")', `public native Values${generic} await();`],
  ]);
}

export function messageClasses(): SourceText[] {
  const listen = (own: string[], all: string[]): Lines => [
    '@Name("Connect")',
    ["public native", angled(own), `Connection listen(${listenerOf(all)} listener);`].filter(Boolean).join(" "),
  ];
  const comment = "{@code listen} takes as many values as its lambda has parameters, of the types that they declare.";
  return [
    ...counts.slice(3).map(signalClass),
    file("MessageSignal", `A message. ${comment}`, " extends Signal<Object>", overloads(false, listen)),
    file(
      "PlayerMessageSignal",
      `A player's message. ${comment}`,
      " extends Signal2<Player, Object>",
      overloads(true, listen),
    ),
  ];
}

/** Replaces the members that send and receive messages. */
export function addMessages(classNamed: (name: string) => LuaClass): void {
  for (const name of ["RemoteEvent", "UnreliableRemoteEvent", "RemoteFunction", "BindableEvent", "BindableFunction"]) {
    const owner = classNamed(name);
    replaceEach(owner.functions, (one) => {
      if (!/^(Fire|Invoke)/.test(one.name)) return one;
      owner.javaMembers.push(...senders(one.name, one.javaName ?? ""));
      return [];
    });
    for (const { name: field } of owner.fields)
      if (/^On\w*Invoke$/.test(field)) owner.javaMembers.push(...setters(field));
    replaceEach(owner.fields, (field) => {
      if (field.name === "OnServerEvent") return { ...field, type: named("PlayerMessageSignal") };
      return field.name.endsWith("Event") ? { ...field, type: named("MessageSignal") } : field;
    });
  }
}

/** Only the longest takes varargs, since those would spread an array that is meant as one value. */
function senders(luaName: string, javaName: string): Lines[] {
  const result = luaName.startsWith("Fire") ? "void" : "Object";
  return counts.map((count) => {
    const parameters = [
      luaName.endsWith("Client") && "Player player",
      declare(Array<string>(count).fill("Object")),
      count === ordinals.length && "Object... rest",
    ];
    return [`@Name("${luaName}")`, `public native ${result} ${javaName}(${parameters.filter(Boolean).join(", ")});`];
  });
}

function setters(field: string): Lines[] {
  return overloads(field === "OnServerInvoke", (own, all) => [
    `@Name("${field}")`,
    '@Operator("[]=")',
    `public native ${angled([...own, "R"])} void set${field}(${handlerOf(all)} handler);`,
  ]);
}
