import { stronglyConnectedComponents } from "../../algorithms/strongly-connected-components.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type { IrClass } from "../../ir/entities.js";
import { isLibrary } from "../../ir/entities.js";
import type { Block, Call, Expression, Statement, Variable } from "../ast.js";
import { blank, call, declare, global, index, local, returning, string } from "../build.js";
import { References } from "../emit/references.js";
import type { Target } from "../targets.js";
import type { LuaFile } from "./chunk.js";
import { declarations, heading, lineTableCall, printFile, snippet, vmGuard } from "./chunk.js";
import { coreVariable } from "./core.js";
import { planPreloads } from "./load-order.js";
import { LuaCache } from "./lua-cache.js";
import { moduleSearcher } from "./module-searcher.js";
import type { Emitted, Unit } from "./units.js";

const RUNTIME = "moonbean.runtime";

/** Module names that Lua or an engine has taken, in lower case. */
const reservedModules = [RUNTIME, "main", "conf"];
const standardModules = "_G bit bit32 coroutine debug ffi io jit love math os package string table utf8".split(" ");

/** A class keeps its qualified name, with underscores added where two files would differ only by letter case. */
function nameModules(hosts: readonly ClassSymbol[]): Map<ClassSymbol, string> {
  const taken = new Set(reservedModules);
  const rank = (symbol: ClassSymbol): string => `${symbol.modifiers.has("public") ? 0 : 1}${symbol.qualifiedName}`;
  return new Map(
    [...hosts]
      .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
      .map((symbol) => {
        let name = symbol.qualifiedName;
        while (taken.has(name.toLowerCase()) || standardModules.includes(name)) name += "_";
        taken.add(name.toLowerCase());
        return [symbol, name];
      }),
  );
}

export interface RequireStyle {
  readonly requireStyle?: "dotted" | "roblox";
  readonly modulePrefix?: string;
}

/** Whether the modules are named from the top of `package.path`, where those of other programs may be too. */
function sharesNames({ requireStyle, modulePrefix }: RequireStyle): boolean {
  return requireStyle !== "roblox" && !modulePrefix;
}

/**
 * Each program has its own part of the runtime, so two programs in one VM need different names for it. The name ends in
 * a hash (FNV-1a) of the name of one of the program's classes. Unlike a hash of the code, it survives most edits.
 */
function nameRuntime(className: string | undefined, style: RequireStyle): string {
  if (className === undefined || !sharesNames(style)) return RUNTIME;
  const hash = [...className].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return `${RUNTIME}-${(hash >>> 0).toString(16).padStart(8, "0")}`;
}

/** The call that loads a module. Roblox names a module by its path from the script that requires it. */
function requireCall({ requireStyle, modulePrefix = "" }: RequireStyle, name: string, from: string): Call {
  if (requireStyle !== "roblox") return call(global("require"), string(modulePrefix + name));
  const [to, folders] = [name.split("."), from.split(".").slice(0, -1)];
  let shared = 0;
  while (shared < folders.length && shared < to.length - 1 && folders[shared] === to[shared]) shared++;
  const folder = Array<string>(folders.length - shared + 1)
    .fill("Parent")
    .reduce(index, global("script"));
  // A child may not have been replicated yet, and its name may also be that of a property.
  const child = (parent: Expression, part: string): Expression => ({
    kind: "call",
    callee: parent,
    method: "WaitForChild",
    arguments: [string(part)],
  });
  return call(global("require"), to.slice(shared).reduce(child, folder));
}

function hostsLoadedBy(...all: References[]): Set<ClassSymbol> {
  return new Set(all.flatMap(({ loaded }) => [...loaded].flatMap((one) => (isLibrary(one) ? [] : one.host))));
}

/**
 * One module for each top-level class. `require` must not form a cycle, so classes that need each other keep their
 * code in `Name-body` modules, and the module of the first loads them all.
 */
export function linkModules(
  { units, start, core, describe }: Emitted,
  target: Target,
  style: RequireStyle,
  cache?: LuaCache,
): LuaFile[] {
  const hosts = [...units.keys()].flatMap((host) => host ?? []);
  const moduleNames = nameModules(hosts);
  const nameOf = (host: ClassSymbol): string => moduleNames.get(host) ?? host.qualifiedName;
  const unitOf = (host: ClassSymbol | undefined): Unit => units.get(host) as Unit;
  const ownNames = hosts.filter(({ provenance }) => provenance === "user").map(({ qualifiedName }) => qualifiedName);
  const runtimeName = nameRuntime(start?.mainClass?.qualifiedName ?? ownNames.sort().at(0), style);
  const imported = new Set(["class"]);
  const files: LuaFile[] = [];

  let current = "";
  const requiring = (name: string): Call => requireCall(style, name, current);
  const loading = (name: string): Statement => ({ kind: "callStatement", call: requiring(name) });

  const dependencies = (host: ClassSymbol): ClassSymbol[] =>
    [...hostsLoadedBy(unitOf(host).references, unitOf(host).linkReferences)].filter((other) => units.has(other));
  const groups = stronglyConnectedComponents(hosts, dependencies).map((group) =>
    group.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)),
  );
  const preloads = planPreloads(groups, dependencies);
  const preloading = (leader: ClassSymbol): Block => (preloads.get(leader) ?? []).map((host) => loading(nameOf(host)));

  function addFile(name: string, build: () => Block): void {
    current = name;
    files.push(printFile(`${name.replaceAll(".", "/")}.lua`, build(), target, cache));
  }

  /** The classes of `group` are loaded by other means. */
  function imports(references: References, group: readonly ClassSymbol[], own?: ClassSymbol): Block {
    const runtime: Variable = { name: "runtime" };
    const names = [...references.coreNames].sort();
    for (const name of names) imported.add(name);
    const needed = [...hostsLoadedBy(references)].filter((host) => units.has(host) && !group.includes(host));
    const isModule = ({ symbol, host }: IrClass): boolean => symbol === host && needed.includes(host);
    const bound = new Set([...references.classes.keys()].filter(isModule).map(({ host }) => host));
    return [
      declare(runtime, requiring(runtimeName)),
      ...names.map((name) => declare(coreVariable(name), index(local(runtime), name))),
      ...needed.filter((host) => !bound.has(host)).map((host) => loading(nameOf(host))),
      blank,
      ...declarations(
        references,
        ({ host }) => host === own,
        describe,
        (one) => (isModule(one) ? requiring(nameOf(one.host)) : undefined),
      ),
    ];
  }

  function code(host: ClassSymbol, group: readonly ClassSymbol[], last: Block): Block {
    const { references, sections } = unitOf(host);
    const isTraced = core.names.has("javaLines");
    if (isTraced) references.core("javaLines");
    return [
      ...heading(`Generated by Moonbean from ${host.file.name}.`),
      ...(group.length === 1 ? preloading(host) : []),
      ...imports(references, group, host),
      ...[...sections.values()].flat(),
      ...last.slice(0, -1),
      blank,
      ...(isTraced ? [lineTableCall] : []),
      ...last.slice(-1),
    ];
  }

  const tableOf = (host: ClassSymbol): Statement =>
    returning(call(index(requiring(runtimeName), "class"), string(host.qualifiedName)));
  for (const group of groups) {
    const [leader, ...others] = group;
    if (others.length === 0) {
      const { references, links, linkReferences } = unitOf(leader);
      references.absorb(linkReferences);
      const own = [...references.classes].find(([one]) => one.symbol === leader);
      addFile(nameOf(leader), () => code(leader, group, [...links, own ? returning(local(own[1])) : tableOf(leader)]));
      continue;
    }
    const shared = new References(unitOf(leader).references.shared);
    for (const host of group) shared.absorb(unitOf(host).linkReferences);
    const linking = group.flatMap((host) => unitOf(host).links);
    for (const host of group)
      addFile(`${nameOf(host)}-body`, () => code(host, group, [returning({ kind: "boolean", value: true })]));
    const notice = heading("Generated by Moonbean. Loads classes that refer to each other.");
    addFile(nameOf(leader), () => [
      ...notice,
      ...preloading(leader),
      ...group.map((host) => loading(`${nameOf(host)}-body`)),
      ...(linking.length > 0 ? imports(shared, group) : []),
      ...linking,
      tableOf(leader),
    ]);
    for (const host of others)
      addFile(nameOf(host), () => [...heading("Generated by Moonbean."), loading(nameOf(leader)), tableOf(host)]);
  }

  if (start) {
    addFile("main", () => [
      ...heading("Generated by Moonbean."),
      ...vmGuard(target),
      ...(sharesNames(style) ? snippet(moduleSearcher) : []),
      blank,
      ...imports(start.references, []),
      ...start.exports,
      ...start.main,
      returning(start.result),
    ]);
  }
  const { references, sections, links, linkReferences } = unitOf(undefined);
  references.absorb(linkReferences);
  const entries = [...imported].sort().map((name) => ({ key: string(name), value: local(coreVariable(name)) }));
  addFile(runtimeName, () => [
    ...heading("Generated by Moonbean: the part of its runtime that this program reaches."),
    ...vmGuard(target),
    blank,
    ...core.statements,
    blank,
    ...declarations(references, () => false, describe),
    ...[...sections.values()].flat(),
    ...links,
    blank,
    returning({ kind: "table", entries }),
  ]);
  if (runtimeName !== RUNTIME)
    addFile(RUNTIME, () => [...heading("Generated by Moonbean."), returning(requiring(runtimeName))]);
  return files;
}
