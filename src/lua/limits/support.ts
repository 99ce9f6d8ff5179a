import type { Block, Call, Expression, Variable } from "../ast.js";
import { readDefinitions } from "../read-lua.js";
import { call, local } from "./nodes.js";

const definitions = {
  pack: `
    local function pack(...)
        return { n = select("#", ...), ... }
    end`,
  spread: `
    local function spread(values, ...)
        local count = values.n
        for index = 1, select("#", ...) do
            count = count + 1
            values[count] = select(index, ...)
        end
        return (table.unpack or unpack)(values, 1, count)
    end`,
  fill: `
    local function fill(target, offset, values)
        for index, value in pairs(values) do
            target[offset + index] = value
        end
    end`,
};

type SupportName = keyof typeof definitions;

/** The Lua functions that rewritten code calls. A chunk gets only those that it needs. */
export class Support {
  private readonly used = new Map<SupportName, Variable>();

  call(name: SupportName, ...values: Expression[]): Call {
    const variable = this.used.get(name) ?? { name };
    this.used.set(name, variable);
    return call(local(variable), ...values);
  }

  definitions(): Block {
    return [...this.used].flatMap(([name, variable]) =>
      readDefinitions(definitions[name], (free) => (free === name ? local(variable) : { kind: "global", name: free })),
    );
  }
}

/** Adds statements at the start of a block, below any heading of plain comments. */
export function prepend(statements: Block, block: Block): Block {
  if (statements.length === 0) return block;
  const start = block.findIndex((node) => node.kind !== "blank" && (node.kind !== "comment" || node.isDoc));
  return start <= 0 ? [...statements, ...block] : [...block.slice(0, start), ...statements, ...block.slice(start)];
}
