import type { Expression, FunctionDeclaration, Node, Statement, TableConstructorExpression } from "luaparse";
import { type CommentLine, type Doc, readDoc } from "./doc-comment.js";
import { type Api, GLOBALS, type LuaClass, type LuaFunction, type LuaType, named, type Signature } from "./model.js";
import { lineOf, type ParsedLua, parseLua } from "./parse-lua.js";

export interface AnnotationFile {
  readonly path: string;
  readonly text: string;
  /** What `require` calls it, unless its `@meta` says otherwise. */
  readonly module: string;
}

/** Enters what the files declare. Tables come first, since a function may be in another file than its table. */
export function readFiles(api: Api, files: readonly AnnotationFile[]): void {
  const globals = new Map<string, LuaClass>();
  const later: (() => void)[] = [];
  for (const file of files) new FileReader(api, file, globals, later).read();
  for (const step of later) step();
}

/** The names in `a.b.c`, or undefined for any other expression. */
function pathOf(node: Expression): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  const last =
    node.type === "MemberExpression" ? node.identifier.name : node.type === "IndexExpression" && textOf(node.index);
  const base = last && "base" in node ? pathOf(node.base) : undefined;
  return base && last ? [...base, last] : undefined;
}

function textOf(node: Expression): string | undefined {
  return node.type === "StringLiteral" && /^["'][^\\]*$/.test(node.raw) ? node.raw.slice(1, -1) : undefined;
}

function typeOfValue(value: Expression | undefined): LuaType {
  if (value?.type === "UnaryExpression" && value.operator === "-") return typeOfValue(value.argument);
  if (value?.type === "NumericLiteral") return named("number");
  if (value?.type === "StringLiteral") return named("string");
  if (value?.type === "BooleanLiteral") return named("boolean");
  return named(value?.type === "TableConstructorExpression" ? "table" : "any");
}

function entriesOf(table: TableConstructorExpression): { name: string; node: Node; value: Expression }[] {
  return table.fields.flatMap((node) => {
    const name = node.type === "TableKeyString" ? node.key.name : node.type === "TableKey" && textOf(node.key);
    return name ? { name, node, value: node.value } : [];
  });
}

function signatureOf(node: FunctionDeclaration, doc: Doc, name: string): Signature {
  const parameters = node.parameters
    .map((parameter) => (parameter.type === "Identifier" ? parameter.name : "..."))
    .map((name) => doc.parameters.find((slot) => slot.name === name) ?? { name, type: named("any") });
  // If the function is plainly not annotated, it gets a result, because `void` would hide one that it may have.
  const isBare = doc.parameters.length === 0 && parameters.some(({ name }) => name !== "self");
  const isUnstated = doc.results.length === 0 && (isBare || /^(get|is|has|find|to)(_|[A-Z]|$)/.test(name));
  return { parameters, results: isUnstated ? [{ name: "", type: named("any") }] : doc.results };
}

class FileReader {
  private readonly parsed: ParsedLua;
  private readonly locals = new Map<string, LuaClass | undefined>();

  constructor(
    private readonly api: Api,
    private readonly file: AnnotationFile,
    private readonly globals: Map<string, LuaClass>,
    private readonly later: (() => void)[],
  ) {
    this.parsed = parseLua(file.text);
  }

  read(): void {
    const { statements, comments, errors } = this.parsed;
    const module = /^\s*---\s*@meta[ \t]+([A-Za-z][\w./-]*)/m.exec(this.file.text)?.[1] ?? this.file.module;
    const last = statements.at(-1);
    const returned = last?.type === "ReturnStatement" && last.arguments.length === 1 ? pathOf(last.arguments[0]) : [];
    for (const statement of statements) this.statement(statement, module, returned?.join("."));
    for (const line of [...comments.keys()]) if (comments.has(line) && !comments.has(line + 1)) this.docAbove(line + 1);
    for (const { line, text, message } of errors) {
      if (/^function\b/.test(text)) this.api.lostFunctions++;
      this.api.skip({ path: this.file.path, line }, text.slice(0, 60), `it is not valid Lua: ${message}`);
    }
  }

  private docAbove(line: number): Doc {
    const { comments } = this.parsed;
    const lines: CommentLine[] = [];
    for (let above = line - 1; comments.has(above); above--) {
      lines.push({ place: { path: this.file.path, line: above }, text: comments.get(above) ?? "" });
      comments.delete(above);
    }
    return readDoc(this.api, lines.reverse(), { path: this.file.path, line });
  }

  private statement(node: Statement, module: string, returned: string | undefined): void {
    const doc = this.docAbove(lineOf(node));
    if (node.type === "FunctionDeclaration" && node.identifier && !node.isLocal) {
      const isMethod = node.identifier.type === "MemberExpression" && node.identifier.indexer === ":";
      this.assign(pathOf(node.identifier) ?? [], node, doc, isMethod);
    } else if (node.type === "AssignmentStatement") {
      const path = pathOf(node.variables[0]);
      if (path) this.assign(path, node.init[0], doc);
    } else if (node.type === "ReturnStatement" && node.arguments[0]?.type === "TableConstructorExpression") {
      const table = doc.class ?? this.api.classNamed(module, doc);
      table.location = { module, path: "" };
      this.fill(table, node.arguments[0], doc);
    } else if (node.type === "LocalStatement") {
      const { name } = node.variables[0];
      const table = doc.class ?? (name === returned ? this.api.classNamed(module, doc) : undefined);
      if (table && name === returned) table.location = { module, path: "" };
      this.locals.set(name, table);
      this.fill(table, node.init.at(0), doc);
    }
  }

  private assign(path: readonly string[], value: Expression, doc: Doc, isMethod = false): void {
    const hasEntries = value.type === "TableConstructorExpression" && entriesOf(value).length > 0;
    if (doc.class ?? (hasEntries && !doc.type)) {
      const table = doc.class ?? this.tableAt(path, doc);
      if (table) this.place(table, path, doc);
      this.fill(table, value, doc);
      return;
    }
    this.later.push(() => {
      const name = path[path.length - 1];
      const isFunction = value.type === "FunctionDeclaration";
      if (!isFunction && !doc.type && path.length === 1 && /^(Table|Identifier|Nil)/.test(value.type)) return;
      const owner = this.tableAt(path.slice(0, -1), { place: doc.place });
      const reason = doc.isHidden ? "it is not public" : name.startsWith("__") ? "it is a metamethod" : undefined;
      if (!owner || reason) {
        if (isFunction) this.api.lostFunctions++;
        this.api.skip(doc.place, path.join("."), reason ?? "its table is a local with no @class");
      } else if (isFunction) {
        owner.functions.push(functionOf(name, value, doc, isMethod));
      } else {
        const { place, description, isDeprecated } = doc;
        owner.fields.push({
          name,
          place,
          description,
          isDeprecated,
          type: doc.type ?? typeOfValue(value),
          isAssigned: true,
        });
      }
    });
  }

  /** Makes a path lead to a table. */
  private place(table: LuaClass, path: readonly string[], { place }: Doc): void {
    const [first, ...rest] = path;
    if (!this.locals.has(first)) {
      this.globals.set(path.join("."), table);
      table.location ??= { path: path.join(".") };
      return;
    }
    this.locals.set(path.join("."), table);
    const module = this.locals.get(first)?.location?.module;
    if (module !== undefined) table.location ??= { module, path: rest.join(".") };
    else if (rest.length > 0) {
      const owner = this.locals.get(path.slice(0, -1).join("."));
      owner?.fields.push({ place, name: path[path.length - 1], type: named(table.name) });
    }
  }

  /** The table at a path. One that nothing declares is made, if code can reach it. */
  private tableAt(path: readonly string[], doc: Pick<Doc, "place" | "description">): LuaClass | undefined {
    const key = path.join(".") || GLOBALS;
    const isLocal = this.locals.has(path[0]);
    const root = this.locals.get(path[0]);
    const known = (isLocal ? this.locals : this.globals).get(key);
    if (known ?? (isLocal && !root)) return known;
    const table = this.api.classNamed(root ? [root.name, ...path.slice(1)].join(".") : key, doc);
    if (key === GLOBALS) table.location = { path: "" };
    else this.place(table, path, { ...doc, parameters: [], results: [], overloads: [] });
    return table;
  }

  private fill(table: LuaClass | undefined, value: Expression | undefined, doc: Doc): void {
    if (value?.type !== "TableConstructorExpression") return;
    const entries = entriesOf(value);
    if (doc.enum) {
      const options = entries.map(({ name, value }): LuaType => {
        const text = doc.enum?.isOfKeys ? name : textOf(value);
        return text === undefined ? typeOfValue(value) : { kind: "string", value: text };
      });
      const { name } = doc.enum;
      this.api.aliases.set(name, {
        name,
        place: doc.place,
        description: doc.description,
        type: { kind: "union", options },
      });
    }
    for (const { name, node, value } of table ? entries : []) {
      const { place, description, isDeprecated, ...entry } = this.docAbove(lineOf(node));
      const type = entry.type ?? this.typeOfEntry(name, value, { place, ...entry });
      if (!entry.isHidden) table?.fields.push({ name, place, description, isDeprecated, type });
    }
  }

  private typeOfEntry(name: string, value: Expression, doc: Doc): LuaType {
    if (doc.class) {
      this.fill(doc.class, value, doc);
      return named(doc.class.name);
    }
    if (value.type === "FunctionDeclaration") {
      // A callback with no stated result must not oblige a lambda to return one.
      return { kind: "function", signature: { ...signatureOf(value, doc, name), results: doc.results } };
    }
    const entries = value.type === "TableConstructorExpression" ? entriesOf(value) : [];
    const fields = entries.map(({ name, node, value }) => {
      const inner = this.docAbove(lineOf(node));
      return { name, description: inner.description, type: inner.type ?? this.typeOfEntry(name, value, inner) };
    });
    return fields.length > 0 ? { kind: "shape", fields } : typeOfValue(value);
  }
}

function functionOf(name: string, node: FunctionDeclaration, doc: Doc, hasColon: boolean): LuaFunction {
  const takesSelf = ({ parameters }: Signature): boolean => parameters[0]?.name === "self";
  const main = signatureOf(node, doc, name);
  const isMethod = hasColon || takesSelf(main);
  const signatures = [main, ...doc.overloads].map((signature) =>
    isMethod && takesSelf(signature) ? { ...signature, parameters: signature.parameters.slice(1) } : signature,
  );
  const { place, description, isDeprecated } = doc;
  return { name, place, description, isDeprecated, isMethod, signatures };
}
