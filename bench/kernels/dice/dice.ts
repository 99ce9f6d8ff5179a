const WORD = 4294967296;

/** typescript-to-lua has no `bigint`, so a 64-bit number is a high and a low word. */
class Generator {
  private stateHigh = 0;
  private high = 0;
  private low = 0;

  constructor(private stateLow: number) {}

  roll(sides: number): number {
    this.next();
    return ((this.high >>> 1) % sides) + 1;
  }

  fraction(): number {
    this.next();
    return (this.high * 2097152 + (this.low >>> 11)) / 9007199254740992;
  }

  private next(): void {
    const sum = this.stateLow + 0x7f4a7c15;
    this.high = this.stateHigh = (this.stateHigh + 0x9e3779b9 + (sum >= WORD ? 1 : 0)) % WORD;
    this.low = this.stateLow = sum % WORD;
    this.mix(30);
    this.multiply(0xbf58476d, 0x1ce4e5b9);
    this.mix(27);
    this.multiply(0x94d049bb, 0x133111eb);
    this.mix(31);
  }

  private mix(shift: number): void {
    const { high, low } = this;
    this.high = (high ^ (high >>> shift)) % WORD;
    this.low = (low ^ (low >>> shift) ^ (high << (32 - shift))) % WORD;
  }

  private multiply(byHigh: number, byLow: number): void {
    const { high, low } = this;
    const a0 = low & 0xffff;
    const a1 = low >>> 16;
    const b0 = byLow & 0xffff;
    const b1 = byLow >>> 16;
    const bottom = a0 * b0 + (a0 * b1 + a1 * b0) * 65536;
    const crossed = high * b0 + byHigh * a0 + ((high * b1 + byHigh * a1) % 65536) * 65536;
    this.low = bottom % WORD;
    this.high = (a1 * b1 + Math.floor(bottom / WORD) + crossed) % WORD;
  }
}

export function run(battles: number): number {
  const random = new Generator(42);
  let total = 0;
  for (let attack = 0; attack < battles * 1000; attack++) {
    if (random.roll(20) > 8) {
      const damage = random.roll(6) + random.roll(6);
      total += random.fraction() < 0.1 ? damage * 2 : damage;
    }
  }
  return total;
}
