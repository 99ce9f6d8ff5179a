import type { IrClass, StaticInitializer } from "../../ir/entities.js";
import type { Block, Expression, Statement } from "../ast.js";
import { assign, binary, blank, closure, list, nil, run, string, when } from "../build.js";
import type { NameHistory } from "../emit/name-history.js";
import type { FileEmitter } from "./settings.js";

// In a development build, the code of a class runs again at each reload, and must leave its static fields as they are.

export function assignOnce(place: Expression, value: Expression): Statement {
  return when(binary("==", place, nil), [assign(place, value)]);
}

/** The parts of a class's static initialisation. */
interface Initialization {
  readonly irClass: IrClass;
  /** The function of the core that makes it lazy. */
  readonly defer: Expression;
  /** The members whose first use starts it. */
  readonly hidden: Expression;
  /** Initialises the supertypes. */
  readonly first: Block;
  readonly pieces: readonly StaticInitializer[];
  /** One for each piece. */
  readonly bodies: readonly Block[];
}

/** Gives each piece a key, by which the agent knows whether it has run. See runtime/lua/development/statics.lua. */
export function reloadableInitializer(
  { references, names, reached }: FileEmitter,
  { identities }: NameHistory,
  { irClass, defer, hidden, first, pieces, bodies }: Initialization,
): Block {
  const step = (key: string, body: Block): Expression => list([string(key), closure(body)]);
  const steps = pieces.map(({ run: code, field, assigns = field }, position) =>
    step(assigns ? names.field(assigns) : identities.ofCode(code), bodies[position]),
  );
  if (first.length > 0) steps.unshift(step("the supertypes", first));
  const { program } = reached;
  const table = references.classTable(irClass);
  const declaration = run(references.core("declareStatics"), table, defer, hidden, list(steps));
  const constants = irClass.symbol?.enumConstants ?? [];
  if (constants.length === 0) return [declaration, blank];
  const keys = constants.map((constant) => string(names.field(program.fieldOf(constant))));
  const ordinal = string(names.field(program.knownField("java.lang.Enum", "ordinal")));
  return [declaration, run(references.core("renumberConstants"), table, ordinal, list(keys)), blank];
}
