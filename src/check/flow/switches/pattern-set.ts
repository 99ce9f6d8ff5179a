import type { Pattern } from "../../typed.js";
import type { Type } from "../../types/type.js";
import { TypeIndex } from "./type-index.js";

/** Answers whether any of its patterns dominates another (JLS 14.30.3). It is a trie of their parts in written order. */
export class PatternSet {
  private readonly afterType = new TypeIndex(() => new PatternSet());
  private readonly insideRecord = new TypeIndex(() => new PatternSet());

  /** Returns the node of the trie that follows the pattern. */
  add(pattern: Pattern): PatternSet {
    if (pattern.kind === "typePattern") return this.afterType.entry(pattern.type);
    let node = this.insideRecord.entry(pattern.type);
    for (const component of pattern.components) node = node.add(component.pattern);
    return node;
  }

  dominates(pattern: Pattern): boolean {
    return this.afterDominating(pattern).length > 0;
  }

  dominatesType(type: Type): boolean {
    return this.afterType.above(type).length > 0;
  }

  private afterDominating(pattern: Pattern): PatternSet[] {
    const byType = this.afterType.above(pattern.type);
    if (pattern.kind === "typePattern") return byType;
    let nodes = this.insideRecord.above(pattern.type);
    for (const component of pattern.components) {
      nodes = nodes.flatMap((node) => node.afterDominating(component.pattern));
    }
    return [...byType, ...nodes];
  }
}
