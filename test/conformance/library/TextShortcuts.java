import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Formattable;
import java.util.Formatter;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The edges of the quick ways that text takes: each case is just inside or just outside one of them. */
public class TextShortcuts {
    static void attempt(Supplier<Object> action) {
        try {
            System.out.print(action.get() + "|");
        } catch (NullPointerException e) {
            System.out.print("null|");
        } catch (RuntimeException e) {
            System.out.print(e + "|");
        }
    }

    static void parsing() {
        for (String s : new String[] {"0", "-0", "-", "+7", "-.5", "5.", ".", "1.2.3", "1-2", "999999999",
            "-2147483648", "0.1", "-0.0", "16777217", "1234567.890123", "0.30000000000000004", " 1", "1e3",
            "2f", "\u0663", ""}) {
            attempt(() -> Integer.parseInt(s));
            attempt(() -> Long.parseLong(s));
            attempt(() -> Double.parseDouble(s));
            attempt(() -> Float.parseFloat(s));
            System.out.println();
        }
    }

    static void printing() {
        for (double x : new double[] {0, -0.0, 0.5, 2.5, 0.125, 1.005, 0.285, 9.995, -0.004, 0.001, 0.00099, 1 / 3.0,
            9999999.5, 99999999.995, 1e8, 4.35, 1.0000005, Double.NaN, Double.NEGATIVE_INFINITY}) {
            System.out.println(x + " " + (float) x
                    + String.format(" %.0f %.2f %f %.7f %+.1f %+011.2f", x, x, x, x, x, x));
        }
        System.out.println(String.format("%+d %+d %+05d %04X %-+4d|", 0, -3L, 42, 0xbee, 7));
        for (Object value : new Object[] {5, -6L, (byte) 7, BigInteger.TEN, 2.55, 0.1f,
            new BigDecimal("-0.049"), null, ""}) {
            attempt(() -> String.format("%4d", value));
            attempt(() -> String.format("%.1f", value));
            attempt(() -> String.format("%f", value));
            attempt(() -> String.format("%-6s", value));
            System.out.println();
        }
        Formattable own = (Formatter formatter, int flags, int width, int precision) ->
                formatter.format("<%s %d %d>", formatter.toString(), flags, width);
        for (Object value : List.of(own, "plain")) System.out.println(String.format("%d %-7s %c", 1, value, 'c'));
    }

    static void wideStrings() {
        String whole = "h\u00e9llo \u5263\ud83d\ude00 ".repeat(12);
        int hash = 0;
        for (String s = whole; !s.isEmpty(); s = s.substring(1)) hash = hash * 31 + s.charAt(0) + s.indexOf(' ', 2);
        for (String s = whole; !s.isEmpty(); s = s.substring(0, s.length() - 1)) {
            hash = hash * 31 + s.charAt(s.length() - 1) + s.lastIndexOf('l') + s.hashCode();
        }
        for (String s = ""; s.length() < whole.length(); s += whole.charAt(s.length())) hash = hash * 31 + s.length();
        String[] copies = {whole.repeat(20), whole.repeat(20), whole.repeat(19) + "x".repeat(192), "y".repeat(3840)};
        for (int i = 0; i < 2400; i += 7) {
            for (String copy : copies) hash = hash * 31 + copy.charAt(i) + copy.length() + copy.hashCode();
        }
        System.out.println(hash);
        attempt(() -> whole.substring(121));
        attempt(() -> whole.substring(-1));
        attempt(() -> whole.substring(9, 8));
        attempt(() -> "".substring(1));
        attempt(() -> "".charAt(0));
        System.out.println(whole.indexOf("", 500) + " " + whole.indexOf("\ude00") + " " + "abab".lastIndexOf("ab", 1));
        for (String s : new String[] {"", " \t", "\u2003 ", " \u2003a\u001f", "\0a ", "\u00e9 ", "\n", "a\r\n\nb"}) {
            System.out.print(s.strip().length() + " " + s.isBlank() + " " + s.lines().count() + "|");
        }
        System.out.println("Ab".equalsIgnoreCase("aB") + " " + "k".equalsIgnoreCase("\u212a")
                + " " + "[".equalsIgnoreCase("{"));
    }

    static void lengths() {
        for (String s : new String[] {"", "abc", "abcd", "\u00e9\u00e9", "\u5263bcd", "\ud83d\ude00", null}) {
            attempt(() -> (s.length() < 4) + " " + (s.length() <= 2) + " " + (s.length() > 3) + " " + (s.length() > 0));
            attempt(() -> (s.length() + 1 + s.length() >= 7) + " " + (s.length() + Integer.MAX_VALUE < 1));
            System.out.println();
        }
    }

    static void builders() {
        StringBuilder text = new StringBuilder();
        int hash = 0;
        for (int i = 0; i < 9000; i++) {
            text.append(i % 10).append(i % 7 == 0 ? "\u00e9\ud83d\ude00" : i % 11 == 0 ? "" : ", ");
            if (i % 5 == 0) text.deleteCharAt(text.length() - 1);
            if (i % 13 == 1) text.setLength(text.length() - 3);
            if (i % 17 == 2) text.delete(text.length() - 2, Integer.MAX_VALUE);
            if (i == 6000) text.insert(1, '!');
            if (i % 3 == 0) hash = hash * 31 + text.charAt(text.length() - 1);
        }
        System.out.println(text.length() + " " + hash + " " + text.toString().hashCode());
        StringJoiner joiner = new StringJoiner("\u00e9", "[", "]").add("a").add(null);
        System.out.println(joiner.length() + " " + joiner.merge(joiner).length() + " " + joiner);
        System.out.println(String.join("-") + String.join("-", "a", null)
                + String.join("-", new StringBuilder("b"), "c"));
    }

    public static void main(String[] args) {
        parsing();
        printing();
        wideStrings();
        lengths();
        builders();
    }
}
