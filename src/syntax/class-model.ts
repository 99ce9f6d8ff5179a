import type {
  ClassDeclaration,
  ClassKind,
  CompilationUnit,
  FieldDeclaration,
  Identifier,
  Import,
  MethodDeclaration,
  Parameter,
  TypeArgumentNode,
} from "./ast.js";

/** A file's declarations as plain data, from its syntax alone: no name in it is resolved. */
export interface ClassModel {
  /** Null in the unnamed package. */
  readonly package: string | null;
  /** As written after `import`, such as `java.util.*` or `static java.lang.Math.max`. */
  readonly imports: readonly string[];
  readonly classes: readonly ClassInfo[];
}

export interface ClassInfo {
  readonly name: string;
  /** The canonical name (JLS 6.7). */
  readonly path: string;
  readonly kind: ClassKind;
  readonly modifiers: readonly string[];
  /** Only for an enum. */
  readonly constants?: readonly string[];
  /** Only for a record. */
  readonly components?: readonly ParameterInfo[];
  readonly fields: readonly FieldInfo[];
  readonly constructors: readonly ConstructorInfo[];
  readonly methods: readonly MethodInfo[];
  readonly classes: readonly ClassInfo[];
}

export interface FieldInfo {
  readonly name: string;
  readonly type: string;
  readonly modifiers: readonly string[];
  /** Its source text. */
  readonly initializer: string | null;
}

export interface ParameterInfo {
  readonly name: string;
  readonly type: string;
}

export interface ConstructorInfo {
  readonly name: string;
  readonly parameters: readonly ParameterInfo[];
  readonly modifiers: readonly string[];
  /** Its source text, braces included; null for a native or abstract method. */
  readonly body: string | null;
}

export interface MethodInfo extends ConstructorInfo {
  readonly result: string;
}

export function classModel(unit: CompilationUnit): ClassModel {
  const packageName = dotted(unit.packageName);
  return {
    package: packageName === "" ? null : packageName,
    imports: unit.imports.map(importText),
    classes: unit.classes.map((node) => classInfo(node, packageName, unit.file.text)),
  };
}

function dotted(name: readonly Identifier[]): string {
  return name.map((part) => part.name).join(".");
}

function importText({ kind, name }: Import): string {
  const prefix = kind === "module" ? "module " : kind.startsWith("static") ? "static " : "";
  return prefix + dotted(name) + (kind === "onDemand" || kind === "staticOnDemand" ? ".*" : "");
}

function classInfo(node: ClassDeclaration, owner: string, text: string): ClassInfo {
  const path = owner === "" ? node.name : `${owner}.${node.name}`;
  const fields: FieldInfo[] = [];
  const constructors: ConstructorInfo[] = [];
  const methods: MethodInfo[] = [];
  const classes: ClassInfo[] = [];
  for (const member of node.members) {
    if (member.kind === "initializer" || member.kind === "packedMethod") continue;
    if (member.kind === "field") fields.push(fieldInfo(member, text));
    else if (member.kind === "classDeclaration") classes.push(classInfo(member, path, text));
    else {
      const { name, ...rest } = executableInfo(member, node, text);
      if (member.result) methods.push({ name, result: typeText(member.result), ...rest });
      else constructors.push({ name, ...rest });
    }
  }
  return {
    name: node.name,
    path,
    kind: node.classKind,
    modifiers: [...node.modifiers.keywords],
    ...(node.classKind === "enum" && { constants: node.constants.map((constant) => constant.name) }),
    ...(node.classKind === "record" && { components: node.components.map(parameterInfo) }),
    fields,
    constructors,
    methods,
    classes,
  };
}

function fieldInfo({ name, type, modifiers, initializerSpan: span }: FieldDeclaration, text: string): FieldInfo {
  const initializer = span ? text.slice(span.start, span.end) : null;
  return { name, type: typeText(type), modifiers: [...modifiers.keywords], initializer };
}

function executableInfo(node: MethodDeclaration, owner: ClassDeclaration, text: string): ConstructorInfo {
  const { body } = node;
  return {
    name: node.name,
    parameters: (node.kind === "compactConstructor" ? owner.components : node.parameters).map(parameterInfo),
    modifiers: [...node.modifiers.keywords],
    // The closing brace may be a Unicode escape, of which only the start is known.
    body: body ? `${text.slice(body.at, body.closeAt)}}` : null,
  };
}

function parameterInfo({ name, type, isVarargs }: Parameter): ParameterInfo {
  return { name, type: isVarargs ? typeText(type).replace(/\[]$/, "...") : typeText(type) };
}

function typeText(node: TypeArgumentNode): string {
  switch (node.kind) {
    case "primitiveType":
      return node.name;
    case "arrayType":
      return `${typeText(node.element)}[]`;
    case "namedType": {
      const name = node.qualifier ? `${typeText(node.qualifier)}.${node.name}` : node.name;
      return node.typeArguments ? `${name}<${node.typeArguments.map(typeText).join(", ")}>` : name;
    }
    case "wildcard":
      if (node.upper) return `? extends ${typeText(node.upper)}`;
      return node.lower ? `? super ${typeText(node.lower)}` : "?";
  }
}
