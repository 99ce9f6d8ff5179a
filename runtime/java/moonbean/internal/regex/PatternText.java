package moonbean.internal.regex;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The code points of a pattern, with a cursor and the flags in force at it. */
final class PatternText {
    static final int END = -1;

    private final String regex;
    private final int[] points;
    private int length;
    int index;
    int flags;

    PatternText(String regex, int flags) {
        this.regex = regex;
        this.flags = has(flags, Pattern.UNICODE_CHARACTER_CLASS) ? flags | Pattern.UNICODE_CASE : flags;
        String plain = has(Pattern.LITERAL) || !regex.contains("\\Q") ? regex : unquote(regex);
        points = new int[plain.length()];
        for (int i = 0; i < points.length; i += Character.charCount(points[length++])) {
            points[length] = plain.codePointAt(i);
        }
    }

    /** Rewrites each {@code \Q...\E} with escapes. A leading digit must not join a back reference before it. */
    private static String unquote(String regex) {
        StringBuilder plain = new StringBuilder();
        int quoteStart = -1;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            if (quoteStart < 0 && regex.startsWith("\\Q", i)) {
                quoteStart = ++i + 1;
            } else if (quoteStart < 0) {
                plain.append(c);
                if (c == '\\' && i + 1 < regex.length()) {
                    plain.append(regex.charAt(++i));
                }
            } else if (regex.startsWith("\\E", i)) {
                quoteStart = -1;
                i++;
            } else if (isDigit(c)) {
                plain.append(i == quoteStart ? "\\x3" : "").append(c);
            } else {
                plain.append(c < 128 && !isLetter(c) ? "\\" : "").append(c);
            }
        }
        return plain.toString();
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
    }

    static boolean has(int flags, int flag) {
        return (flags & flag) != 0;
    }

    boolean has(int flag) {
        return has(flags, flag);
    }

    /** The character so far ahead of the cursor, even if it is in a comment. */
    int raw(int offset) {
        return index + offset < length ? points[index + offset] : END;
    }

    int takeRaw() {
        int c = raw(0);
        index++;
        return c;
    }

    /** The next character that counts. */
    int peek() {
        int c = raw(0);
        if (has(Pattern.COMMENTS)) {
            boolean inComment = false;
            while (c != END) {
                inComment = c == '#' || inComment && !Anchor.endsLine(c, has(Pattern.UNIX_LINES));
                if (!inComment && c != ' ' && (c < '\t' || c > '\r')) {
                    break;
                }
                index++;
                c = raw(0);
            }
        }
        return c;
    }

    int take() {
        int c = peek();
        index++;
        return c;
    }

    boolean accept(int c) {
        if (peek() != c) {
            return false;
        }
        index++;
        return true;
    }

    boolean hasWideFrom(int start) {
        for (int i = start; i < length; i++) {
            if (CharSet.isWide(points[i], points[i])) {
                return true;
            }
        }
        return false;
    }

    /** Reads up to a closing brace and past it. Returns null if there is none. */
    String takeBraced() {
        StringBuilder name = new StringBuilder();
        for (int c = take(); c != '}'; c = take()) {
            if (c == END) {
                return null;
            }
            name.appendCodePoint(c);
        }
        return name.toString();
    }

    /** An error at the character that was read last. */
    PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, regex, index - 1);
    }

    UnsupportedOperationException unsupported(String construct) {
        return new UnsupportedOperationException(construct + " is not supported in regular expressions: " + regex);
    }
}
