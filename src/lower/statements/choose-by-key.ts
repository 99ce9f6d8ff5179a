import type { Origin } from "../../diagnostics/origin.js";
import { assign, block, compare, int, leave, logical, save, when } from "../../ir/build.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";

export interface KeyedCase {
  readonly keys: readonly number[];
  readonly body: Body;
}

/** Consecutive keys with the same body. */
interface Run {
  readonly low: number;
  high: number;
  readonly body: Body;
}

/** Up to this many tests in a row beat a binary search. */
const MAX_LINEAR = 6;

function runsOf({ keys, body }: KeyedCase): Run[] {
  const runs: Run[] = [];
  for (const key of [...keys].sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.high === key - 1) last.high = key;
    else runs.push({ low: key, high: key, body });
  }
  return runs;
}

function within(key: Expression, { low, high }: Run): Expression {
  if (low === high) return compare("==", key, int(low));
  if (low + 1 === high) return logical("||", [compare("==", key, int(low)), compare("==", key, int(high))]);
  return logical("&&", [compare(">=", key, int(low)), compare("<=", key, int(high))]);
}

/** Runs the body of the case that has the key, in a number of tests that grows with the logarithm of the cases. */
export function chooseByKey(
  key: Expression,
  cases: readonly KeyedCase[],
  otherwise: Body,
  origin: Origin | undefined,
): Body {
  const runs = cases.map(runsOf);
  const all = runs.flat().sort((a, b) => a.low - b.low);
  if (cases.length === 0) return otherwise;
  if (all.length <= 2 * MAX_LINEAR) {
    const arms = cases.map(({ body }, index) => {
      return {
        condition: logical(
          "||",
          runs[index].map((run) => within(key, run)),
        ),
        body,
        origin,
      };
    });
    return [{ kind: "if", arms, otherwise, origin }];
  }

  function search(sorted: readonly Run[]): Statement {
    if (sorted.length <= MAX_LINEAR / 2) {
      const arms = sorted.map((run) => ({ condition: within(key, run), body: run.body, origin }));
      return { kind: "if", arms, otherwise: [], origin };
    }
    const middle = sorted.length >> 1;
    const isBelow = compare("<", key, int(sorted[middle].low));
    return when(isBelow, [search(sorted.slice(0, middle))], [search(sorted.slice(middle))], origin);
  }

  if (all.length === cases.length) {
    const label = { name: "chosen" };
    const leaving = all.map((run) => ({ ...run, body: [...run.body, leave(label, origin)] }));
    return [block(label, [search(leaving), ...otherwise], origin)];
  }
  // A body cannot be duplicated, so keys that are not consecutive are first mapped to the number of their case.
  const before: Statement[] = [];
  const chosen = save(before, "chosen", int(-1), origin);
  const numbered = runs.flatMap((own, index) =>
    own.map((run) => ({ ...run, body: [assign(chosen, int(index), origin)] })),
  );
  const byNumber = cases.map(({ body }, index) => ({ keys: [index], body }));
  return [
    ...before,
    search(numbered.sort((a, b) => a.low - b.low)),
    ...chooseByKey(chosen, byNumber, otherwise, origin),
  ];
}
