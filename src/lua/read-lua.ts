import luaparse from "luaparse";
import type * as Parsed from "luaparse";
import type { Block, Expression, FunctionExpression, Label, Statement, TableEntry, Variable } from "./ast.js";
import { asTarget, declaredVariables, isOpenEnded, ofKind } from "./walk.js";

interface Scope {
  readonly outer?: Scope;
  readonly variables: Map<string, Variable>;
  /** The labels that a `goto` may still jump forward to. */
  readonly labels: Map<string, Label>;
}

/**
 * Reads Lua 5.3 source, without its comments. `resolve` gives the meaning of each name that is not a local of an inner
 * scope. That includes the top-level locals, both where they are used and where they are declared.
 */
export function readDefinitions(source: string, resolve: (name: string) => Expression): Statement[] {
  const chunk = luaparse.parse(source, { luaVersion: "5.3", encodingMode: "pseudo-latin1", ranges: true });
  return new Reader(source, resolve).statements(chunk.body);
}

function newScope(outer?: Scope): Scope {
  return { outer, variables: new Map(), labels: new Map() };
}

function endOf(node: Parsed.Node): number {
  return (node as Parsed.Node & { range: [number, number] }).range[1];
}

/** A `)` after any space and comments. */
const closingParenthesis = /(?:\s|--\[(=*)\[(?:(?!\]\1\])[^])*\]\1\]|--(?!\[=*\[).*[\r\n])*\)/y;

class Reader {
  private scope = newScope();
  private readonly jumpedTo = new Set<Label>();

  constructor(
    private readonly source: string,
    private readonly resolve: (name: string) => Expression,
  ) {}

  statements(nodes: readonly Parsed.Statement[]): Statement[] {
    const { labels } = this.scope;
    for (const node of nodes) {
      if (node.type === "LabelStatement") labels.set(node.label.name, { name: node.label.name });
    }
    return nodes.map((node) => {
      const statement = this.statement(node);
      const skipping = [...labels.values()].find((label) => this.jumpedTo.has(label));
      if (skipping && declaredVariables(statement).length > 0) {
        throw new Error(`goto ${skipping.name} jumps past a local: put the local in a block of its own`);
      }
      return statement;
    });
  }

  private statement(node: Parsed.Statement): Statement {
    switch (node.type) {
      case "LocalStatement": {
        const values = this.list(node.init);
        return { kind: "declare", variables: node.variables.map(({ name }) => this.declare(name)), values };
      }
      case "AssignmentStatement": {
        const targets = node.variables.map((target) => asTarget(this.expression(target)));
        return { kind: "assign", targets, values: this.list(node.init) };
      }
      case "FunctionDeclaration":
        return this.functionStatement(node);
      case "CallStatement":
        return { kind: "callStatement", call: ofKind(this.expression(node.expression), "call") };
      case "DoStatement":
        return { kind: "do", body: this.block(node.body) };
      case "IfStatement": {
        const arms = node.clauses
          .filter((clause) => clause.type !== "ElseClause")
          .map((clause) => ({ condition: this.expression(clause.condition), body: this.block(clause.body) }));
        const otherwise = node.clauses.find((clause) => clause.type === "ElseClause");
        return { kind: "if", arms, otherwise: otherwise && this.block(otherwise.body) };
      }
      case "WhileStatement":
        return { kind: "while", condition: this.expression(node.condition), body: this.block(node.body) };
      case "RepeatStatement":
        return this.inScope(() => ({
          kind: "repeat",
          body: this.statements(node.body),
          condition: this.expression(node.condition),
        }));
      case "ForNumericStatement": {
        const [start, limit] = [this.expression(node.start), this.expression(node.end)];
        const step = node.step ? this.expression(node.step) : undefined;
        return this.inScope(() => {
          const variable = this.declare(node.variable.name);
          return { kind: "numericFor", variable, start, limit, step, body: this.statements(node.body) };
        });
      }
      case "ForGenericStatement": {
        const values = this.list(node.iterators);
        return this.inScope(() => {
          const variables = node.variables.map(({ name }) => this.declare(name));
          return { kind: "genericFor", variables, values, body: this.statements(node.body) };
        });
      }
      case "ReturnStatement":
        return { kind: "return", values: this.list(node.arguments) };
      case "BreakStatement":
        return { kind: "break" };
      case "GotoStatement": {
        const label = this.label(node.label.name);
        this.jumpedTo.add(label);
        return { kind: "goto", label };
      }
      case "LabelStatement": {
        const label = this.label(node.label.name);
        this.scope.labels.delete(label.name);
        return { kind: "label", label };
      }
    }
  }

  private functionStatement(node: Parsed.FunctionDeclaration): Statement {
    const name = node.identifier;
    if (!name) throw new Error("a function statement needs a name");
    if (node.isLocal && name.type === "Identifier") {
      return { kind: "localFunction", variable: this.declare(name.name), value: this.function(node, false) };
    }
    const isMethod = name.type === "MemberExpression" && name.indexer === ":";
    return { kind: "assign", targets: [asTarget(this.expression(name))], values: [this.function(node, isMethod)] };
  }

  private function(node: Parsed.FunctionDeclaration, isMethod: boolean): FunctionExpression {
    const names = node.parameters.filter((parameter) => parameter.type === "Identifier").map(({ name }) => name);
    return this.inScope(() => ({
      kind: "function",
      parameters: (isMethod ? ["self", ...names] : names).map((name) => this.declare(name)),
      isVararg: names.length < node.parameters.length,
      body: this.statements(node.body),
    }));
  }

  private expression(node: Parsed.Expression): Expression {
    switch (node.type) {
      case "NilLiteral":
        return { kind: "nil" };
      case "VarargLiteral":
        return { kind: "vararg" };
      case "BooleanLiteral":
        return { kind: "boolean", value: node.value };
      case "NumericLiteral":
        return { kind: "number", text: node.raw };
      case "StringLiteral":
        return { kind: "string", bytes: node.value };
      case "Identifier": {
        const variable = this.find((scope) => scope.variables.get(node.name));
        return variable ? { kind: "local", variable } : this.resolve(node.name);
      }
      case "MemberExpression":
        return {
          kind: "index",
          table: this.expression(node.base),
          key: { kind: "string", bytes: node.identifier.name },
        };
      case "IndexExpression":
        return { kind: "index", table: this.expression(node.base), key: this.expression(node.index) };
      case "CallExpression":
        return this.call(node.base, () => this.list(node.arguments, endOf(node) - 1));
      case "TableCallExpression":
        return this.call(node.base, () => [this.expression(node.arguments)]);
      case "StringCallExpression":
        return this.call(node.base, () => [this.expression(node.argument)]);
      case "FunctionDeclaration":
        return this.function(node, false);
      case "TableConstructorExpression":
        return { kind: "table", entries: node.fields.map((field) => this.entry(field)) };
      case "UnaryExpression":
        return { kind: "unary", operator: node.operator, operand: this.expression(node.argument) };
      case "BinaryExpression":
      case "LogicalExpression": {
        const { operator } = node;
        return { kind: "binary", operator, left: this.expression(node.left), right: this.expression(node.right) };
      }
    }
  }

  private call(base: Parsed.Expression, readArguments: () => Expression[]): Expression {
    if (base.type === "MemberExpression" && base.indexer === ":") {
      const method = base.identifier.name;
      return { kind: "call", callee: this.expression(base.base), method, arguments: readArguments() };
    }
    return { kind: "call", callee: this.expression(base), arguments: readArguments() };
  }

  private entry(field: Parsed.TableKey | Parsed.TableKeyString | Parsed.TableValue): TableEntry {
    switch (field.type) {
      case "TableKey":
        return { key: this.expression(field.key), value: this.expression(field.value) };
      case "TableKeyString":
        return { key: { kind: "string", bytes: field.key.name }, value: this.expression(field.value) };
      case "TableValue":
        return { value: this.list([field.value])[0] };
    }
  }

  /** The parser drops parentheses, so those that cut a call to one value are found in the text, before `end`. */
  private list(nodes: readonly Parsed.Expression[], end: number = Infinity): Expression[] {
    return nodes.map((node) => {
      const value = this.expression(node);
      if (!isOpenEnded(value)) return value;
      closingParenthesis.lastIndex = endOf(node);
      const isEnclosed = closingParenthesis.test(this.source) && closingParenthesis.lastIndex <= end;
      return isEnclosed ? { kind: "single", value } : value;
    });
  }

  private block(nodes: readonly Parsed.Statement[]): Block {
    return this.inScope(() => this.statements(nodes));
  }

  private inScope<Result>(read: () => Result): Result {
    const outer = this.scope;
    this.scope = newScope(outer);
    const result = read();
    this.scope = outer;
    return result;
  }

  private declare(name: string): Variable {
    if (!this.scope.outer) return ofKind(this.resolve(name), "local").variable;
    const variable = { name };
    this.scope.variables.set(name, variable);
    return variable;
  }

  private label(name: string): Label {
    const label = this.find((scope) => scope.labels.get(name));
    if (!label) throw new Error(`goto ${name} jumps backward: use a loop`);
    return label;
  }

  private find<Found>(lookUp: (scope: Scope) => Found | undefined): Found | undefined {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.outer) {
      const found = lookUp(scope);
      if (found) return found;
    }
    return undefined;
  }
}
