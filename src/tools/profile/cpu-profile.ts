import { memoize } from "../../algorithms/memoize.js";
import type { JavaFrame } from "../../lua/link/line-table.js";
import type { Sample } from "./samples.js";

/** A method, as called along one path from the root. */
interface CallNode {
  readonly id: number;
  /** The frame with the lowest line that was seen, which is where an editor opens the method. */
  frame: JavaFrame;
  readonly children: Map<string, CallNode>;
  /** By line, the samples that ended in this node. */
  readonly ticks: Map<number, number>;
}

/** The samples of time as a `.cpuprofile`: the JSON of the type `Profiler.Profile` of the Chrome DevTools Protocol. */
export function cpuProfile(samples: readonly Sample[], urlOf: (frame: JavaFrame) => string): string {
  const nodes: CallNode[] = [];
  function newNode(frame: JavaFrame): CallNode {
    const node = { id: nodes.length + 1, frame, children: new Map(), ticks: new Map() };
    nodes.push(node);
    return node;
  }

  const root = newNode({ method: "(root)", file: "", line: 0 });
  const timed = samples.filter(({ measure }) => measure === "time");
  const leaves = timed.map(({ frames }) => {
    let node = root;
    for (const frame of frames.toReversed()) {
      node = memoize(node.children, frame.method, () => newNode(frame));
      if (frame.line < node.frame.line) node.frame = frame;
    }
    node.ticks.set(frames[0].line, (node.ticks.get(frames[0].line) ?? 0) + 1);
    return node.id;
  });
  const durations = timed.map(({ amount }) => amount);
  return JSON.stringify({
    nodes: nodes.map((node) => describe(node, node.frame.file && urlOf(node.frame))),
    startTime: 0,
    endTime: durations.reduce((sum, duration) => sum + duration, 0),
    samples: leaves,
    // A viewer lets each sample last until the next, so a sample's duration is the delta before its successor.
    timeDeltas: [0, ...durations].slice(0, -1),
  });
}

function describe({ id, frame, children, ticks }: CallNode, url: string): object {
  return {
    id,
    // The call frame counts lines from 0, and the ticks from 1.
    callFrame: { functionName: frame.method, scriptId: "0", url, lineNumber: frame.line - 1, columnNumber: 0 },
    hitCount: [...ticks.values()].reduce((sum, count) => sum + count, 0),
    children: Array.from(children.values(), (child) => child.id),
    positionTicks: url ? Array.from(ticks, ([line, count]) => ({ line, ticks: count })) : [],
  };
}
