const CRC_TABLE: number[] = [];
for (let i = 0; i < 256; i++) {
  let entry = i;
  for (let bit = 0; bit < 8; bit++) entry = (entry & 1) !== 0 ? 0xedb88320 ^ (entry >>> 1) : entry >>> 1;
  CRC_TABLE[i] = entry;
}

/** typescript-to-lua has no `Math.imul`. */
function multiply(a: number, b: number): number {
  return (a & 0xffff) * b + (((a >>> 16) * b) << 16); // 5.4: return a * b;
}

function hash(x: number, y: number, seed: number): number {
  let h = seed + x * 374761393 + y * 668265263;
  h = multiply(h ^ (h >>> 16), 0x85ebca6b);
  h = multiply(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

function crc(bytes: number[]): number {
  let sum = 0xffffffff;
  for (const value of bytes) sum = CRC_TABLE[(sum ^ value) & 0xff] ^ (sum >>> 8);
  return ~sum;
}

export function run(chunks: number): number {
  const heights: number[] = [];
  let seed = 1;
  for (let chunk = 0; chunk < chunks; chunk++) {
    for (let y = 0; y < 64; y++) {
      for (let x = 0; x < 64; x++) heights[y * 64 + x] = hash(x, y, seed) >>> 24;
    }
    seed = crc(heights);
  }
  return seed >>> 1;
}
