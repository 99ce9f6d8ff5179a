/**
 * The longest chain of modules that may load each other without a preload. A load nests at most about twice as many
 * `require` calls. Most VMs allow 200 nested C calls, and parsing a deeply nested module may take 160 of them.
 */
const MAX_CHAIN = 16;

/**
 * Keeps nested `require` calls shallow, however long a chain of modules is.
 *
 * Some modules are made checkpoints, so that no chain runs for long without meeting one. Before anything else, a
 * checkpoint loads all the checkpoints that it leads to, the last of each chain first. Each of those then only has to
 * load the short stretch up to the next, which is loaded already. No module loads one that it would not load anyway.
 *
 * @param groups The modules that need each other, each group after those that it leads to. Its first loads the group.
 * @returns For the first module of each checkpoint, the modules to load first, in order.
 */
export function planPreloads<Module>(
  groups: readonly (readonly Module[])[],
  dependenciesOf: (module: Module) => readonly Module[],
): ReadonlyMap<Module, readonly Module[]> {
  const preloads = new Map<Module, readonly Module[]>();
  const checkpoints: Module[] = [];
  /** `chain` is the nesting up to the next checkpoint. `leadsTo` has a bit for each checkpoint that a load reaches. */
  const plans = new Map<Module, { readonly chain: number; readonly leadsTo: bigint }>();
  for (const group of groups) {
    let [chain, leadsTo] = [0, 0n];
    for (const dependency of group.flatMap(dependenciesOf)) {
      const plan = plans.get(dependency);
      chain = Math.max(chain, plan?.chain ?? 0);
      leadsTo |= plan?.leadsTo ?? 0n;
    }
    // A class in a cycle is loaded through its own module, that of the group's first class, and its body.
    chain += group.length > 1 ? 3 : 1;
    if (chain > MAX_CHAIN) {
      preloads.set(
        group[0],
        checkpoints.filter((_, index) => (leadsTo >> BigInt(index)) & 1n),
      );
      leadsTo |= 1n << BigInt(checkpoints.push(group[0]) - 1);
      chain = 0;
    }
    for (const module of group) plans.set(module, { chain, leadsTo });
  }
  return preloads;
}
