const SIZE = 64;
const WALL = 0;
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];

interface Step {
  x: number;
  y: number;
  cost: number;
  estimate: number;
}

class Heap {
  private readonly items: Step[] = [];
  size = 0;

  push(step: Step): void {
    const { items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = Math.floor((at - 1) / 2);
      if (items[parent].estimate <= step.estimate) break;
      items[at] = items[parent];
      at = parent;
    }
    items[at] = step;
  }

  pop(): Step {
    const { items } = this;
    const size = --this.size;
    const top = items[0];
    const last = items[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && items[child + 1].estimate < items[child].estimate) child++;
      if (last.estimate <= items[child].estimate) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return top;
  }
}

function search(ground: number[], startY: number, goalX: number, goalY: number): number {
  const best: number[] = [];
  for (let cell = 0; cell < SIZE * SIZE; cell++) best[cell] = Infinity;
  const open = new Heap();
  open.push({ x: 0, y: startY, cost: 0, estimate: 0 });
  while (open.size > 0) {
    const step = open.pop();
    if (step.x === goalX && step.y === goalY) return step.cost;
    if (step.cost > best[step.y * SIZE + step.x]) continue;
    for (let side = 0; side < 4; side++) {
      const x = step.x + STEP_X[side];
      const y = step.y + STEP_Y[side];
      if (x >= 0 && x < SIZE && y >= 0 && y < SIZE) {
        const cell = y * SIZE + x;
        const cost = step.cost + ground[cell];
        if (ground[cell] !== WALL && cost < best[cell]) {
          best[cell] = cost;
          open.push({ x, y, cost, estimate: cost + Math.abs(goalX - x) + Math.abs(goalY - y) });
        }
      }
    }
  }
  return -1;
}

export function run(searches: number): number {
  const ground: number[] = [];
  let seed = 1;
  for (let cell = 0; cell < SIZE * SIZE; cell++) {
    seed = (seed * 75 + 74) % 65537;
    ground[cell] = seed % 6;
  }
  let total = 0;
  for (let i = 0; i < searches; i++) total += search(ground, (i * 7) % SIZE, SIZE - 1, (i * 13) % SIZE);
  return total;
}
