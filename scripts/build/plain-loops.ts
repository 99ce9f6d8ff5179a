import ts from "typescript";

// Until V8 has optimised a function, each step of the iterator protocol is several calls and an object, and `flatMap`
// is a call into the runtime for each item. Most of a build runs before then.

const HELPERS = `
function __asArray(items) { return Array.isArray(items) ? items : [...items]; }
function __push(out, item) { out.push(item); return out; }
function __pushAll(out, given) {
  const items = __asArray(given);
  for (let index = 0; index < items.length; index++) out.push(items[index]);
  return out;
}
function __flatMap(items, map) {
  const out = [];
  for (let index = 0, length = items.length; index < length; index++) {
    const mapped = map(items[index], index, items);
    if (Array.isArray(mapped)) for (let inner = 0; inner < mapped.length; inner++) out.push(mapped[inner]);
    else out.push(mapped);
  }
  return out;
}
`;

/**
 * Makes a bundle index its arrays in `for...of`, destructuring, spreads and `flatMap`. That differs only for an array
 * with holes, and for an iterator that is endless or must be closed. The linter forbids `try` in a generator.
 */
export function indexInsteadOfIterating(code: string): string {
  const file = ts.createSourceFile("bundle.js", code, ts.ScriptTarget.Latest, true);
  let count = 0;

  function textOf(node: ts.Node): string {
    if (ts.isForOfStatement(node) && !node.awaitModifier) return loop(node);
    if (ts.isVariableDeclaration(node) && node.initializer)
      return declaration(node.name, textOf(node.initializer), ts.isArrayLiteralExpression(node.initializer));
    if (ts.isArrayLiteralExpression(node) && node.elements.slice(1).some(ts.isSpreadElement) && !isTarget(node))
      return list(node);
    if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && !ts.isOptionalChain(node)) {
      const { expression, name } = node.expression;
      if (name.text === "flatMap" && node.arguments.length === 1)
        return `__flatMap(${textOf(expression)}, ${textOf(node.arguments[0])})`;
    }
    return withParts(node);
  }

  function withParts(node: ts.Node): string {
    let [text, position] = ["", node === file ? 0 : node.getStart(file)];
    node.forEachChild((child) => {
      text += code.slice(position, child.getStart(file)) + textOf(child);
      position = child.end;
    });
    return text + code.slice(position, node.end);
  }

  /** It sees the items that are added while it runs, as an iterator does. */
  function loop(node: ts.ForOfStatement): string {
    const { initializer } = node;
    if (!ts.isVariableDeclarationList(initializer) || !(initializer.flags & ts.NodeFlags.BlockScoped))
      return withParts(node);
    const [items, iterator, step] = ["items", "iterator", "step"].map((name) => `__${name}${count++}`);
    const start = `${items} = (${textOf(node.expression)}), ${iterator} = Array.isArray(${items}) ? null : ${items}[Symbol.iterator](), ${step} = 0`;
    const test = `${iterator} === null ? ${step} < ${items}.length : (${step} = ${iterator}.next()).done !== true`;
    const item = declaration(
      initializer.declarations[0].name,
      `${iterator} === null ? ${items}[${step}++] : ${step}.value`,
    );
    return `for (var ${start}; ${test}; ) { let ${item}; ${textOf(node.statement)} }`;
  }

  function declaration(name: ts.BindingName, value: string, isArray = false): string {
    const hasRest = (element: ts.ArrayBindingElement): boolean =>
      ts.isBindingElement(element) && !!element.dotDotDotToken;
    if (!ts.isArrayBindingPattern(name) || name.elements.some(hasRest)) return `${textOf(name)} = ${value}`;
    const properties = name.elements.flatMap((element, index) =>
      ts.isBindingElement(element) ? `${index}: ${textOf(element)}` : [],
    );
    return `{ ${properties.join(", ")} } = ${isArray ? value : `__asArray(${value})`}`;
  }

  function list({ elements }: ts.ArrayLiteralExpression): string {
    const rest = elements.findIndex((element, index) => index > 0 && ts.isSpreadElement(element));
    return elements
      .slice(rest)
      .reduce(
        (out, element) =>
          ts.isSpreadElement(element)
            ? `__pushAll(${out}, ${textOf(element.expression)})`
            : `__push(${out}, ${textOf(element)})`,
        `[${elements.slice(0, rest).map(textOf).join(", ")}]`,
      );
  }

  return textOf(file) + HELPERS;
}

function isTarget(node: ts.Node): boolean {
  return ts.isBinaryExpression(node.parent) && node.parent.left === node;
}
