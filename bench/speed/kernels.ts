export interface Kernel {
  /** Its folder in `bench/kernels`. */
  readonly name: string;
  /** How much work a run does. LuaJIT gets more, so that warming up is a small part of it. */
  readonly size: number;
  readonly jitSize: number;
  readonly usesBits?: boolean;
}

export const kernels: readonly Kernel[] = [
  { name: "vectors", size: 20, jitSize: 200 },
  { name: "paths", size: 20, jitSize: 80 },
  { name: "entities", size: 100, jitSize: 600 },
  { name: "loot", size: 50, jitSize: 150 },
  { name: "text", size: 150, jitSize: 500 },
  { name: "hashing", size: 60, jitSize: 600, usesBits: true },
  { name: "dice", size: 100, jitSize: 300, usesBits: true },
  { name: "streams", size: 300, jitSize: 2000 },
  { name: "caves", size: 4, jitSize: 20 },
];

export const vmNames = ["5.4", "luajit", "5.1", "luau"] as const;

/** Also the name of the VM's own target. */
export type VmName = (typeof vmNames)[number];
