export const groups = ["everyday", "kernels"] as const;

/** Also the name of a folder in `bench`. */
export type Group = (typeof groups)[number];

export interface Program {
  readonly group: Group;
  /** Its folder in that of the group. */
  readonly name: string;
  /** How many frames a run has. LuaJIT's compiler gets more, so that warming up is a small part of it. */
  readonly size: number;
  readonly jitSize: number;
  readonly usesBits?: boolean;
  /** The share by which the results may differ, where the Java computes in `float` and the Lua in doubles. */
  readonly tolerance?: number;
}

export const programs: readonly Program[] = [
  { group: "everyday", name: "components", size: 400, jitSize: 2000 },
  { group: "everyday", name: "flood", size: 12, jitSize: 30 },
  { group: "everyday", name: "chat", size: 80_000, jitSize: 150_000 },
  { group: "everyday", name: "ropes", size: 150, jitSize: 900, tolerance: 0.01 },
  { group: "everyday", name: "crafting", size: 3000, jitSize: 10_000 },
  { group: "everyday", name: "bullets", size: 500, jitSize: 1500 },
  { group: "everyday", name: "battle", size: 10_000, jitSize: 25_000 },
  { group: "everyday", name: "dialogue", size: 1500, jitSize: 3000 },
  { group: "kernels", name: "vectors", size: 20, jitSize: 200 },
  { group: "kernels", name: "paths", size: 20, jitSize: 80 },
  { group: "kernels", name: "entities", size: 100, jitSize: 600 },
  { group: "kernels", name: "loot", size: 50, jitSize: 150 },
  { group: "kernels", name: "text", size: 150, jitSize: 500 },
  { group: "kernels", name: "hashing", size: 60, jitSize: 600, usesBits: true },
  { group: "kernels", name: "dice", size: 100, jitSize: 300, usesBits: true },
  { group: "kernels", name: "streams", size: 300, jitSize: 2000 },
  { group: "kernels", name: "caves", size: 4, jitSize: 20 },
];
