package moonbean.internal.text;

import java.util.Locale;
import moonbean.internal.OutOfLine;
import moonbean.internal.Parts;
import moonbean.internal.Raw;
import moonbean.internal.Text;

/** Case conversion of whole strings, where a character may turn into several, or depend on its neighbours. */
public final class Casing {
    private static final int DOTTED_CAPITAL_I = 0x130;
    private static final int CAPITAL_SIGMA = 0x3A3;
    private static final int FINAL_SIGMA = 0x3C2;

    /** The values of {@code UnicodeTables.WORD_ROLE}; any other character ends a word. */
    private static final int CASED = 1;
    private static final int IN_WORD = 2;
    private static final int BETWEEN_LETTERS = 3;

    private Casing() {
    }

    /** Applies a language's own rules for the dot on an i, after which the common rules give the right result. */
    public static String beforeLower(String text, Locale locale) {
        if (isTurkic(locale)) {
            return text.replace("I\u0307", "i").replace("\u0130", "i").replace("I", "\u0131");
        }
        return locale.getLanguage().equals("lt") ? keepDots(text) : text;
    }

    public static String beforeUpper(String text, Locale locale) {
        if (isTurkic(locale)) {
            return text.replace("i", "\u0130");
        }
        if (!locale.getLanguage().equals("lt")) {
            return text;
        }
        return text.replace("i\u0307", "i").replace("j\u0307", "j").replace("\u012F\u0307", "\u012F");
    }

    private static boolean isTurkic(Locale locale) {
        return locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    }

    /** In Lithuanian, a small i or j keeps its dot under an accent. */
    private static String keepDots(String text) {
        String result = text.replace("\u00CC", "I\u0300").replace("\u00CD", "I\u0301").replace("\u0128", "I\u0303");
        for (int index = result.length() - 1; index > 0; index--) {
            char accent = result.charAt(index);
            if (accent >= 0x300 && accent <= 0x314 && "IJ\u012E".indexOf(result.charAt(index - 1)) >= 0) {
                result = result.substring(0, index) + "\u0307" + result.substring(index);
            }
        }
        return result;
    }

    @OutOfLine
    public static String lower(String text) {
        Object parts = Raw.newTable();
        int count = 0;
        int index = 0;
        while (index < text.length()) {
            int codePoint = codePointAt(text, index);
            boolean isFinal = codePoint == CAPITAL_SIGMA && hasCased(text, index, -1) && !hasCased(text, index + 1, 1);
            String lower = Text.ofCodePoint(isFinal ? FINAL_SIGMA : Character.toLowerCase(codePoint));
            Raw.set(parts, ++count, codePoint == DOTTED_CAPITAL_I ? "i\u0307" : lower);
            index += Character.charCount(codePoint);
        }
        return Parts.concat(parts, "", 1, count);
    }

    /** Whether the word has a cased letter from this boundary on, in the given direction. */
    private static boolean hasCased(String text, int boundary, int direction) {
        boolean isAdjacent = true;
        while (direction < 0 ? boundary > 0 : boundary < text.length()) {
            int codePoint = direction < 0 ? text.codePointBefore(boundary) : codePointAt(text, boundary);
            int role = UnicodeTables.WORD_ROLE.get(codePoint);
            if (role != IN_WORD && !(role == BETWEEN_LETTERS && isAdjacent)) {
                return role == CASED;
            }
            isAdjacent = false;
            boundary += direction * Character.charCount(codePoint);
        }
        return false;
    }

    @OutOfLine
    public static String upper(String text) {
        Object parts = Raw.newTable();
        int count = 0;
        int index = 0;
        while (index < text.length()) {
            int codePoint = codePointAt(text, index);
            Raw.set(parts, ++count, upper(codePoint));
            index += Character.charCount(codePoint);
        }
        return Parts.concat(parts, "", 1, count);
    }

    @OutOfLine
    private static int codePointAt(String text, int index) {
        return text.codePointAt(index);
    }

    private static String upper(int codePoint) {
        int second = UnicodeTables.UPPER_SECOND.get(codePoint);
        if (second == 0) {
            return Text.ofCodePoint(Character.toUpperCase(codePoint));
        }
        int first = codePoint + UnicodeTables.UPPER_FIRST.get(codePoint);
        int third = UnicodeTables.UPPER_THIRD.get(codePoint);
        String both = Raw.join(Text.ofCodePoint(first), Text.ofCodePoint(second));
        return third == 0 ? both : Raw.join(both, Text.ofCodePoint(third));
    }
}
