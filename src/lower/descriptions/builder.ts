import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import type { Type } from "../../check/types/type.js";
import { assign, call, compare, field, int, local, NULL, save, sequence, text } from "../../ir/build.js";
import type { RuntimeType } from "../../ir/entities.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { Context } from "../context.js";
import { convert } from "../expressions/conversions.js";
import { classLiteral } from "../expressions/expression.js";
import { boxed } from "../../check/types/conversions.js";
import type { Program } from "../program.js";
import { valueType } from "../program.js";

/** The package of the classes that a description is made of. */
export const DESCRIPTION_PACKAGE = "moonbean.internal.reflect";

/** The optional fields of an object, each with the way to compute it. A field with no value stays unset. */
export type Details = Readonly<Record<string, () => Expression | undefined>>;

/** Builds the expressions that describe one class. */
export class DescriptionBuilder {
  readonly context: Context;

  constructor(
    readonly program: Program,
    readonly symbol: ClassSymbol,
    private readonly wanted: readonly string[],
  ) {
    this.context = new Context(program, symbol, "");
    this.context.isDetached = true;
  }

  /** A class of `DESCRIPTION_PACKAGE`. */
  own(name: string): ClassSymbol {
    return this.program.table.known(`${DESCRIPTION_PACKAGE}.${name}`);
  }

  /** An instance of a class of `DESCRIPTION_PACKAGE`, with those of its details that the program reads. */
  create(name: string, operands: readonly Expression[], details: Details = {}): Expression {
    const symbol = this.own(name);
    const made = call(this.program.factoryOf(symbol.constructors[0]), operands);
    const body: Statement[] = [];
    const object = save(body, name[0].toLowerCase() + name.slice(1), made, undefined);
    for (const [key, compute] of Object.entries(details)) {
      const [target] = [...symbol.ancestors].flatMap((one) => one.fieldNamed(key) ?? []);
      const value = this.wanted.includes(`${target.owner.name}.${key}`) ? compute() : undefined;
      if (value) body.push(assign(field(object, this.program.fieldOf(target)), value, undefined));
    }
    return body.length > 1 ? sequence(body, object) : made;
  }

  array(element: RuntimeType | string, operands: readonly Expression[]): Expression {
    const of = { kind: "array", element: typeof element === "string" ? this.program.known(element) : element } as const;
    return { kind: "arrayLiteral", type: "reference", of, operands };
  }

  /** Like `array`, but undefined where it would be empty. */
  arrayIfAny(element: RuntimeType | string, operands: readonly Expression[]): Expression | undefined {
    return operands.length > 0 ? this.array(element, operands) : undefined;
  }

  strings(values: readonly string[]): Expression {
    return this.array(this.program.string, values.map(text));
  }

  classOf(type: Type): Expression {
    return classLiteral(this.program, erasure(type));
  }

  classes(symbols: readonly ClassSymbol[]): Expression | undefined {
    const literals = symbols.map(({ rawType }) => this.classOf(rawType));
    return this.arrayIfAny("java.lang.Class", literals);
  }

  box(value: Expression, type: Type): Expression {
    return type.kind === "primitive" ? convert(this.context, value, type, boxed(this.program.table, type)) : value;
  }

  /** The value is known to be in the primitive's own box. */
  unbox(value: Expression, type: Type): Expression {
    return type.kind === "primitive" ? convert(this.context, value, boxed(this.program.table, type), type) : value;
  }

  /**
   * An instance of one of the interfaces in `Members`. It runs the case that its `index` picks, and `cases` gives those
   * for the first and the last of its arguments. An undefined case is never picked.
   */
  accessor(
    kind: "Getter" | "Setter" | "Invoker",
    name: string,
    cases: (first: Expression, last: Expression) => readonly (Body | undefined)[],
  ): Expression | undefined {
    const { program, context } = this;
    const implemented = this.own("Members").memberClasses.get(kind) as ClassSymbol;
    const method: MethodSymbol = implemented.methods[0];
    const parameters = method.parameterNames.map((parameter, index): Variable => {
      return { name: parameter, type: valueType(method.parameterTypes[index]) };
    });
    const [first, index, last = NULL] = parameters.map(local);
    const arms = cases(first, last).flatMap((body, position) =>
      body ? { condition: compare("==", index, int(position)), body, origin: undefined } : [],
    );
    const otherwise = arms.pop()?.body;
    if (!otherwise) return undefined;
    const body: Body = arms.length > 0 ? [{ kind: "if", arms, otherwise, origin: undefined }] : otherwise;
    const { name: className, host } = program.classOf(this.symbol);
    const of = program.syntheticClass(`${className}$$${name}`, host, [program.classOf(implemented)]);
    const details = { role: "lambda", owner: of, symbol: method, result: valueType(method.result) } as const;
    of.lambda = program.newFunction(details, () =>
      context.finish([{ name: "self", type: "reference" }, ...parameters], body),
    );
    return { kind: "allocate", type: "reference", of, fields: [], operands: [] };
  }

  /** Unboxes the elements of an `Object[]` for a call. */
  spread(array: Expression, types: readonly Type[]): Expression[] {
    return types.map((type, index) =>
      this.unbox({ kind: "element", type: "reference", array, index: int(index) }, type),
    );
  }
}
