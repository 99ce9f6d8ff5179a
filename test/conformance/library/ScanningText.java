// Pins Scanner and StringTokenizer: tokens, numbers, lines, delimiters, and input that arrives in pieces.
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Scanner;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;

public class ScanningText {
    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + e);
        }
    }

    static Scanner trickle(String text) {
        return new Scanner(new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int count) throws IOException {
                return super.read(buffer, offset, Math.min(count, 2));
            }
        });
    }

    static void numbers(Scanner in) {
        show("ints", () -> in.nextInt() + " " + in.nextInt() + " " + in.nextInt(16));
        show("too large", () -> in.hasNextInt() + " " + in.hasNextLong() + " " + in.nextInt());
        show("long", in::nextLong);
        show("rest of the line", () -> "[" + in.nextLine() + "]");
        show("doubles", () -> in.nextDouble() + " " + in.nextFloat() + " " + in.nextDouble());
        show("big", () -> in.nextBigDecimal() + " " + in.nextBigInteger());
        show("mismatch", in::nextInt);
        show("boolean", in::nextBoolean);
        show("lines", () -> in.nextLine() + "|" + in.nextLine() + "|" + in.hasNextLine());
        show("no token", in::next);
        show("no line", in::nextLine);
        in.close();
        show("closed", in::hasNext);
    }

    static void patterns() {
        show("fields", () -> trickle("a , b,,c").useDelimiter("\\s*,\\s*").tokens().toList());
        show("characters", () -> new Scanner("abc").useDelimiter("").tokens().toList());
        show("everything", () -> trickle("one\ntwo").useDelimiter("\\A").next());
        show("all matches", () -> trickle("1 fish 234 fish").findAll("\\d+").map(MatchResult::group).toList());
        Scanner in = trickle("hp=120 mp=7\nx9 tail");
        show("in line", () -> in.findInLine("mp=(\\d+)") + " " + in.match().group(1) + " " + in.findInLine("x"));
        show("skip", () -> in.skip("\\s+").hasNext("\\d") + " " + in.next("[a-z]\\d"));
        show("horizon", () -> in.findWithinHorizon("il", 3) + " " + in.findWithinHorizon("il", 0));
        show("locale", () -> new Scanner("1.234,5").useLocale(Locale.GERMANY).nextDouble());
    }

    static void tokenizer() {
        StringTokenizer words = new StringTokenizer("  move north\t3,4 ");
        show("count", words::countTokens);
        show("words", () -> words.nextToken() + "|" + words.nextElement() + "|" + words.nextToken(",\t") + "|");
        show("last", () -> words.nextToken() + "|" + words.hasMoreTokens());
        show("exhausted", words::nextToken);
        StringTokenizer sum = new StringTokenizer("1+😀22", "+😀", true);
        show("delimiters", () -> sum.countTokens() + " " + sum.nextToken() + sum.nextToken() + " " + sum.nextToken());
    }

    public static void main(String[] args) {
        String text = " +7 -1,234 fF 99999999999 \r\n1.5e3 .25 -Infinity 1,000.10 123456789012345678901 TRUE é\nend";
        numbers(new Scanner(text));
        numbers(trickle(text));
        numbers(new Scanner(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "UTF-8"));
        patterns();
        tokenizer();
    }
}
