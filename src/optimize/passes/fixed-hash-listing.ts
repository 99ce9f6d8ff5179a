import { findFixedHashes } from "../../analysis/fixed-hashes.js";
import { SettledFields } from "../../analysis/settled-fields.js";
import { local, logical, returning } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import type { IrClass } from "../../ir/entities.js";
import { isNamed } from "../../ir/entities.js";
import type { Expression } from "../../ir/nodes.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Fixed-hash listing: tells `HashMap` which classes of key never change their hash. When such a key is often looked up
 * as the very object that the map holds, the map finds it by its identity, and calls no `hashCode`.
 *
 *     boolean hasFixedHash(Object key) {          boolean hasFixedHash(Object key) {
 *       return false;                       =>      return key instanceof Id || key instanceof Name;
 *     }                                           }
 */
export const fixedHashListing: ProgramPass = {
  name: "fixed-hash-listing",
  run: listFixedHashes,
};

interface ListingContext {
  readonly object: IrClass;
  classes(): readonly IrClass[];
}

function listFixedHashes({ working, reached, open }: ProgramUnit): void {
  const test = [...reached.functions].find(
    ({ owner, symbol }) => symbol?.name === "hasFixedHash" && isNamed(owner, "java.util.HashMap"),
  );
  if (!test) return;
  const classes = findFixedHashes(reached, new SettledFields(reached, open));
  if (classes.length > 0) working.rewrite([test], list, { object: reached.program.object, classes: () => classes });
}

function list(code: Code, { object, classes }: ListingContext): Code {
  const operand = local(code.parameters[0]);
  const tests = classes().map((of): Expression => ({ kind: "isInstance", type: "boolean", operand, of, from: object }));
  return code.withBody([returning(logical("||", tests), undefined)]);
}
