package moonbean.internal.format;

/** The flags of a format specifier, as bits. */
final class Flags {
    /** Each flag stands at the index of its bit. An upper-case conversion shows in messages as a caret. */
    static final String LETTERS = "-^#+ 0,(<";

    static final int LEFT = 1;
    static final int UPPER = 2;
    static final int ALTERNATE = 4;
    static final int PLUS = 8;
    static final int SPACE = 16;
    static final int ZEROS = 32;
    static final int GROUPED = 64;
    static final int PARENTHESES = 128;
    static final int PREVIOUS = 256;

    static final int SIGNS = PLUS | SPACE | PARENTHESES;
    static final int NUMERIC = SIGNS | ZEROS | GROUPED;

    private Flags() {
    }

    static String toString(int flags) {
        String text = "";
        for (int i = 0; i < LETTERS.length(); i++) {
            if ((flags & 1 << i) != 0) {
                text += LETTERS.charAt(i);
            }
        }
        return text;
    }
}
