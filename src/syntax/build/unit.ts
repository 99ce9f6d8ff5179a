import type { ClassDeclaration, CompilationUnit, Identifier, Import, Member } from "../ast.js";
import { identifierLength } from "../characters.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, required, type Tree } from "../tree.js";
import { bareClass } from "./classes.js";
import { members } from "./members.js";
import { modifiers } from "./modifiers.js";
import { identifier } from "./names.js";

export function compilationUnit(source: JavaText, tree: Tree): CompilationUnit {
  const header = child(tree, "Package");
  const packageName = header ? qualifiedName(source, header) : [];
  const annotation = header && child(header, "Annotation");
  if (annotation && source.file.name !== "package-info.java") source.report(annotation.start, "package-annotation");
  const module = child(tree, "Module");
  if (module && source.file.name !== "module-info.java") source.report(module.start, "misplaced-module");
  const imports: Import[] = [];
  let semicolon: Tree | undefined;
  for (const part of tree.children) {
    if (part.rule === "EmptyDeclaration") semicolon ??= part;
    if (part.rule !== "Import") continue;
    if (semicolon) source.report(semicolon.start, "unexpected-token", "';'");
    imports.push(importDeclaration(source, part));
  }
  const declared = members(source, tree, { classKind: "file", name: "" });
  const written = declared.filter((member) => member.kind === "classDeclaration");
  const classes = written.length === declared.length ? written : [implicitClass(source, declared, header)];
  const packageAnnotations = annotation && modifiers(source, header).annotations;
  return { file: source.file, packageName, packageAnnotations, imports, classes };
}

function qualifiedName(source: JavaText, parent: Tree): Identifier[] {
  return required(parent, "QualifiedName").children.map((part) => identifier(source, part));
}

function importDeclaration(source: JavaText, tree: Tree): Import {
  const body = lastChild(tree);
  const at = source.at(tree.start);
  const name = qualifiedName(source, body);
  if (body.rule === "ModuleImport") return { kind: "module", at, name };
  const isStatic = child(body, "static") !== undefined;
  if (child(body, "star")) return { kind: isStatic ? "staticOnDemand" : "onDemand", at, name };
  if (name.length === 1) source.report(body.end, "expected-token", "'.'");
  return { kind: isStatic ? "staticSingle" : "single", at, name };
}

/** JLS 8.1.8. */
function implicitClass(source: JavaText, declared: readonly Member[], header: Tree | undefined): ClassDeclaration {
  const name = source.file.name.replace(/\.java$/, "");
  const { at } = declared[0];
  if (header) source.report(header.start, "package-in-compact-file");
  else if (name === "" || identifierLength(name) < name.length) source.reportSaved(at, "compact-file-name", name);
  return { ...bareClass(at, name, declared), isImplicit: true, modifiers: { keywords: ["final"], annotations: [] } };
}
