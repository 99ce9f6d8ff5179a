// Counts how much of what @rbxts/types offers to game scripts, and has not deprecated, is in lua.roblox. It shares
// nothing with the generator: it walks the declarations' syntax, and looks each name up in the Java.
// Run it with `npx tsx scripts/bindings/roblox-coverage.ts`, after `npm run generate`.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { annotationText, luaName } from "../../src/check/interop/annotations.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../src/check/symbols/symbols.js";
import { showType } from "../../src/check/types/type.js";
import { readLibrary } from "../library/pack-library.js";
import { readJavaFiles, readSources } from "../library/sources.js";

interface Offer {
  readonly group: string;
  /** An interface's name, or the path of a table. */
  readonly owner: string;
  readonly name: string;
}

const javaNames: Readonly<Record<string, string>> = {
  RBXScriptConnection: "Connection",
  RBXScriptSignal: "Signal",
  Random: "RobloxRandom",
  vector: "LuauVector",
};

function isDeprecated(node: ts.Node): boolean {
  return ts.getJSDocDeprecatedTag(node) !== undefined;
}

function membersOf(group: string, owner: string, members: readonly ts.TypeElement[]): Offer[] {
  return members.flatMap((member) => {
    const name = ts.isConstructSignatureDeclaration(member) ? "new" : member.name?.getText();
    return name === undefined || isDeprecated(member) ? [] : { group, owner, name };
  });
}

function offersIn(
  statements: readonly ts.Statement[],
  path: string,
  groupOf: (node: ts.InterfaceDeclaration) => string | undefined,
): Offer[] {
  return statements.flatMap((node): Offer[] => {
    const group = path.startsWith("Enum.") ? "Items of enums" : "Globals and libraries";
    const inside = (name: string): Offer[] => [{ group, owner: `@${path}`, name }];
    if (isDeprecated(node)) return [];
    if (ts.isFunctionDeclaration(node)) return path.startsWith("Enum.") ? [] : inside(node.name?.text ?? "");
    if (ts.isVariableStatement(node)) {
      const [{ name, type }] = node.declarationList.declarations;
      if (path !== "" || !type?.getText().endsWith("Constructor")) return inside(name.getText());
      return [{ group: "Data types", owner: `@${name.getText()}`, name: "" }];
    }
    if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
      return offersIn(node.body.statements, [path, node.name.text].filter(Boolean).join("."), () => undefined);
    const own = ts.isInterfaceDeclaration(node) ? groupOf(node) : undefined;
    return own && ts.isInterfaceDeclaration(node)
      ? membersOf(own, node.name.text.replace(/(.*)Constructor$/, "@$1"), node.members)
      : [];
  });
}

function offersOf(file: string, groupOf: (node: ts.InterfaceDeclaration) => string | undefined): Offer[] {
  const text = readFileSync(new URL(`../../node_modules/@rbxts/types/include/${file}.d.ts`, import.meta.url), "utf8");
  return offersIn(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements, "", groupOf);
}

/** The other interfaces are bare tables, or serve only TypeScript. */
function isEngineType({ name, members }: ts.InterfaceDeclaration): boolean {
  return (
    /^RBXScript|^Font$|^RaycastResult$|Constructor$/.test(name.text) ||
    members.some((one) => one.name?.getText().startsWith("_nominal_"))
  );
}

const offers = [
  ...offersOf("generated/None", (node) => (isEngineType(node) ? "Members of classes" : undefined)),
  ...offersOf("roblox", (node) => (isEngineType(node) ? "Data types" : undefined)),
  ...["generated/enums", "lua"].flatMap((file) => offersOf(file, () => undefined)),
];

const table = readLibrary([...readSources("java"), ...readJavaFiles("java/lua/roblox")]);
const classes = table.units.filter(({ packageName }) => packageName === "lua.roblox").flatMap((unit) => unit.classes);
const owners = new Map<string, ClassSymbol>(classes.map((one) => [one.name, one]));
for (const one of classes)
  if (annotationText(one, "Extern") || one.name === "Roblox") owners.set(`@${annotationText(one, "Extern")}`, one);

function bindingsOf({ owner, name }: Offer): (FieldSymbol | MethodSymbol)[] {
  const symbol = owners.get(javaNames[owner] ?? owner);
  if (name === "") return [...(symbol?.constructors ?? [])];
  const members = [...(symbol?.ancestors ?? [])].flatMap((one) => [...one.fields, ...one.methods]);
  const constructors =
    name === "new" ? (symbol?.constructors.filter(({ modifiers }) => modifiers.has("public")) ?? []) : [];
  return [...members.filter((member) => luaName(member) === name), ...constructors];
}

function isTyped(member: FieldSymbol | MethodSymbol): boolean {
  const types = member.kind === "field" ? [member.type] : [member.result, ...member.parameterTypes];
  return !types.some((type) => /\bObject\b|\?/.test(showType(type)));
}

const distinct = [...new Map(offers.map((offer) => [`${offer.owner}.${offer.name}`, offer])).values()];
for (const group of [...new Set(distinct.map((offer) => offer.group)), "All"]) {
  const all = distinct.filter((offer) => group === "All" || offer.group === group).map(bindingsOf);
  const [bound, typed] = [all.filter((one) => one.length > 0), all.filter((one) => one.some(isTyped))];
  console.log(
    `${group}: ${bound.length} of ${all.length} are bound, and ${typed.length} have no Object in their types`,
  );
}
const missing = distinct.filter((offer) => bindingsOf(offer).length === 0);
console.log(
  `Missing: ${missing.map(({ owner, name }) => `${owner.replace("@", "")}.${name}`.replace(/^\./, "")).join(" ")}`,
);
