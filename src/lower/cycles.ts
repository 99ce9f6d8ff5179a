/** Groups the nodes of a graph so that two share a group when each leads to the other. Each group follows those that it leads to. */
export function groupCycles<Node>(nodes: Iterable<Node>, successors: (node: Node) => Iterable<Node>): Node[][] {
  const groups: Node[][] = [];
  const order = new Map<Node, number>();
  const finished = new Set<Node>();
  const open: Node[] = [];
  const path: { readonly node: Node; readonly next: Iterator<Node>; lowest: number }[] = [];

  function enter(node: Node): void {
    path.push({ node, next: successors(node)[Symbol.iterator](), lowest: order.size });
    order.set(node, order.size);
    open.push(node);
  }

  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const step = top.next.next();
      if (!step.done) {
        const seen = order.get(step.value);
        if (seen === undefined) enter(step.value);
        else if (!finished.has(step.value)) top.lowest = Math.min(top.lowest, seen);
        continue;
      }
      path.pop();
      if (top.lowest === order.get(top.node)) {
        const group = open.splice(open.lastIndexOf(top.node));
        for (const node of group) finished.add(node);
        groups.push(group);
      } else {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, top.lowest);
      }
    }
  }
  return groups;
}
