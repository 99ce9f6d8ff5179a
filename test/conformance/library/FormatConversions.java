// Pins the formatter's rarer conversions, locales, Formatter itself, and seeded mixes of flags.
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Formattable;
import java.util.Formatter;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Random;

public class FormatConversions {
    static final Random RANDOM = new Random(11);

    static void show(String format, Object... values) {
        try {
            System.out.println(format + " -> " + String.format(Locale.ROOT, format, values));
        } catch (IllegalFormatException e) {
            System.out.println(format + " -> " + e);
        }
    }

    static String pick(String... choices) {
        return choices[RANDOM.nextInt(choices.length)];
    }

    static void formatter() {
        Formattable tag = (out, flags, width, precision) -> out.format("<%d %d %d>", flags, width, precision);
        show("%s %-#7.2S", tag, tag);
        StringBuilder text = new StringBuilder();
        Formatter formatter = new Formatter(text, Locale.GERMANY).format("%,.2f ", 1234.5);
        try {
            formatter.format("kept %d", "lost");
        } catch (IllegalFormatException e) {
            System.out.println(formatter + "| " + formatter.locale());
        }
        formatter.close();
        try {
            formatter.flush();
        } catch (IllegalStateException e) {
            System.out.println(e);
        }
    }

    static void locales() {
        for (Locale locale : new Locale[] {Locale.UK, Locale.FRANCE, Locale.ITALIAN, Locale.forLanguageTag("pt-br")}) {
            System.out.println(locale + " " + locale.toLanguageTag() + " " + locale.hashCode()
                    + String.format(locale, " %,d %.1e", 1234567, 0.25));
        }
        System.out.println(Locale.of("EN", "us").equals(Locale.US) + " " + Locale.ROOT.toLanguageTag());
    }

    public static void main(String[] args) {
        BigInteger big = new BigInteger("-123456789012345678901234567890");
        show("%,d %(x %#o", big, big, big);
        show("%.2f %e %g %,.0f", new BigDecimal("2.675"), new BigDecimal("0.00"), new BigDecimal("1E+9"), new BigDecimal(big));
        show("%a %.2a %A %012.1a", 0.1, Double.MIN_VALUE, -255.5, 1.99);
        show("%g %g %.0g %#.0f %#.0e", 999999.5, 0.00009999995, 15.0, 1.0, 1.0);
        show("%.3e %f", Double.MIN_VALUE, Float.MAX_VALUE);
        show("%h %H %-4%| %c", "key", 255, 0x1F600);
        for (String format : new String[] {"%", "%-d", "%--4d", "%+ d", "%#d", "%5n", "%0$s", "%<s", "%,x", "%c", "%tY"}) {
            show(format, -1);
        }
        formatter();
        locales();
        for (int i = 0; i < 80; i++) {
            String head = "%" + pick("", "+", " ", "(") + pick("", "", ",") + pick("", "12", "-12", "012");
            if (i % 4 == 0) {
                show(head + "d|", RANDOM.nextLong() >> RANDOM.nextInt(64));
            } else {
                double value = (RANDOM.nextInt(200000) - 100000) / Double.parseDouble("1e" + (RANDOM.nextInt(12) - 3));
                show(head + pick("", ".0", ".2", ".4") + pick("f", "f", "e", "G") + "|", value);
            }
        }
    }
}
