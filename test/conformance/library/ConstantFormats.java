import java.util.Formattable;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** Constant formats, which the compiler takes apart, beside those that it must leave to the formatter. */
public class ConstantFormats {
    static final String LINE = "%-6s|%6s|";
    static int counter;

    enum Mood {
        CALM,
        WILD {
            @Override
            public String toString() {
                return "wild" + counter++;
            }
        }
    }

    record Point(int x, int y) {}

    static final class Blank {
        @Override
        public String toString() {
            return null;
        }
    }

    static class Plain {}

    static final class Fancy extends Plain implements Formattable {
        @Override
        public void formatTo(Formatter formatter, int flags, int width, int precision) {
            formatter.format("<%d>", width);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static int toGerman() {
        Locale.setDefault(Locale.GERMANY);
        return 1;
    }

    public static void main(String[] args) {
        for (int n : new int[] {0, 7, -7, 12345, -123456, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
            System.out.println(String.format("%d|%5d|%-5d|%05d|%x|%02x|%-4x|%s|%3s", n, n, n, n, n, n, n, n, n));
            System.out.println("%d %022d %4d %04d".formatted(n * 4000000000L, n * 4000000000L, (byte) n, (short) n));
            System.out.println(String.format("%d", n).length() + String.format("%d%d", n, n));
        }
        double[] values = {0.0, -0.0, 0.5, 1.005, -0.004, 2.5, 99.995, 1e21, 1e-7, 0.0 / 0, 1.0 / 0, -1.0 / 0};
        for (double x : values) {
            System.out.println(String.format("%f|%.0f|%.2f|%9.1f|%-9.1f|%.12f|%s", x, x, x, x, x, (float) x, x));
            System.out.println(String.format("%08.2f", x));
        }
        String none = null;
        Integer missing = null;
        Long boxed = 5L;
        char letter = 'é';
        System.out.println(String.format(LINE, "añ😀", none) + String.format("%6d|%d|%s", missing, boxed, boxed));
        System.out.println(String.format("%06d|%b|%x", missing, none, (byte) -1));
        System.out.print(String.format("100%% %c%3c%-3c|%b %6b%n%%n%n", letter, letter, 'x', true, counter > 9));
        System.out.println(String.format("") + String.format("plain") + String.format("%s", "").isEmpty());
        System.out.println(String.format("%c%s", '\ud83d', "\ude00").codePointAt(0));

        Mood mood = Mood.WILD;
        System.out.println(String.format("%s %d %7s %d %s", mood, counter++, mood, counter, Mood.CALM));
        int local = 1;
        System.out.println(String.format("%d %d %d", local, local += 5, local++) + local);
        System.out.println(String.format("%s %s", new Point(1, 2), new Blank()));
        StringBuilder text = new StringBuilder("a");
        System.out.println(String.format("%s %s", text, text.append("b")));
        Plain plain = new Fancy();
        System.out.println(String.format("%4s", plain) + String.format("%3s", new Fancy()));
        System.out.println(String.format("%s %d", new Object[] {"a", 1}) + String.format("%s", (Object[]) new Character[] {65}));

        @SuppressWarnings("unchecked")
        List<Integer> polluted = (List<Integer>) (List<?>) List.of("text");
        attempt(() -> System.out.println(String.format("%s", polluted.get(0))));
        attempt(() -> System.out.println(String.format("%d", polluted.get(0))));
        attempt(() -> System.out.println(String.format("%d", 1.5)));
        attempt(() -> System.out.println(String.format("%f", 1)));
        attempt(() -> System.out.println(String.format("%d %d", 1)));
        attempt(() -> System.out.println(String.format("%d", 1, counter++) + counter));
        attempt(() -> System.out.println(String.format("%-d", 1)));
        attempt(() -> System.out.println(String.format("%0d", 1)));
        attempt(() -> System.out.println(String.format("%.2d", 1)));
        attempt(() -> System.out.println(String.format("%05s", "a")));
        attempt(() -> System.out.println(String.format("%5n", 1)));
        attempt(() -> System.out.println(String.format("%q", 1)));
        attempt(() -> System.out.println(String.format("50%")));
        attempt(() -> System.out.println(String.format("%.2s|%5%", "abc")));

        System.out.println(String.format("%.1f %d", 1.5, toGerman()));
        Locale.setDefault(Locale.US);
        System.out.println(String.format("%.1f", 1.5));
    }
}
