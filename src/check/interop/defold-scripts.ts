import { valueOf } from "../fields.js";
import type { Constant } from "../constants.js";
import type { ClassCheck } from "../declarations/class-check.js";
import { implementationIn, lookupOrder } from "../symbols/inheritance.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isConstructor, isStatic } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { annotationText, isHostMethod, isScriptProperty, luaName } from "./annotations.js";

// A class that extends one of the script classes of `lua.defold` is a component, for which the build writes a file.

export const SCRIPT_INSTANCE = "lua.defold.ScriptInstance";
const GAME_OBJECT_SCRIPT = "lua.defold.Script";

const fileExtensions = new Map([
  [GAME_OBJECT_SCRIPT, "script"],
  ["lua.defold.GuiScript", "gui_script"],
  ["lua.defold.RenderScript", "render_script"],
]);

/** The calls that Defold's build can read as a property's default, with the numbers of arguments that each may have. */
const defaultMakers = new Map([
  ["hash", [1]],
  ["msg.url", [0]],
  ["vmath.vector3", [0, 3]],
  ["vmath.vector4", [0, 4]],
  ["vmath.quat", [0, 4]],
  ...["atlas", "buffer", "font", "material", "render_target", "texture", "tile_source"].map(
    (kind): [string, number[]] => [`resource.${kind}`, [0, 1]],
  ),
]);

/** A literal, or a call with literal arguments. */
export type PropertyDefault = Constant | { readonly callee: string; readonly values: readonly Constant[] };

export interface DefoldScript {
  readonly symbol: ClassSymbol;
  /** Relative to the output folder. */
  readonly path: string;
  readonly create: MethodSymbol;
  /** As the script classes declare them. Only those that are overridden, since an idle `update` costs each frame. */
  readonly callbacks: readonly MethodSymbol[];
  readonly properties: readonly { readonly name: string; readonly initial: PropertyDefault }[];
}

/** The scripts among classes that have been checked. */
export function defoldScriptsIn(classes: readonly ClassSymbol[]): DefoldScript[] {
  return classes.flatMap((symbol) => {
    const base = scriptBaseOf(symbol);
    const create = base && plainConstructorOf(symbol);
    if (!base || !create || symbol.isAbstract) return [];
    const declared = lookupOrder(base)
      .filter(({ packageName }) => packageName === base.packageName)
      .flatMap(({ methods }) => methods.filter(({ modifiers }) => modifiers.has("protected")));
    const callbacks = declared.filter(
      (method) => method.name === "init" || implementationIn(symbol, method) !== method,
    );
    const properties = propertiesOf(symbol).map((field) => ({
      name: luaName(field),
      initial: defaultOf(field) as PropertyDefault,
    }));
    const path = `${symbol.qualifiedName.replaceAll(".", "/")}.${fileExtensions.get(base.qualifiedName)}`;
    return { symbol, path, create, callbacks, properties };
  });
}

export function checkDefoldScript({ symbol, report }: ClassCheck): void {
  const base = scriptBaseOf(symbol);
  const isComponent = base && symbol.provenance === "user" && !symbol.isAbstract && !symbol.isLocal;
  if (isComponent && !plainConstructorOf(symbol)) {
    const problem = symbol.isInnerMember ? "be static" : "have a constructor with no parameters";
    report(symbol.declaration.at, "bad-defold-script", `${symbol.name} must ${problem}, so that Defold can create it`);
  }
  for (const field of symbol.fields.filter(isScriptProperty)) {
    const problem = problemWith(field, base);
    if (problem) report(field.at, "bad-defold-script", `the property ${field.name} ${problem}`);
  }
}

function problemWith(field: FieldSymbol, base: ClassSymbol | undefined): string | undefined {
  if (base?.qualifiedName !== GAME_OBJECT_SCRIPT) return "must be in a class that extends Script";
  if (isStatic(field) || field.modifiers.has("final")) return "cannot be static or final, as Defold sets it";
  if (propertiesOf(field.owner).find((other) => luaName(other) === luaName(field)) !== field)
    return "has the name of an earlier one";
  if (defaultOf(field) !== undefined || valueOf(field)?.kind === "error") return undefined;
  return (
    "needs a default that Defold's build can read: a constant int, float, double or boolean, " +
    'or a call with constants, such as Hash.of("red"), new Vector3(0, 1, 0), Msg.url() or Resource.atlas("/a.atlas")'
  );
}

function scriptBaseOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return [...symbol.ancestors].find(({ qualifiedName }) => fileExtensions.has(qualifiedName));
}

function plainConstructorOf(symbol: ClassSymbol): MethodSymbol | undefined {
  return symbol.isInnerMember ? undefined : symbol.constructors.find((one) => one.parameterTypes.length === 0);
}

/** Those of superclasses come first. */
function propertiesOf(symbol: ClassSymbol): FieldSymbol[] {
  return lookupOrder(symbol)
    .toReversed()
    .flatMap(({ fields }) => fields.filter(isScriptProperty));
}

function defaultOf(field: FieldSymbol): PropertyDefault | undefined {
  const value = valueOf(field);
  if (value && field.type.kind === "primitive")
    return ["int", "float", "double", "boolean"].includes(field.type.name) ? literalOf(value) : undefined;
  if ((value?.kind !== "call" && value?.kind !== "new") || !isHostMethod(value.method)) return undefined;
  const { method } = value;
  const name = annotationText(method, "Name") ?? (isConstructor(method) ? "new" : method.name);
  const callee = [annotationText(method.owner, "Extern"), name].filter(Boolean).join(".");
  const values = value.arguments.flatMap((argument) => literalOf(argument) ?? []);
  const isReadable = values.length === value.arguments.length && defaultMakers.get(callee)?.includes(values.length);
  return isReadable ? { callee, values } : undefined;
}

/** Lua has no literal for an infinity or for NaN. */
function literalOf(node: Expression): Constant | undefined {
  if (node.kind !== "constant") return undefined;
  return typeof node.value !== "number" || Number.isFinite(node.value) ? node.value : undefined;
}
