import type { Body, Variable } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";

/** A simple alias analysis: a newly allocated object differs from whatever an older variable holds. */
export class NewObjects {
  /** The order of the declarations. Parameters have none, and come first. */
  private readonly order = new Map<Variable, number>();
  private readonly fresh = new Set<Variable>();
  private readonly assigned = new Set<Variable>();

  private isScanned = false;

  constructor(private readonly body: Body) {}

  /** Whether the variable only ever holds the object that was made for it. */
  isNew(variable: Variable): boolean {
    if (!this.isScanned) this.scan();
    return this.fresh.has(variable) && !this.assigned.has(variable);
  }

  areDistinct(a: Variable, b: Variable): boolean {
    if (!this.isScanned) this.scan();
    if (a === b || this.assigned.has(a) || this.assigned.has(b)) return false;
    return this.fresh.has((this.order.get(a) ?? -1) > (this.order.get(b) ?? -1) ? a : b);
  }

  private scan(): void {
    this.isScanned = true;
    visit(this.body, {
      statement: (node) => {
        if (node.kind === "assign" && node.target.kind === "local") this.assigned.add(node.target.variable);
        const declared = node.kind === "receive" ? node.variables : "variable" in node ? [node.variable] : [];
        for (const variable of declared) this.order.set(variable, this.order.size);
        const value = node.kind === "declare" ? node.operand : undefined;
        const isNew = value?.kind === "allocate" || (value?.kind === "call" && value.callee.role === "factory");
        if (isNew) this.fresh.add(declared[0]);
      },
    });
  }
}
