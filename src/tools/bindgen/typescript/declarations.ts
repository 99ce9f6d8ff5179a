import ts from "typescript";
import { builtInTypeNames } from "../java-types.js";
import { Api, type Documented, type Place } from "../model.js";

/** The files to bind, inside a program that also holds what they refer to. */
export interface DeclarationFiles {
  readonly program: ts.Program;
  /** Each with the name that `require` has for it, should it be a module. */
  readonly inputs: ReadonlyMap<ts.SourceFile, string>;
  /** How messages name a file. */
  pathOf(file: ts.SourceFile): string;
}

/** What the readers of types, classes and tables share, with the conventions of TypeScriptToLua and roblox-ts. */
export class Declarations {
  readonly api = new Api();
  readonly checker: ts.TypeChecker;
  readonly globals: readonly ts.Symbol[];
  /** Whether they are written for roblox-ts rather than TypeScriptToLua. */
  readonly isRoblox: boolean;
  private readonly names = new Set(builtInTypeNames);

  constructor(
    readonly files: DeclarationFiles,
    private readonly copiesDescriptions: boolean,
  ) {
    const sources = files.program.getSourceFiles();
    this.checker = files.program.getTypeChecker();
    const script = sources.find((file) => !ts.isExternalModule(file)) ?? sources[0];
    this.globals = this.checker.getSymbolsInScope(
      script,
      ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace,
    );
    this.isRoblox = sources.some(({ text }) => /@rbxts\/|\bLuaTuple</.test(text));
  }

  isInput(symbol: ts.Symbol): boolean {
    return (symbol.declarations ?? []).some((node) => this.files.inputs.has(node.getSourceFile()));
  }

  /** Whether JavaScript defines it, so that Lua has no such thing. */
  isJavaScript(symbol: ts.Symbol | undefined): boolean {
    const { program } = this.files;
    return (symbol?.declarations ?? []).some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  }

  placeOf(node: ts.Node | undefined): Place {
    if (!node) return { path: "", line: 0 };
    const file = node.getSourceFile();
    return { path: this.files.pathOf(file), line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1 };
  }

  documented(symbol: ts.Symbol): Documented {
    const { declarations = [] } = symbol;
    const isDeprecated =
      declarations.length > 0 && declarations.every((node) => tagOn(node, "deprecated") !== undefined);
    return { place: this.placeOf(declarations[0]), description: this.descriptionOf(symbol), isDeprecated };
  }

  descriptionOf(symbol: ts.Symbol): string | undefined {
    if (!this.copiesDescriptions) return undefined;
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker)).replaceAll("\r\n", "\n") || undefined;
  }

  /** The name, with a `_` if another class or alias of the model has it. */
  uniqueName(name: string): string {
    let unique = name;
    while (this.names.has(unique)) unique += "_";
    this.names.add(unique);
    return unique;
  }

  /** Whether a function takes the object as a first argument that its parameters do not show. */
  takesSelf({ declaration, thisParameter }: ts.Signature): boolean {
    if (thisParameter) return !(this.checker.getTypeOfSymbol(thisParameter).flags & ts.TypeFlags.Void);
    if (!declaration || tagOn(declaration, "noSelf") !== undefined) return false;
    const { parent } = declaration;
    const isMethod = ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration);
    if (this.isRoblox) return isMethod;
    if (isMethod || ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent)) {
      const owner = ts.findAncestor(parent, (node) => ts.isInterfaceDeclaration(node) || ts.isClassLike(node));
      return !owner || tagOn(owner, "noSelf") === undefined;
    }
    const file = declaration.getSourceFile();
    if (/@noSelfInFile\b/i.test(file.text.slice(0, file.getStart()))) return false;
    return !ts.findAncestor(parent, (node) => ts.isModuleDeclaration(node) && tagOn(node, "noSelf") !== undefined);
  }
}

/** The text after a JSDoc tag, or undefined if the node has no such tag. */
export function tagOn(node: ts.Node, name: string): string | undefined {
  const tag = ts.getJSDocTags(node).find(({ tagName }) => tagName.text.toLowerCase() === name.toLowerCase());
  return tag && (ts.getTextOfJSDocComment(tag.comment) ?? "").trim();
}

export function tagOf({ declarations = [] }: ts.Symbol, name: string): string | undefined {
  return declarations.map((node) => tagOn(node, name)).find((text) => text !== undefined);
}

export function luaNameOf(symbol: ts.Symbol): string {
  return tagOf(symbol, "customName") || symbol.name;
}

/** With the namespaces and the module that it is declared in. */
export function qualifiedNameOf(symbol: ts.Symbol): string {
  const names = [symbol.name];
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
    if (ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.GlobalAugmentation)) names.unshift(node.name.text);
  }
  return names.join(".");
}

/** Whether a property only serves to tell one type from another, and is in no Lua value. */
export function isBrand({ name }: ts.Symbol): boolean {
  return /^(_nominal_|\s*__(@|tstl|opaque))|^\s*_.*brand$/i.test(name);
}
