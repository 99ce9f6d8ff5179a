package java.util.regex;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import moonbean.internal.Splitter;
import moonbean.internal.regex.Program;
import moonbean.internal.text.CodePoints;

public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 0x01;
    public static final int CASE_INSENSITIVE = 0x02;
    public static final int COMMENTS = 0x04;
    public static final int MULTILINE = 0x08;
    public static final int LITERAL = 0x10;
    public static final int DOTALL = 0x20;
    public static final int UNICODE_CASE = 0x40;
    public static final int UNICODE_CHARACTER_CLASS = 0x100;

    /** Not public, since it needs Unicode's decomposition tables. */
    private static final int CANON_EQ = 0x80;

    private final String regex;
    final Program program;

    private Pattern(String regex, int flags) {
        this.regex = regex;
        program = Program.compile(regex, flags);
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        if (flags < 0 || flags >= 2 * UNICODE_CHARACTER_CLASS) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        }
        if ((flags & CANON_EQ) != 0) {
            throw new UnsupportedOperationException("Canonical equivalence is not supported in regular expressions");
        }
        return new Pattern(regex, flags);
    }

    public String pattern() {
        return regex;
    }

    @Override
    public String toString() {
        return regex;
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public int flags() {
        return program.flags;
    }

    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    public String[] split(CharSequence input) {
        return split(input, 0, false);
    }

    public String[] split(CharSequence input, int limit) {
        return split(input, limit, false);
    }

    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return split(input, limit, true);
    }

    private String[] split(CharSequence input, int limit, boolean withDelimiters) {
        String text = CodePoints.requireContent(input);
        Matcher matcher = matcher(text);
        Splitter pieces = new Splitter();
        int start = 0;
        int count = 1;
        while (count != limit && matcher.find()) {
            if (matcher.end() > 0) {
                pieces.add(text.substring(start, matcher.start()));
                if (withDelimiters) {
                    pieces.add(matcher.group());
                }
                start = matcher.end();
                count++;
            }
        }
        return pieces.finish(text.substring(start), limit);
    }

    public Stream<String> splitAsStream(CharSequence input) {
        return Stream.of(input).flatMap(text -> Stream.of(split(text)));
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public Map<String, Integer> namedGroups() {
        return Map.copyOf(program.groupNames);
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }
}
