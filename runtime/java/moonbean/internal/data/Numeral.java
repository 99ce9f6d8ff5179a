package moonbean.internal.data;

import moonbean.internal.Bytes;

/** A number as JSON writes it. It stays text until its type is known, so that it is rounded only once. */
record Numeral(String text, boolean isInteger) {
    /** Null if the text is no JSON number. */
    static Numeral of(String text) {
        if (matches(text, "^-?0%d")) {
            return null;
        } else if (matches(text, "^-?%d+$")) {
            return new Numeral(text, true);
        }
        boolean isReal = matches(text, "^-?%d+%.%d+$") || matches(text, "^-?%d+%.%d+[eE][+-]?%d+$")
                || matches(text, "^-?%d+[eE][+-]?%d+$");
        return isReal ? new Numeral(text, false) : null;
    }

    static boolean matches(String text, String pattern) {
        Integer start = Bytes.find(text, pattern, 1, false);
        return start != null;
    }
}
