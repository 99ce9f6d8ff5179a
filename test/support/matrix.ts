/** Whether the tests cover every VM, engine and seed, as in `.ci/run`. A plain `npm test` takes a sample of them. */
export const isWide = Boolean(process.env.MOONBEAN_TEST_ALL);

/**
 * All the items in a wide run, and otherwise `count` of them, evenly spaced. The key decides which, so that different
 * tests cover different items, and one test always covers the same ones.
 */
export function sample<Item>(items: readonly Item[], count: number, key = ""): readonly Item[] {
  if (isWide || items.length <= count) return items;
  const first = Buffer.from(key).reduce((hash, byte) => (hash * 31 + byte) % 1_000_003, 0);
  const picked = Array.from(
    { length: count },
    (_, n) => (first + Math.floor((n * items.length) / count)) % items.length,
  );
  return items.filter((_, index) => picked.includes(index));
}

/** Vitest's global setup. The notice comes last, where a passing run's reader looks. */
export default function reportMatrix() {
  if (isWide) return undefined;
  return () => console.warn("Ran a sample of the VMs, engines and seeds. MOONBEAN_TEST_ALL=1 runs them all.");
}
