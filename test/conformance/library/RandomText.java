import java.math.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Seeded formats, and seeded operations on strings and builders. The argument is the number of rounds. */
public class RandomText {
    static Random random;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L);
            for (int step = 0; step < 10; step++) {
                System.out.println("== text " + round + "." + step);
                printf();
                decimalFormat();
                string(text(12), text(3), below(10) - 1, below(12) - 1);
            }
            System.out.println("== builder " + round);
            StringBuilder builder = new StringBuilder(text(8));
            for (int step = 0; step < 20; step++) {
                edit(builder, text(4), below(10) - 1, below(14) - 1);
            }
        }
    }

    static String text(int longest) {
        boolean isAscii = below(2) == 0;
        String text = "";
        for (int count = below(longest + 1); count > 0; count--) {
            text += isAscii || below(2) == 0
                    ? oneOf("a", "b", "A", "1", "-", " ", ",", "\n", "%", ".", "\t")
                    : oneOf("é", "ß", "Σ", "İ", "€", "😀", "\uD83D", "\uDE00", "\u2003", "\uFF21");
        }
        return text;
    }

    static double real() {
        return switch (below(6)) {
            case 0 -> oneOf(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 0.5, 2.5, 0.125, 1.005, 999.9995, 1e15, 1e-7);
            case 1 -> (below(200_000) - 50_000) / 1000.0;
            case 2 -> random.nextDouble() * Double.parseDouble("1e" + (below(40) - 20));
            case 3 -> (below(2000) - 1000) / 16.0;
            case 4 -> random.nextFloat() * 100;
            default -> below(2_000_000) - 500_000;
        };
    }

    static Object whole() {
        long bits = random.nextLong() >> below(64);
        return oneOf((Object) bits, (int) bits, (int) bits, (short) bits, (byte) bits, BigInteger.valueOf(bits).pow(3));
    }

    static Object fractional() {
        return oneOf((Object) real(), real(), (float) real(),
                BigDecimal.valueOf(random.nextInt() >> below(32), below(12) - 3));
    }

    static Locale locale() {
        return below(3) > 0 ? Locale.US : Locale.forLanguageTag(oneOf("de", "de-DE", "fr", "fr-CA", "en-AU", "en-GB",
                "en-CA", "es", "es-ES", "it", "pt-BR", "nl", "tr", "pl", "ru", "ja", "ko", "zh-TW", "zh"));
    }

    static void printf() {
        char conversion = "ddddxXofffffeEgGasSsbBchn%q".charAt(below(27));
        String flags = "";
        while (below(5) < 2) {
            flags += oneOf("-", "+", "0", ",", ",", " ", "#", "(");
        }
        boolean isReal = "feEgGa".indexOf(conversion) >= 0;
        String format = "[%" + (below(12) == 0 ? below(3) + "$" : "") + flags + (below(2) == 0 ? "" : 1 + below(20))
                + (below(isReal ? 3 : 12) < 2 ? "." + below(12) : "") + conversion + (below(10) == 0 ? "|%<s]" : "]");
        Object argument = below(12) == 0 ? oneOf(null, "x", 'c', true, 1.5, 65)
                : isReal ? fractional()
                : "dxXo".indexOf(conversion) >= 0 ? whole()
                : conversion == 'c' ? oneOf((Object) 'ß', 0x1F600, -1, (byte) 66) : text(6);
        Locale locale = locale();
        show("format " + format + " " + argument + " " + locale, () -> String.format(locale, format, argument));
    }

    static void decimalFormat() {
        String pattern = below(20) == 0 ? oneOf(".##", ".00", ".0#%", "", "#.#.#", "0#", "#,", "'0")
                : oneOf("", "", "", "$", "'#'", "+")
                + oneOf("#", "0", "#,###", "#,##0", "00", "##0", "#,#00", "#0")
                + oneOf("", ".#", ".##", ".0", ".00", ".0##", ".000", ".", ".########")
                + oneOf("", "", "", "", "%", " ms", "E0", "E00", ";(#)", "\u2030");
        Locale locale = locale();
        Object number = below(4) == 0 ? whole() : fractional();
        RoundingMode mode = below(2) == 0 ? RoundingMode.HALF_EVEN : RoundingMode.values()[below(7)];
        int factory = below(16);
        int places = below(12);
        show("decimal " + pattern + " " + number + " " + mode + " " + locale + " " + factory + " " + places, () -> {
            NumberFormat format = switch (factory) {
                case 0 -> NumberFormat.getInstance(locale);
                case 1 -> NumberFormat.getPercentInstance(locale);
                case 2 -> NumberFormat.getIntegerInstance(locale);
                default -> new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
            };
            format.setRoundingMode(mode);
            if (places < 3) {
                format.setMaximumFractionDigits(places);
            }
            String text = format.format(number);
            return text + " read as " + format.parse(text);
        });
    }

    static void string(String s, String t, int i, int j) {
        int kind = below(24);
        show("string#" + kind + " '" + s + "' '" + t + "' " + i + " " + j, () -> switch (kind) {
            case 0 -> s.substring(i, j);
            case 1 -> (int) s.charAt(i) + " " + s.codePointAt(i);
            case 2 -> s.indexOf(t, i) + " " + s.lastIndexOf(t, j) + " " + s.contains(t);
            case 3 -> s.indexOf('a', i) + " " + s.lastIndexOf(0x1F600) + " " + s.indexOf('\uDE00');
            case 4 -> s.replace(t, "<%1>") + s.replace('a', '€');
            case 5 -> s.compareTo(t) + " " + s.compareToIgnoreCase(t) + " " + s.equalsIgnoreCase(t);
            case 6 -> s.toUpperCase() + s.toLowerCase();
            case 7 -> "<" + s.trim() + "><" + s.strip() + "><" + s.stripLeading() + ">" + s.isBlank();
            case 8 -> Arrays.toString(s.split(",")) + Arrays.toString(s.split("", i))
                    + Arrays.toString(s.split(" ", -1));
            case 9 -> (s + t).hashCode() + " " + (s + t).length() + " " + t.repeat(i).hashCode();
            case 10 -> s.startsWith(t, i) + " " + s.endsWith(t) + " " + s.regionMatches(true, i, t, 0, j);
            case 11 -> Arrays.toString(s.getBytes("UTF-8")) + Arrays.toString(s.getBytes("ISO-8859-1"));
            case 12 -> s.lines().toList() + s.indent(i - 2) + s.stripIndent();
            case 13 -> s.codePoints().boxed().toList() + " " + s.codePointCount(0, s.length());
            case 14 -> new String(s.toCharArray(), i, j);
            case 15 -> Integer.parseInt(t, 11);
            case 16 -> Double.parseDouble(t);
            case 17 -> real() + " " + (float) real() + " " + Double.longBitsToDouble(random.nextLong());
            case 18 -> Long.toString(random.nextLong(), j + 3) + " " + Long.toUnsignedString(random.nextLong());
            case 19 -> Collections.list(new StringTokenizer(s, t, i > 4));
            case 20 -> new Scanner(s).tokens().toList();
            case 21 -> Base64.getEncoder().encodeToString(s.getBytes("UTF-16"));
            case 22 -> s.offsetByCodePoints(i, j - 5);
            default -> {
                Properties properties = new Properties();
                properties.load(new java.io.StringReader(s.replace('-', '\\').replace(',', '=').replace('%', '#')));
                yield properties;
            }
        });
    }

    static void edit(StringBuilder builder, String t, int i, int j) {
        int kind = below(14);
        show("builder#" + kind + " '" + t + "' " + i + " " + j, () -> switch (kind) {
            case 0, 1 -> builder.append(t).length();
            case 2 -> builder.append(t.charAt(0)).append(i);
            case 3 -> builder.insert(i, t);
            case 4 -> builder.insert(i, t.charAt(0));
            case 5 -> builder.delete(i, j);
            case 6 -> builder.deleteCharAt(i);
            case 7 -> builder.replace(i, j, t);
            case 8 -> builder.reverse();
            case 9 -> builder.indexOf(t, i) + " " + builder.lastIndexOf(t);
            case 10 -> builder.substring(i, j);
            case 11 -> (int) builder.charAt(j);
            case 12 -> {
                builder.setCharAt(i, t.charAt(0));
                yield builder;
            }
            default -> {
                builder.setLength(j);
                yield builder.toString().replace('\0', '_');
            }
        });
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
