import type { Inspector, Variable } from "./inspector.js";
import { type Frame, type Mirror, type Value, valueOf } from "./mirrors.js";

interface LuaLocal {
  readonly name: string;
  /** The line that its function has reached. */
  readonly luaLine: number;
  readonly value: Mirror;
}

/** The names that the code of one frame can use. Without a frame, those are only the names of classes. */
export class FrameScope {
  private cachedLocals: Promise<Variable[]> | undefined;

  constructor(
    readonly inspector: Inspector,
    private readonly frame: Frame | undefined,
  ) {}

  /** The binary name of the class that holds the code. */
  get className(): string {
    return this.frame?.method.replace(/\.[^.]*$/, "") ?? "";
  }

  /** `this`, the parameters and the local variables, with those that a lambda has captured. */
  locals(): Promise<Variable[]> {
    return (this.cachedLocals ??= this.readLocals());
  }

  /** Looks among the locals, then the fields of each enclosing instance, then those of each enclosing class. */
  async variable(name: string): Promise<Value | undefined> {
    const locals = await this.locals();
    const local = valueNamed(locals, name);
    if (local) return local;
    for (let object = valueNamed(locals, "this"); object?.kind === "object";) {
      const fields = await this.inspector.fieldsOf(object);
      const field = valueNamed(fields, name);
      if (field) return field;
      object = fields.find((one) => one.isCaptured && one.name === "outer")?.value;
    }
    for (let holder = this.className; holder; holder = holder.slice(0, Math.max(0, holder.lastIndexOf("$")))) {
      const field = valueNamed(await this.inspector.staticsOf(holder), name);
      if (field) return field;
    }
    return undefined;
  }

  /** The binary name of the class that a dotted name ends in. Of several, it is the nearest to the frame's own. */
  classNamed(dotted: string): string | undefined {
    const nearness = (name: string): number => [...`${name}.`].findIndex((one, at) => one !== this.className[at]);
    return [...this.inspector.program.classes.keys()]
      .filter((name) => `.${name.replaceAll("$", ".")}`.endsWith(`.${dotted}`))
      .sort((a, b) => nearness(b) - nearness(a))[0];
  }

  private async readLocals(): Promise<Variable[]> {
    const { frame, inspector } = this;
    if (!frame) return [];
    const { locals: declared = [], javaLines = [] } = inspector.program.chunk(frame.source) ?? {};
    const live = await inspector.ask<LuaLocal[]>({ command: "locals", frame: frame.handle });
    const known = live.flatMap(({ name, luaLine, value }) => {
      const variable = declared.findLast((one) => one.luaName === name && one.luaLine <= luaLine);
      if (!variable) return [];
      const linesBelow = javaLines[luaLine - 1] - javaLines[variable.luaLine - 1];
      return linesBelow > (variable.scopeLines ?? Infinity) ? [] : { ...variable, mirror: value };
    });
    const self = known.find(({ luaName }) => luaName === "self")?.mirror;
    const lambda = self?.kind === "object" && inspector.lineageOf(self.class)[0]?.isLambda ? self : undefined;
    const captured = lambda ? await inspector.fieldsOf(lambda) : [];
    // A variable of a primitive type is nil until it is assigned.
    const written = known
      .filter(({ isWritten, type, mirror }) => isWritten && (type === "reference" || mirror.kind !== "nil"))
      .sort((a, b) => a.luaLine - b.luaLine);
    const variables = [
      ...captured.map(({ name, value }) => [name === "outer" ? "this" : name, value] as const),
      ...written.map(({ name, mirror, type }) => {
        const isThis = name === "self" && mirror === self && mirror.kind === "object";
        return [isThis ? "this" : name, valueOf(mirror, type)] as const;
      }),
    ];
    return Array.from(new Map(variables), ([name, value]) => ({ name, value }));
  }
}

export function valueNamed(variables: readonly Variable[], name: string): Value | undefined {
  return variables.find((one) => one.name === name)?.value;
}
