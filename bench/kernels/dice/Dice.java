/** 64-bit arithmetic: rolls attacks with the SplitMix64 generator. */
public class Dice {
    static class Generator {
        private long state;

        Generator(long seed) {
            state = seed;
        }

        long next() {
            state += 0x9E3779B97F4A7C15L;
            long z = state;
            z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
            z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
            return z ^ (z >>> 31);
        }

        int roll(int sides) {
            return (int) (next() >>> 33) % sides + 1;
        }

        double fraction() {
            return (next() >>> 11) * 0x1p-53;
        }
    }

    static int run(int battles) {
        Generator random = new Generator(42);
        int total = 0;
        for (int attack = 0; attack < battles * 1000; attack++) {
            if (random.roll(20) > 8) {
                int damage = random.roll(6) + random.roll(6);
                total += random.fraction() < 0.1 ? damage * 2 : damage;
            }
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
