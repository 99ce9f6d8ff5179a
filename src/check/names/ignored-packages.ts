import type * as ast from "../../syntax/ast.js";

/** Packages, with their subpackages, and classes that serve only static analysis, documentation or other compilers. */
const ignored = [
  "android.annotation",
  "android.support.annotation",
  "androidx.annotation",
  "com.google.common.annotations",
  "com.google.errorprone.annotations",
  "com.google.j2objc.annotations",
  "edu.umd.cs.findbugs.annotations",
  "jakarta.annotation",
  "javax.annotation",
  "jsinterop.annotations",
  "net.jcip.annotations",
  "org.apiguardian.api",
  "org.checkerframework",
  "org.codehaus.mojo.animal_sniffer",
  "org.eclipse.jdt.annotation",
  "org.intellij.lang.annotations",
  "org.jetbrains.annotations",
  "org.jspecify",
  // These two are left in the code that `delombok` writes.
  "lombok.Generated",
  "lombok.NonNull",
];

export function isIgnoredName(qualifiedName: string): boolean {
  return ignored.some((name) => qualifiedName.startsWith(name) && (qualifiedName[name.length] ?? ".") === ".");
}

export function isIgnoredImport({ name }: ast.Import): boolean {
  return isIgnoredName(name.map((part) => part.name).join("."));
}

/** The first import of an annotation from which Lombok would generate code. */
export function lombokImportOf({ imports }: ast.CompilationUnit): ast.Import | undefined {
  return imports.find((node) => node.name[0].name === "lombok" && !isIgnoredImport(node));
}
