// Runs seeded operations on strings and builders, with surrogate halves among the characters, and sums up the results.
import java.util.Arrays;
import java.util.Locale;

public class TextEdits {
    static final String[] ATOMS = {"a", "b", "A", " ", "\n", "\1", "\21", "é", "ß", "剣", "😀", "\ud83d", "\ude00"};
    static int seed = 1;

    interface Operation {
        Object apply(String left, String right, int from, int to);
    }

    interface Edit {
        Object apply(StringBuilder builder, String text, int from, int to);
    }

    static int next(int bound) {
        seed = (seed * 75 + 74) % 65537;
        return seed % bound;
    }

    static String text(int limit) {
        String text = "";
        int variety = next(2) == 0 ? 3 : ATOMS.length;
        for (int count = next(limit); count > 0; count--) {
            text += ATOMS[next(variety)];
        }
        return text;
    }

    static void check(String name, Operation operation) {
        int digest = 0;
        for (int round = 0; round < 25; round++) {
            Object result;
            try {
                result = operation.apply(text(8), text(3), next(4) - 1, next(7));
            } catch (IndexOutOfBoundsException e) {
                result = e.toString();
            }
            digest = digest * 31 + String.valueOf(result).hashCode();
        }
        System.out.println(name + " " + digest);
    }

    static void edit(String name, Edit edit) {
        check(name, (left, right, from, to) -> {
            StringBuilder builder = new StringBuilder(left).append('x');
            builder.setCharAt(0, 'y');
            Object result = edit.apply(builder.append(right).append(to), right, from, to);
            return result + "|" + builder.append('z') + builder.length();
        });
    }

    public static void main(String[] args) {
        check("charAt", (a, b, i, j) -> (int) a.charAt(i));
        check("codePointAt", (a, b, i, j) -> a.codePointAt(i) + " " + a.codePointBefore(j));
        check("codePointCount", (a, b, i, j) -> a.codePointCount(i, j));
        check("substring", (a, b, i, j) -> a.substring(i, j) + a.substring(j));
        check("indexOf", (a, b, i, j) -> a.indexOf(b, i) + " " + a.indexOf('\ude00') + " " + a.contains(b));
        check("lastIndexOf", (a, b, i, j) -> a.lastIndexOf(b, j) + " " + a.lastIndexOf('a'));
        check("ends", (a, b, i, j) -> a.startsWith(b) + " " + a.endsWith(b) + " " + a.startsWith(b, i));
        check("compare", (a, b, i, j) -> a.compareTo(b) + " " + a.compareToIgnoreCase(b));
        check("regionMatches", (a, b, i, j) -> a.regionMatches(true, i, b, 0, 1));
        check("replace", (a, b, i, j) -> a.replace(b, "\ude00-") + a.replace('a', '\ud83d'));
        check("case", (a, b, i, j) -> a.toUpperCase() + a.toLowerCase());
        check("strip", (a, b, i, j) -> a.trim() + a.strip() + a.isBlank());
        check("lines", (a, b, i, j) -> a.indent(i) + a.stripIndent());
        check("join", (a, b, i, j) -> String.join(b, a, a) + b.repeat(j) + a.concat(b));
        check("chars", (a, b, i, j) -> new String(a.toCharArray(), i, j));
        check("bytes", (a, b, i, j) -> Arrays.toString(a.getBytes()) + new String(a.getBytes(), i, j));
        edit("insert", (s, t, i, j) -> s.insert(i, t).insert(j, '\ud83d').length());
        edit("delete", (s, t, i, j) -> s.delete(i, j).deleteCharAt(i).length());
        edit("builder replace", (s, t, i, j) -> s.replace(i, j, t).length());
        edit("reverse", (s, t, i, j) -> s.reverse().charAt(j));
        edit("search", (s, t, i, j) -> s.indexOf(t, i) + " " + s.lastIndexOf(t) + s.substring(i, j));
        edit("setLength", (s, t, i, j) -> {
            s.setLength(i + j);
            return s.isEmpty();
        });

        StringBuilder queue = new StringBuilder();
        int lengths = 0;
        for (int round = 0; round < 700; round++) {
            lengths += queue.append(round).append('é').length();
        }
        for (int round = 0; round < 2000; round++) {
            queue.deleteCharAt(0);
        }
        for (int round = 0; round < 300; round++) {
            queue.insert(0, round % 10);
        }
        System.out.println(lengths + " " + queue.length() + " " + queue.toString().hashCode());

        System.out.println("ΟΔΟΣ ΟΔΟΣ. Σ".toLowerCase() + " " + "ﬃŉ".toUpperCase() + " " + "İ".toLowerCase().length());
        System.out.println("title".toUpperCase(Locale.of("tr")) + " " + "TITLE".toLowerCase(Locale.of("tr")));
        System.out.println("a\\tb\\101\\\nc\\s|".translateEscapes());
        for (int codePoint : new int[] {'z', 0x1C5, 0x663, 0x216B, 0xBD, 0xFF21, 0x10400, 0x1F600, 0x10FFFF, -1}) {
            System.out.println(codePoint + ": " + Character.getType(codePoint) + " " + Character.digit(codePoint, 36)
                    + " " + Character.getNumericValue(codePoint) + " " + Character.toLowerCase(codePoint)
                    + " " + Character.isLetter(codePoint) + " " + Character.isEmoji(codePoint));
        }
        for (char unit : "😀 \ud83d \ude00\n".toCharArray()) {
            System.out.print(unit);
        }
    }
}
