import type * as ast from "../../syntax/ast.js";

// Whether a statement can complete normally, judged on the syntax tree. The shape of a lambda and the scope of a
// pattern variable depend on this, and are needed before the code is checked.

function childrenOf(node: ast.Statement): readonly ast.Statement[] {
  switch (node.kind) {
    case "block":
      return node.statements;
    case "if":
      return [...node.arms.map((arm) => arm.body), ...(node.otherwise ? [node.otherwise] : [])];
    case "switch":
      return node.cases.flatMap((clause) => clause.body);
    case "try":
      return [node.body, ...node.catches.map((clause) => clause.body), ...(node.finalizer ? [node.finalizer] : [])];
    case "while":
    case "doWhile":
    case "for":
    case "forEach":
    case "labeled":
    case "synchronized":
      return [node.body];
    default:
      return [];
  }
}

export function returnsIn(node: ast.Statement): ast.Return[] {
  return node.kind === "return" ? [node] : childrenOf(node).flatMap(returnsIn);
}

export function isLoop({ kind }: ast.Statement): boolean {
  return kind === "while" || kind === "doWhile" || kind === "for" || kind === "forEach";
}

/** Whether a jump inside the statement names it. */
export function isJumpedTo(node: ast.Statement, kind: "break" | "continue"): boolean {
  return hasJump(node, kind, node.kind === "labeled" ? node.label : undefined, childrenOf);
}

/** `partsOf` gives the parts of a statement that are searched. */
function hasJump(
  node: ast.Statement,
  kind: ast.Jump["kind"],
  label: string | undefined,
  partsOf: typeof childrenOf,
): boolean {
  const jumps = (inner: ast.Statement): boolean => {
    if (inner.kind === kind) return (inner as ast.Jump).label === label;
    const isNearer = label === undefined && (isLoop(inner) || (inner.kind === "switch" && kind === "break"));
    return !isNearer && partsOf(inner).some(jumps);
  };
  return childrenOf(node).some(jumps);
}

function isAlwaysTrue(condition: ast.Expression | undefined): boolean {
  if (condition?.kind === "parenthesized") return isAlwaysTrue(condition.expression);
  return !condition || (condition.kind === "literal" && condition.value === true);
}

/**
 * JLS 14.22. A condition that is not the literal `true` counts as constant once its loop is among `endless`. `labels`
 * are those directly before the statement.
 */
export function completesNormally(
  node: ast.Statement,
  endless?: ReadonlySet<ast.Statement>,
  labels: readonly string[] = [],
): boolean {
  const completes = (inner: ast.Statement): boolean => completesNormally(inner, endless);
  // A `finally` block that cannot complete cancels the jumps that pass through it.
  const leavable = (inner: ast.Statement): readonly ast.Statement[] =>
    inner.kind === "try" && inner.finalizer && !completes(inner.finalizer) ? [inner.finalizer] : childrenOf(inner);
  const arrives = (kind: ast.Jump["kind"], label?: string): boolean => hasJump(node, kind, label, leavable);
  switch (node.kind) {
    case "return":
    case "throw":
    case "yield":
    case "break":
    case "continue":
      return false;
    case "block":
      return node.statements.every(completes);
    case "if":
      return !node.otherwise || childrenOf(node).some(completes);
    case "while":
    case "for":
      return !(endless?.has(node) || isAlwaysTrue(node.condition)) || arrives("break");
    case "doWhile": {
      const reachesCondition =
        completes(node.body) || [undefined, ...labels].some((label) => arrives("continue", label));
      return (reachesCondition && !(endless?.has(node) || isAlwaysTrue(node.condition))) || arrives("break");
    }
    case "labeled":
      return completesNormally(node.body, endless, [...labels, node.label]) || arrives("break", node.label);
    case "synchronized":
      return completes(node.body);
    case "try":
      return (
        [node, ...node.catches].some(({ body }) => completes(body)) && (!node.finalizer || completes(node.finalizer))
      );
    case "switch":
      return switchCompletes(node, completes) || arrives("break");
    default:
      return true;
  }
}

function switchCompletes(node: ast.SwitchStatement, completes: (inner: ast.Statement) => boolean): boolean {
  const isExhaustive = node.cases.some(
    ({ isDefault, labels }) =>
      isDefault ||
      labels.some((label) => (label.kind === "literal" ? label.type === "null" : label.kind.endsWith("Pattern"))),
  );
  const exits = node.cases.filter((clause, index) => clause.isArrow || index === node.cases.length - 1);
  return !isExhaustive || exits.some(({ body }) => body.every(completes));
}
