class TileMap {
  private readonly rock: boolean[][] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    for (let y = 0; y < height; y++) this.rock[y] = [];
  }

  isRock(x: number, y: number): boolean {
    return x < 0 || y < 0 || x >= this.width || y >= this.height || this.rock[y][x];
  }

  set(x: number, y: number, isRock: boolean): void {
    this.rock[y][x] = isRock;
  }

  rockAround(x: number, y: number): number {
    let count = 0;
    for (let dy = -1; dy <= 1; dy++) {
      for (let dx = -1; dx <= 1; dx++) if (this.isRock(x + dx, y + dy)) count++;
    }
    return count;
  }

  smoothed(): TileMap {
    const next = new TileMap(this.width, this.height);
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) next.set(x, y, this.rockAround(x, y) >= 5);
    }
    return next;
  }
}

export function run(levels: number): number {
  let seed = 1;
  let total = 0;
  for (let level = 0; level < levels; level++) {
    let map = new TileMap(64, 48);
    for (let y = 0; y < map.height; y++) {
      for (let x = 0; x < map.width; x++) {
        seed = (seed * 75 + 74) % 65537;
        map.set(x, y, seed % 100 < 45);
      }
    }
    for (let pass = 0; pass < 4; pass++) map = map.smoothed();
    for (let y = 0; y < map.height; y++) total += map.rockAround(y, y);
  }
  return total;
}
