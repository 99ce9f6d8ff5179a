package moonbean.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the parts of a pattern that stand for one character: classes in brackets, and escapes. */
final class ClassParser {
    private final PatternText text;

    ClassParser(PatternText text) {
        this.text = text;
    }

    CharSet dot() {
        boolean all = text.has(Pattern.DOTALL);
        boolean unix = text.has(Pattern.UNIX_LINES);
        return new CharSet(true, c -> all || !Anchor.endsLine(c, unix));
    }

    /** Reads what follows an opening bracket. Union binds tighter than {@code &&}, and that tighter than {@code ^}. */
    CharSet bracketed() {
        boolean negated = text.raw(0) == '^' && text.accept('^');
        CharSet set = operand(true);
        while (!text.accept(']')) {
            CharSet right = operand(false);
            if (set == null && right == null) {
                throw text.error("Bad class syntax");
            }
            set = set == null ? right : right == null ? set : set.and(right);
        }
        return negated ? set.negate() : set;
    }

    /** Reads members up to the closing bracket, or up to and past {@code &&}. Returns null if there are none. */
    private CharSet operand(boolean first) {
        List<CharSet> members = new ArrayList<>();
        while (text.peek() != ']' || first && members.isEmpty()) {
            int c = text.peek();
            if (c == PatternText.END) {
                throw text.error("Unclosed character class");
            }
            text.index++;
            if (c == '&' && text.accept('&')) {
                if (first && members.isEmpty() && (text.peek() == ']' || text.peek() == '&')) {
                    throw text.error("Bad class syntax");
                }
                break;
            }
            members.add(c == '[' ? bracketed() : member(c));
        }
        return members.isEmpty() ? null : CharSet.union(members.toArray(new CharSet[0]));
    }

    private CharSet member(int c) {
        int first = c;
        if (c == '\\') {
            int letter = text.takeRaw();
            CharSet set = letter == 'v' && text.raw(0) == '-' ? null : escapedSet(letter);
            if (set != null) {
                return set;
            }
            first = escapedCharacter(letter);
        }
        if (text.peek() != '-' || text.raw(1) == '[' || text.raw(1) == ']') {
            return CharSet.of(first, text.flags);
        }
        text.index++;
        int last = text.take();
        if (last == '\\') {
            int letter = text.takeRaw();
            last = letter != 'v' && Properties.shorthand(letter, 0) != null ? -1 : escapedCharacter(letter);
        }
        if (last < first) {
            throw text.error("Illegal character range");
        }
        return CharSet.range(first, last, text.flags);
    }

    /** The set that a backslash and this letter begin, or null if they begin none. */
    CharSet escapedSet(int letter) {
        if (letter != 'p' && letter != 'P') {
            return Properties.shorthand(letter, text.flags);
        }
        String name;
        if (text.accept('{')) {
            name = text.takeBraced();
            if (name == null) {
                throw text.error("Unclosed character family");
            }
            if (name.isEmpty()) {
                throw text.error("Empty character family");
            }
        } else {
            name = Character.toString(Math.max(0, text.take()));
        }
        CharSet set = Properties.named(name, text);
        return letter == 'P' ? set.negate() : set;
    }

    /** The character that a backslash and this one begin. */
    int escapedCharacter(int c) {
        return switch (c) {
            case 'a' -> 7;
            case 'e' -> 27;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 11;
            case '0' -> octal();
            case 'x' -> hexadecimal();
            case 'u' -> unicode();
            case 'c' -> {
                if (text.raw(0) == PatternText.END) {
                    throw text.error("Illegal control escape sequence");
                }
                yield text.take() ^ 64;
            }
            case 'N' -> {
                if (text.take() != '{') {
                    throw text.error("Illegal character name escape sequence");
                }
                throw text.unsupported("\\N{name}");
            }
            default -> {
                if (PatternText.isLetter(c) || PatternText.isDigit(c)) {
                    throw text.error("Illegal/unsupported escape sequence");
                }
                yield c;
            }
        };
    }

    private static int digit(int c, int radix) {
        return c >= 0 && c < 128 ? Character.digit(c, radix) : -1;
    }

    private int digits(int count, int radix, String complaint) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            int digit = digit(text.take(), radix);
            if (digit < 0) {
                throw text.error(complaint);
            }
            value = value * radix + digit;
        }
        return value;
    }

    private int octal() {
        int value = digits(1, 8, "Illegal octal escape sequence");
        for (int i = 0; i < 2 && value < 32 && digit(text.peek(), 8) >= 0; i++) {
            value = value * 8 + digit(text.take(), 8);
        }
        return value;
    }

    private int hexadecimal() {
        if (text.peek() != '{' || digit(text.raw(1), 16) < 0) {
            return digits(2, 16, "Illegal hexadecimal escape sequence");
        }
        text.index++;
        int value = 0;
        for (int c = text.take(); c != '}'; c = text.take()) {
            if (digit(c, 16) < 0) {
                throw text.error("Unclosed hexadecimal escape sequence");
            }
            value = value * 16 + digit(c, 16);
            if (value > Character.MAX_CODE_POINT) {
                throw text.error("Hexadecimal codepoint is too big");
            }
        }
        return value;
    }

    /** Two escapes that spell a surrogate pair are one character. */
    private int unicode() {
        String complaint = "Illegal Unicode escape sequence";
        char high = (char) digits(4, 16, complaint);
        int after = text.index;
        if (Character.isHighSurrogate(high) && text.take() == '\\' && text.take() == 'u') {
            char low = (char) digits(4, 16, complaint);
            if (Character.isLowSurrogate(low)) {
                return Character.toCodePoint(high, low);
            }
        }
        text.index = after;
        return high;
    }
}
