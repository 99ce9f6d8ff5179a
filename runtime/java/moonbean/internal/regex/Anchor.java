package moonbean.internal.regex;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A condition on the position, which consumes nothing. */
final class Anchor extends Node {
    private final Predicate<Run> condition;

    /** Whether it holds only at the start of the input, so that a search need not move on. */
    boolean initial;

    private Anchor(Predicate<Run> condition) {
        this.condition = condition;
    }

    @Override
    Node step(Run run) {
        return condition.test(run) ? next : null;
    }

    static Anchor inputStart() {
        Anchor anchor = new Anchor(run -> run.position == run.anchorStart());
        anchor.initial = true;
        return anchor;
    }

    static Anchor inputEnd() {
        return new Anchor(run -> {
            boolean atEnd = run.position == run.anchorEnd();
            run.hitEnd |= atEnd;
            return atEnd;
        });
    }

    static Anchor previousEnd() {
        return new Anchor(run -> run.position == run.previousEnd);
    }

    /** The end of a match that must cover the whole region. */
    static Anchor matchEnd() {
        return new Anchor(run -> !run.whole || run.position == run.to);
    }

    static boolean endsLine(int c, boolean unix) {
        return c == '\n' || !unix && (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029);
    }

    private static boolean splitsLineBreak(Run run, int at, boolean unix) {
        return !unix && at > 0 && run.text[at - 1] == '\r' && run.text[at] == '\n';
    }

    static Anchor lineStart(int flags) {
        boolean unix = (flags & Pattern.UNIX_LINES) != 0;
        return new Anchor(run -> {
            int at = run.position;
            if (at == run.anchorEnd()) {
                run.hitEnd = true;
                return false;
            }
            return at <= run.anchorStart() || endsLine(run.text[at - 1], unix) && !splitsLineBreak(run, at, unix);
        });
    }

    static Anchor lineEnd(int flags, boolean anyLine) {
        boolean unix = (flags & Pattern.UNIX_LINES) != 0;
        return new Anchor(run -> {
            int at = run.position;
            int left = run.anchorEnd() - at;
            if (left > 0) {
                if (!endsLine(run.text[at], unix) || splitsLineBreak(run, at, unix)) {
                    return false;
                }
                if (anyLine) {
                    return true;
                }
                if (left > 2 || left == 2 && !splitsLineBreak(run, at + 1, unix)) {
                    return false;
                }
            }
            run.hitEnd = true;
            run.requireEnd = true;
            return true;
        });
    }

    static Anchor wordBoundary(CharSet word, boolean wanted) {
        return new Anchor(run -> {
            int at = run.position;
            boolean before = at > run.sightStart() && !run.splitsPair(at)
                    && inWord(run, word, run.splitsPair(at - 1) ? at - 2 : at - 1, at - 1);
            if (at < run.sightEnd()) {
                return (before != inWord(run, word, at, at)) == wanted;
            }
            run.hitEnd = true;
            run.requireEnd = true;
            return before == wanted;
        });
    }

    /** A combining mark is part of a word when the marks from {@code last} backwards sit on a letter or digit. */
    private static boolean inWord(Run run, CharSet word, int at, int last) {
        int c = run.codePointAt(at);
        if (word.has(c)) {
            return true;
        }
        if (!isMark(c)) {
            return false;
        }
        int base = last;
        while (base > run.sightStart() && isMark(run.codePointAt(base))) {
            base--;
        }
        return Character.isLetterOrDigit(run.codePointAt(base));
    }

    private static boolean isMark(int c) {
        return c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
