package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies a pattern to a scanner's input, and reads on for as long as more of it could change the answer. */
final class ScannerPattern {
    private final ScannerInput input;
    final Matcher matcher;

    ScannerPattern(ScannerInput input, Pattern pattern) {
        this.input = input;
        matcher = pattern.matcher("").useTransparentBounds(true).useAnchoringBounds(false);
    }

    private Matcher over(int from, int to) {
        return matcher.reset(input.text).region(from, to);
    }

    private Matcher from(int from) {
        return over(from, input.text.length());
    }

    boolean matchesToken() {
        return over(input.tokenStart, input.tokenEnd).matches();
    }

    boolean lookingAt(boolean insist) {
        boolean found;
        do {
            found = from(input.position).lookingAt();
        } while ((found ? matcher.hitEnd() : insist || matcher.hitEnd()) && input.fill());
        return found;
    }

    /** A horizon of zero is none. */
    boolean find(int horizon) {
        while (true) {
            boolean limited = horizon > 0 && horizon <= input.text.length() - input.position;
            boolean found = over(input.position, limited ? input.position + horizon : input.text.length()).find();
            boolean atEnd = matcher.regionEnd() == input.text.length();
            boolean settled = found ? !matcher.hitEnd() || limited && !(atEnd && matcher.requireEnd()) : limited;
            if (settled || !input.fill()) {
                return found;
            }
        }
    }

    /** Sets the bounds of the next token between matches, and tells whether there is one. */
    boolean findToken() {
        String regex = matcher.pattern().pattern();
        if (!input.ended && (regex.equals("\\A") || regex.equals("\\Z") || regex.equals("\\z"))) {
            // These ask for the whole input, which need not be searched again after every line.
            input.fillAll();
        }
        int start = lookingAt(false) ? matcher.end() : input.position;
        input.tokenStart = start;
        if (!input.has(start)) {
            return false;
        }
        boolean found;
        do {
            found = from(start).find() && (matcher.end() > start || matcher.find());
        } while ((!found || matcher.requireEnd() && matcher.end() == input.text.length()) && input.fill());
        input.tokenEnd = found ? matcher.start() : input.text.length();
        return true;
    }
}
