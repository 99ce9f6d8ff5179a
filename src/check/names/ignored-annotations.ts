import { closestName } from "../../diagnostics/closest-name.js";
import type * as ast from "../../syntax/ast.js";
import type { Env } from "./env.js";
import { isIgnoredImport, isIgnoredName } from "./ignored-packages.js";
import { dotted, findImportedClass, findTopLevel } from "./imports.js";
import { findSimpleType } from "./resolve-type.js";
import { namesInScope } from "./suggestions.js";

/**
 * Whether the annotation comes from a library for static analysis of which no source was given. It is then dropped
 * together with its arguments, and must not be resolved.
 */
export function isIgnoredAnnotation(env: Env, node: ast.Annotation): boolean {
  const path: ast.NamedTypeNode[] = [];
  for (let part: ast.NamedTypeNode | undefined = node.type; part; part = part.qualifier) path.unshift(part);
  if (isIgnoredName(dotted(path))) return !findImportedClass(env, path);
  const [first] = path;
  const { imports } = env.unit.tree;
  const single = imports.find(({ kind, name }) => kind === "single" && name.at(-1)?.name === first.name);
  if (single) return isIgnoredImport(single) && !findImportedClass(env, single.name);
  return (
    imports.some((one) => one.kind === "onDemand" && isIgnoredImport(one)) &&
    !findSimpleType(env, first) &&
    !isLikelyMistake(env, first.name)
  );
}

/**
 * An import on demand could supply any name. These two stay errors: a misspelt annotation that is in scope, and one
 * of the runtime's, such as `@Export` or `@Test`, that lacks its import.
 */
function isLikelyMistake(env: Env, name: string): boolean {
  const closest = closestName(name, namesInScope(env, "class"));
  const meant = closest === undefined ? undefined : findSimpleType(env, { name: closest, at: 0 });
  const symbols = [
    meant?.kind === "class" ? meant.symbol : undefined,
    ...env.table.packageNames().map((packageName) => findTopLevel(env, packageName, name)),
  ];
  return symbols.some((symbol) => symbol?.provenance === "runtime" && symbol.classKind === "annotation");
}
