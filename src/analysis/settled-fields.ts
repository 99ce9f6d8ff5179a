import type { Code } from "../ir/code.js";
import type { IrClass, IrField } from "../ir/entities.js";
import type { Expression } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";
import type { OpenMembers } from "./open-members.js";
import type { Reachability } from "./reachability.js";

/** A field is settled if it has its last value before other code can get its object. It need not be `final`. */
export class SettledFields {
  /** The fields that Lua may set, or that Java sets other than on `this` in a constructor. */
  private readonly changed: Set<IrField>;
  private readonly constructors: [owner: IrClass, code: Code][] = [];

  constructor(reached: Reachability, open: OpenMembers) {
    this.changed = new Set(open.fields);
    for (const one of reached.functions) {
      const code = reached.codeOf(one);
      const self = one.role === "constructor" ? code.parameters[0] : undefined;
      if (self) this.constructors.push([one.owner, code]);
      for (const node of code.mentions) {
        if (node.kind !== "assign" || node.target.kind !== "field") continue;
        const { operand, field } = node.target;
        if (operand.kind !== "local" || operand.variable !== self) this.changed.add(field);
      }
    }
  }

  /** Whether all these fields are settled, in the objects of exactly this class. */
  include(irClass: IrClass, fields: readonly IrField[]): boolean {
    if (fields.length === 0) return true;
    if (fields.some((field) => this.changed.has(field))) return false;
    return !this.constructors.some(([owner, code]) => irClass.ancestors.has(owner) && leaksReceiver(code));
  }
}

/** Whether a constructor does more with `this` than use its fields and call another constructor on it. */
function leaksReceiver({ parameters: [self], body }: Code): boolean {
  let otherUses = 0;
  function discount(node: Expression): void {
    const isConstruction = node.kind === "call" && node.callee.role === "constructor";
    const object = node.kind === "field" ? node.operand : isConstruction ? node.operands[0] : undefined;
    if (object?.kind === "local" && object.variable === self) otherUses--;
  }
  visit(body, {
    read: ({ variable }) => (otherUses += Number(variable === self)),
    operation: discount,
    statement: (node) => node.kind === "assign" && discount(node.target),
  });
  return otherUses > 0;
}
