/** @noSelfInFile */

type uint8 = number;
type Ore = "iron" | "rock-salt";

/** Anything that can be carried. */
interface Load {
  readonly weight: number;
  describe(): string;
}

/** @noSelf */
interface Cart extends Load {
  readonly wheels: uint8;
  push(distance: number, loudly?: boolean): LuaMultiReturn<[x: number, label: string | undefined]>;
  ores(): LuaIterable<LuaMultiReturn<[ore: Ore, tons: uint8]>>;
  readonly join: LuaAdditionMethod<Cart, Cart>;
  readonly and: LuaBitwiseAndMethod<Cart, Cart>;
}

interface CartOptions {
  wheel_count?: uint8;
  on_arrival?: (this: void, cart: Cart) => void;
}

type Topic<T> = number & { readonly _payload: T };

interface Chest<T> {
  take(): T;
  peek(this: void): string;
}

declare namespace mine {
  enum Depth {
    shallow,
    veryDeep,
  }
  const enum Tool {
    Pick = 7,
  }
  const arrival: Topic<Cart>;
  const stock: LuaTable<string, number>;
  function new_cart(options: CartOptions): Cart;
  function dig(where: string | Depth, ore?: Ore): string;
  function dig(at: { x: number; y?: number }, facing: "north" | "south"): string;
  function chest(): Chest<Ore>;
  function first<T>(items: T[], pick: (item: T) => boolean): T;
  function on<E extends Topic<any>>(topic: E, listener: (payload: E["_payload"]) => void): void;
  function on(topic: Topic<any>, listener: (payload: unknown) => void): void;
  function survey(): Lantern;
  /** @customName end */
  function finish(): string;
}

/** @customConstructor Rope */
declare class Rope {
  constructor(length: number);
  private knots: number;
  length: number;
}

declare module "bell" {
  export function ring(times: number): string;
}
