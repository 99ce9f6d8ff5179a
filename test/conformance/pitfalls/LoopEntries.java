import java.util.EnumSet;

/** What is known only inside a loop, or only before a call, must not be relied on elsewhere. */
public class LoopEntries {
    static class Unset {
        static int count;
        static Object value;
        static int start = 5;

        static {
            System.out.println("Unset initialised");
        }

        static void touch() {}
    }

    static class Guarded {
        static int start = 7;

        static {
            System.out.println("Guarded initialised");
        }

        int read() {
            return start;
        }
    }

    static int early;

    enum ByAllOf {
        A;

        static {
            early = 7;
        }
    }

    enum ByName {
        A;

        static {
            early = 9;
        }
    }

    static int upwards(int step) {
        int rounds = 0;
        for (int i = 0; i < 10; i += step) {
            rounds++;
            if (step <= 0 || step > 100) {
                break;
            }
        }
        return rounds;
    }

    static int downwards(int step) {
        int rounds = 0;
        for (int i = 10; i > 0; i += step) {
            rounds++;
            if (step >= 0 || step < -100) {
                return -rounds;
            }
        }
        return rounds;
    }

    static int boundedByAnIndex(int step, int[] cells) {
        int rounds = 0;
        try {
            for (int i = 0; i < 10; i += step) {
                rounds += 1 + cells[step - 1];
            }
        } catch (ArrayIndexOutOfBoundsException e) {
            return -1;
        }
        return rounds;
    }

    static int initialisesInside(int rounds) {
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            System.out.println("round");
            Unset.touch();
            sum += Unset.count + Unset.start + (Unset.value == null ? 0 : 1);
        }
        return sum;
    }

    static int readsThroughAnInstance(Guarded guarded, int rounds) {
        int sum = 0;
        for (int i = 0; i < rounds; i++) {
            sum += guarded == null ? 1 : guarded.read();
        }
        return sum;
    }

    static int aroundAllOf() {
        int before = early;
        return before + EnumSet.allOf(ByAllOf.class).size() * 100 + early;
    }

    static int aroundValueOf() {
        int before = early;
        Enum.valueOf(ByName.class, "A");
        return before * 100 + early;
    }

    public static void main(String[] args) {
        for (int step : new int[] {3, 0, -1, 200}) {
            System.out.println(upwards(step) + " " + downwards(-step) + " " + boundedByAnIndex(step, new int[5]));
        }
        for (int rounds : new int[] {0, 2}) {
            System.out.println(initialisesInside(rounds));
            System.out.println(readsThroughAnInstance(rounds == 0 ? null : new Guarded(), 3));
        }
        System.out.println(aroundAllOf() + " " + aroundValueOf());
    }
}
