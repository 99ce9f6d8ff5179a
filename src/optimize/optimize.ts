import type { Reachability } from "../lower/reachability.js";
export function optimize(reached: Reachability, isBundle: boolean, check: boolean): void {
  void reached;
  void isBundle;
  void check;
}
