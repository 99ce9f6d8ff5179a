import type { Binary, BinaryOperator, Expression } from "../ast.js";

const binaryPrecedence: Readonly<Record<BinaryOperator, number>> = {
  or: 1,
  and: 2,
  "<": 3,
  "<=": 3,
  ">": 3,
  ">=": 3,
  "==": 3,
  "~=": 3,
  "|": 4,
  "~": 5,
  "&": 6,
  "<<": 7,
  ">>": 7,
  "..": 8,
  "+": 9,
  "-": 9,
  "*": 10,
  "/": 10,
  "//": 10,
  "%": 10,
  "^": 12,
};

const unaryPrecedence = 11;

/** The expression itself, for a place that takes just one value anyway. */
export function withoutSingle(node: Expression): Expression {
  return node.kind === "single" ? withoutSingle(node.value) : node;
}

export function startsWithMinus(operand: Expression): boolean {
  const node = withoutSingle(operand);
  return (node.kind === "unary" && node.operator === "-") || (node.kind === "number" && node.text.startsWith("-"));
}

function precedenceOf(operand: Expression): number {
  const node = withoutSingle(operand);
  if (node.kind === "binary") return binaryPrecedence[node.operator];
  return node.kind === "unary" || startsWithMinus(node) ? unaryPrecedence : Infinity;
}

function isRightAssociative(operator: BinaryOperator): boolean {
  return operator === ".." || operator === "^";
}

export function leftNeedsParentheses({ operator, left }: Binary): boolean {
  return precedenceOf(left) < binaryPrecedence[operator] + (isRightAssociative(operator) ? 1 : 0);
}

export function rightNeedsParentheses({ operator, right }: Binary): boolean {
  const precedence = precedenceOf(right);
  if (precedence === unaryPrecedence) return false;
  const groupsRight = isRightAssociative(operator) || operator === "and" || operator === "or";
  return precedence < binaryPrecedence[operator] + (groupsRight ? 0 : 1);
}

export function unaryOperandNeedsParentheses(operand: Expression): boolean {
  return precedenceOf(operand) < unaryPrecedence;
}

/** Whether an expression needs parentheses to be called or indexed. */
export function prefixNeedsParentheses(prefix: Expression): boolean {
  const { kind } = withoutSingle(prefix);
  return kind !== "local" && kind !== "global" && kind !== "index" && kind !== "call";
}

/** Whether a call or an assignment target starts with `(`, which would continue the statement before it. */
export function startsWithParenthesis(start: Expression): boolean {
  const node = withoutSingle(start);
  if (node.kind === "index") return startsWithParenthesis(node.table);
  return node.kind === "call" ? startsWithParenthesis(node.callee) : prefixNeedsParentheses(node);
}
