import java.util.Arrays;

/** Constant regular expressions, which the compiler turns into Lua's patterns where it can. */
public class SimpleRegexes {
    static final String[] TEXTS = {
        "", " ", "a", "12", "-1.50", "1.", " a  b\t\nc ", "a,b, c ,,d,,", ",", "x=1;y=22",
        "h\u00e9 \u5263,\ud83d\ude00", "\u00e9", "a\r\nb\n", "50% [a]-^", "\ud83d-\ude00", "a\0b c", "\u00a0\u2028 z",
    };

    static void show(Object... results) {
        StringBuilder line = new StringBuilder();
        for (Object result : results) {
            String text = result instanceof String plain ? plain
                    : result instanceof String[] pieces ? pieces.length + Arrays.toString(pieces) : "" + result;
            for (char unit : text.toCharArray()) {
                line.append(unit >= ' ' && unit < 127 ? "" + unit : "<" + Integer.toHexString(unit) + ">");
            }
            line.append('|');
        }
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (String s : TEXTS) {
            show(s.split(","), s.split(",", -1), s.split(",", 1), s.split(",", 2), s.split("\\t"), s.split("\u00e9"));
            show(s.split("\\s+"), s.split("\\s*,\\s*"), s.split(",\\s*", 3), s.split("[=;]"), s.split(",|;", -1));
            show(s.split("\\r?\\n"), s.split("\\W+"), s.split("[^a-z]"), s.split("(\\d)+"), s.split("\\s*"));
            show(s.matches("\\d+"), s.matches("-?\\d+(\\.\\d+)?"), s.matches("^[a-z]{1,2}$"), s.matches("\\S*"),
                    s.matches("[^,]+,[^,]+"), s.matches("\\S+\\S+"), s.matches("a|12|"), s.matches("[^a]"));
            show(s.replaceAll("\\s+", " "), s.replaceAll("[^a-z0-9]", ""), s.replaceAll("[^a-z]", "_"),
                    s.replaceAll("(\\w+)=(\\d+)", "$2%\\$$1"), s.replaceFirst("\\d", "<$0>"), s.replaceAll("^\\s+", ""),
                    s.replaceAll("[%\\[\\]^-]", "\\\\"), s.replaceAll("-", ""), s.replaceFirst("\\D", ""));
        }
        String missing = args.length > 0 ? "" : null;
        try {
            show(missing.matches("a"));
        } catch (NullPointerException e) {
            show("null");
        }
        Object[] pieces = "a b".split(" ");
        show(pieces instanceof String[], pieces.getClass().getName(), "a,".repeat(9000).split(",").length);
    }
}
