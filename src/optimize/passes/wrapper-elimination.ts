import { memoize } from "../../algorithms/memoize.js";
import type { Origin } from "../../diagnostics/origin.js";
import { declare, local, returning, sequence } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import type { IrFunction, Selector } from "../../ir/entities.js";
import { isLibrary, isNamed } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Body, Call, Dispatch, Expression, Statement, Variable } from "../../ir/nodes.js";
import { expressionsOf, forEachStatement, operandsOf, rewriteExpressions } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";
import { expandCall } from "./inlining.js";

/**
 * Wrapper elimination: code that only reads an unmodifiable view reads the collection behind it. The view may come
 * from a getter.
 *
 *     Map<String, Integer> skills() { return Collections.unmodifiableMap(skills); }
 *     for (var entry : hero.skills().entrySet()) ...    =>    for (var entry : hero.skills.entrySet()) ...
 *
 * It runs before the analyses of types and aliases, which lose sight of a collection once the library holds it.
 */
export const wrapperElimination: ProgramPass = {
  name: "wrapper-elimination",
  run: eliminateWrappers,
};

/** A wrapper, or something that it hands out in a wrapper of its own. */
type Wrapper = "collection" | "iterator" | "map" | "entries" | "entryIterator" | "entry";

const factories = new Map<string, Wrapper>([
  ["unmodifiableCollection", "collection"],
  ["unmodifiableList", "collection"],
  ["unmodifiableSet", "collection"],
  ["unmodifiableMap", "map"],
]);

interface Forwarding {
  /** The methods that are passed on to the wrapped object, and return its result. */
  readonly plain: string;
  /** The methods that are passed on, and wrap the result. */
  readonly wrapping?: Readonly<Record<string, Wrapper>>;
}

const forwarded: Readonly<Record<Wrapper, Forwarding>> = {
  collection: {
    plain: "size isEmpty contains containsAll get indexOf lastIndexOf forEach stream toArray",
    wrapping: { iterator: "iterator" },
  },
  iterator: { plain: "hasNext next" },
  map: {
    plain: "size isEmpty containsKey containsValue get getOrDefault forEach",
    wrapping: { keySet: "collection", values: "collection", entrySet: "entries" },
  },
  entries: { plain: "size isEmpty", wrapping: { iterator: "entryIterator" } },
  entryIterator: { plain: "hasNext", wrapping: { next: "entry" } },
  entry: { plain: "getKey getValue" },
};

interface WrapperContext {
  /** The code of a function that does nothing but return a new wrapper. */
  getterCode(one: IrFunction): Code | undefined;
  soleTarget(selector: Selector): IrFunction | undefined;
}

function eliminateWrappers({ working, reached, updateReached }: ProgramUnit): void {
  if (![...reached.functions].some(wrapperMadeBy)) return;
  const own = [...reached.functions].filter(({ owner }) => !isLibrary(owner));
  const getters = new Map(own.map((one) => [one, working.codeOf(one)] as const).filter(isGetter));
  const context: WrapperContext = {
    getterCode: (one) => getters.get(one),
    soleTarget(selector) {
      const [target, ...others] = reached.targets.get(selector) ?? [];
      return others.length === 0 ? target : undefined;
    },
  };
  const users = own.filter((one) => working.codeOf(one).mentions.some((node) => wrapperOf(node, context)));
  if (users.length === 0) return;
  working.rewrite(users, unwrap, context);
  updateReached();
}

function wrapperMadeBy({ owner, symbol }: IrFunction): Wrapper | undefined {
  return symbol && isNamed(owner, "java.util.Collections") ? factories.get(symbol.name) : undefined;
}

/** The call that makes the wrapper, if the function does nothing but return one. */
function returnedWrapping({ body }: Code): Call | undefined {
  const result = body.length === 1 && body[0].kind === "return" ? body[0].operand : undefined;
  return result?.kind === "call" && wrapperMadeBy(result.callee) ? result : undefined;
}

/** A copy of a getter must name no class that its caller does not name, or the caller's module would depend on it. */
function isGetter([one, code]: readonly [IrFunction, Code]): boolean {
  const wrapping = returnedWrapping(code);
  const isOwnStatic = (node: Statement | Expression): boolean =>
    node.kind === "static" && node.field.owner === one.owner && one.symbol?.modifiers.has("static") === true;
  return (
    !!wrapping && code.mentions.every((node) => node === wrapping || node.kind === "dispatch" || isOwnStatic(node))
  );
}

function calleeOf(node: Statement | Expression, context: WrapperContext): IrFunction | undefined {
  return node.kind === "call" ? node.callee : node.kind === "dispatch" ? context.soleTarget(node.selector) : undefined;
}

/** The wrapper that the node makes, itself or through a getter. */
function wrapperOf(node: Statement | Expression, context: WrapperContext): Wrapper | undefined {
  const callee = calleeOf(node, context);
  const getter = callee && context.getterCode(callee);
  const factory = getter ? returnedWrapping(getter)?.callee : callee;
  return factory && wrapperMadeBy(factory);
}

function unwrap(code: Code, context: WrapperContext): Code {
  const uses = new Uses(code.body);
  const body = rewriteExpressions(code.body, (node, origin, old) => {
    const wrapper = wrapperOf(node, context);
    if (!wrapper || !uses.onlyRead(old, wrapper)) return node;
    const callee = calleeOf(node, context) as IrFunction;
    const getter = context.getterCode(callee);
    if (!getter) return wrappedBy(node as Call, origin);
    const at = getter.body[0].origin;
    const unwrapped = flatten([returning(wrappedBy(returnedWrapping(getter) as Call, at), at)]);
    return expandCall(callee, getter.withBody(unwrapped), node as Call | Dispatch, origin);
  });
  return body === code.body ? code : code.withBody(flatten(body));
}

/** The argument of a factory, which rejects null. */
function wrappedBy({ operands: [operand] }: Call, origin: Origin | undefined): Expression {
  const name = operand.kind === "field" || operand.kind === "static" ? operand.field.name : "collection";
  const variable: Variable = { name, type: "reference" };
  const check: Statement = { kind: "nullCheck", operand: local(variable), origin };
  return sequence([declare(variable, operand, origin), check], local(variable));
}

/** The nodes that use each value of a function. The uses of all reads of a variable count as the variable's. */
class Uses {
  private readonly users = new Map<Expression | Variable, (Statement | Expression)[]>();

  constructor(body: Body) {
    forEachStatement(body, (node) => this.add(node, expressionsOf(node)));
  }

  /** Whether every use of the value would do the same to the object that it wraps. */
  onlyRead(value: Expression | Variable, wrapper: Wrapper): boolean {
    return (this.users.get(value) ?? []).every((user) => {
      if (user.kind === "declare") return this.onlyRead(user.variable, wrapper);
      if (user.kind === "castCheck") return wrapper === "entry" && isNamed(user.of, "java.util.Map$Entry");
      if (user.kind !== "dispatch" || user.operands.slice(1).some((other) => keyOf(other) === value)) return false;
      const { name } = user.selector.slot;
      const { plain, wrapping = {} } = forwarded[wrapper];
      return Object.hasOwn(wrapping, name) ? this.onlyRead(user, wrapping[name]) : plain.split(" ").includes(name);
    });
  }

  private add(user: Statement | Expression, operands: readonly Expression[]): void {
    for (const operand of operands) {
      memoize(this.users, keyOf(operand), () => []).push(user);
      this.add(operand, operandsOf(operand));
    }
  }
}

function keyOf(node: Expression): Expression | Variable {
  return node.kind === "local" ? node.variable : node;
}
