/** A node that the search has entered. */
interface Visit<Node> {
  readonly node: Node;
  readonly order: number;
  readonly successors: readonly Node[];
  /** How many of them have been followed. */
  followed: number;
  /** The earliest open node that it leads to. */
  lowest: number;
  isOpen: boolean;
  readonly parent: Visit<Node> | undefined;
}

/** Groups the nodes of a graph so that two share a group when each leads to the other. Each group follows those that it leads to. */
export function stronglyConnectedComponents<Node>(
  nodes: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Node[][] {
  const groups: Node[][] = [];
  const visits = new Map<Node, Visit<Node>>();
  const open: Visit<Node>[] = [];

  function enter(node: Node, parent: Visit<Node> | undefined): Visit<Node> {
    const order = visits.size;
    const visit = { node, order, successors: successorsOf(node), followed: 0, lowest: order, isOpen: true, parent };
    visits.set(node, visit);
    open.push(visit);
    return visit;
  }

  function close(visit: Visit<Node>): Node {
    visit.isOpen = false;
    return visit.node;
  }

  for (const root of nodes) {
    let top = visits.has(root) ? undefined : enter(root, undefined);
    while (top) {
      if (top.followed < top.successors.length) {
        const next = top.successors[top.followed++];
        const seen = visits.get(next);
        if (!seen) top = enter(next, top);
        else if (seen.isOpen && seen.order < top.lowest) top.lowest = seen.order;
        continue;
      }
      const { parent, lowest } = top;
      if (lowest === top.order) groups.push(open.splice(open.lastIndexOf(top)).map(close));
      else if (parent && lowest < parent.lowest) parent.lowest = lowest;
      top = parent;
    }
  }
  return groups;
}
