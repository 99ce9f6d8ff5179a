export type TargetName = "portable" | "5.1" | "5.2" | "5.3" | "5.4" | "5.5" | "luajit" | "luau" | "fengari";

/** What the output may assume of its VM. Code tests these capabilities, never a target's name. */
export interface Target {
  readonly name: TargetName;
  /** The VM's integer subtype. With `unknown`, an `int` may be held as an integer or as a float. */
  readonly integers: "none" | "int32" | "int64" | "unknown";
  /** Where bit operations come from. `probed` takes the best that the VM has when the output loads. */
  readonly bits: "operators" | "bit" | "bit32" | "probed";
  readonly hasGoto: boolean;
  readonly hasContinue: boolean;
  /** Whether a coroutine can yield inside `xpcall`. */
  readonly yieldsThroughCalls: boolean;
  /** Whether `xpcall` passes further arguments on to its function. */
  readonly passesXpcallArguments: boolean;
  /** Whether the VM has a tracing JIT compiler, which handles closures and tail calls badly. */
  readonly compilesTraces: boolean;
  readonly mayBeLuaJit: boolean;
  /** Whether `vector.create` makes values of 32-bit floats, with no allocation. */
  readonly hasFloatVectors: boolean;
  /** Whether the VM may confuse two string literals that hold control bytes, as Fengari does. */
  readonly confusesControlBytes: boolean;
  /** Whether the code runs under the agent of a development build, in runtime/lua/development. */
  readonly hasAgent?: boolean;
}

type Capabilities = Omit<Target, "name">;

const plain = {
  hasGoto: false,
  hasContinue: false,
  yieldsThroughCalls: true,
  passesXpcallArguments: true,
  compilesTraces: false,
  mayBeLuaJit: false,
  hasFloatVectors: false,
  confusesControlBytes: false,
};

const capabilities: Record<TargetName, Capabilities> = {
  portable: {
    ...plain,
    integers: "unknown",
    bits: "probed",
    yieldsThroughCalls: false,
    passesXpcallArguments: false,
    mayBeLuaJit: true,
    confusesControlBytes: true,
  },
  "5.1": {
    ...plain,
    integers: "none",
    bits: "probed",
    yieldsThroughCalls: false,
    passesXpcallArguments: false,
    mayBeLuaJit: true,
  },
  "5.2": { ...plain, integers: "none", bits: "bit32", hasGoto: true },
  "5.3": { ...plain, integers: "int64", bits: "operators", hasGoto: true },
  "5.4": { ...plain, integers: "int64", bits: "operators", hasGoto: true },
  "5.5": { ...plain, integers: "int64", bits: "operators", hasGoto: true },
  luajit: { ...plain, integers: "none", bits: "bit", hasGoto: true, compilesTraces: true, mayBeLuaJit: true },
  luau: { ...plain, integers: "none", bits: "bit32", hasContinue: true, hasFloatVectors: true },
  fengari: { ...plain, integers: "int32", bits: "operators", hasGoto: true, confusesControlBytes: true },
};

export const targetNames = Object.keys(capabilities) as TargetName[];

const targets = new Map(targetNames.map((name): [TargetName, Target] => [name, { name, ...capabilities[name] }]));

export function targetNamed(name: TargetName): Target {
  return targets.get(name) as Target;
}
