package moonbean.internal.regex;

import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import moonbean.internal.Raw;

/** A set of code points that works out each member once, so that a test costs one table access. */
final class CharSet {
    private final IntPredicate rule;
    private final Object verdicts = Raw.newTable();

    /** Whether it may hold a surrogate or a supplementary character, and so must be asked about whole pairs. */
    final boolean wide;

    CharSet(boolean wide, IntPredicate rule) {
        this.wide = wide;
        this.rule = rule;
    }

    boolean has(int c) {
        Object verdict = Raw.get(verdicts, c);
        if (verdict == null) {
            verdict = rule.test(c) ? 1 : 0;
            Raw.set(verdicts, c, verdict);
        }
        return Raw.asInt(verdict) == 1;
    }

    CharSet negate() {
        return new CharSet(true, c -> !rule.test(c));
    }

    CharSet and(CharSet other) {
        return new CharSet(wide || other.wide, c -> rule.test(c) && other.rule.test(c));
    }

    static CharSet union(CharSet... sets) {
        boolean wide = false;
        for (CharSet set : sets) {
            wide |= set.wide;
        }
        return new CharSet(wide, c -> {
            for (CharSet set : sets) {
                if (set.rule.test(c)) {
                    return true;
                }
            }
            return false;
        });
    }

    static CharSet of(int member, int flags) {
        int folded = fold(member, flags);
        if (!ignoresCase(flags) || upper(member, flags) == folded) {
            return new CharSet(isWide(member, member), c -> c == member);
        }
        return new CharSet(member > 0xFF && foldsUnicode(flags), c -> c == folded || fold(c, flags) == folded);
    }

    static CharSet range(int first, int last, int flags) {
        IntPredicate inside = c -> c >= first && c <= last;
        if (!ignoresCase(flags)) {
            return new CharSet(isWide(first, last), inside);
        }
        return new CharSet(true, c -> inside.test(c) || inside.test(upper(c, flags)) || inside.test(fold(c, flags)));
    }

    /** The set of the ranges whose first and last characters alternate in a string. */
    static CharSet ranges(String bounds) {
        return new CharSet(false, c -> {
            for (int i = 0; i < bounds.length(); i += 2) {
                if (c >= bounds.charAt(i) && c <= bounds.charAt(i + 1)) {
                    return true;
                }
            }
            return false;
        });
    }

    static boolean isWide(int first, int last) {
        return last > 0xFFFF || first <= 0xDFFF && last >= 0xD800;
    }

    static boolean ignoresCase(int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0;
    }

    private static boolean foldsUnicode(int flags) {
        return (flags & Pattern.UNICODE_CASE) != 0;
    }

    private static int upper(int c, int flags) {
        if (c >= 'a' && c <= 'z') {
            return c - 32;
        }
        return c > 127 && foldsUnicode(flags) ? Character.toUpperCase(c) : c;
    }

    /** The same value for all the characters that the flags make equal. */
    static int fold(int c, int flags) {
        if (!ignoresCase(flags)) {
            return c;
        }
        if (c >= 'A' && c <= 'Z') {
            return c + 32;
        }
        return c > 127 && foldsUnicode(flags) ? Character.toLowerCase(Character.toUpperCase(c)) : c;
    }
}
