const CELLS = 1024;
const NEIGHBOURS = [1, 32, CELLS - 1, CELLS - 32];

interface Drop {
  item: string;
  amount: number;
}

function gather(cells: Map<number, Drop[]>, start: number, inventory: Map<string, number>): number {
  const seen = new Set([start]);
  const queue = [start];
  let visited = 0;
  // For Luau, typescript-to-lua makes a `continue` skip the update of a `for`.
  let head = 0;
  while (head < queue.length) {
    const cell = queue[head++];
    const drops = cells.get(cell);
    cells.delete(cell);
    visited++;
    if (drops === undefined) continue;
    for (const drop of drops) inventory.set(drop.item, (inventory.get(drop.item) ?? 0) + drop.amount);
    for (const offset of NEIGHBOURS) {
      const next = (cell + offset) % CELLS;
      if (!seen.has(next)) {
        seen.add(next);
        queue.push(next);
      }
    }
  }
  return visited;
}

export function run(waves: number): number {
  const items: string[] = [];
  for (let i = 0; i < 50; i++) items.push(`item${i}`);
  let seed = 1;
  let total = 0;
  for (let wave = 0; wave < waves; wave++) {
    const cells = new Map<number, Drop[]>();
    for (let i = 0; i < 2000; i++) {
      seed = (seed * 75 + 74) % 65537;
      let drops = cells.get(seed % CELLS);
      if (drops === undefined) {
        drops = [];
        cells.set(seed % CELLS, drops);
      }
      drops.push({ item: items[seed % 50], amount: 1 + (i % 5) });
    }
    const inventory = new Map<string, number>();
    total += gather(cells, seed % CELLS, inventory);
    for (const [item, amount] of inventory) total += item.length * amount;
  }
  return total;
}
