package moonbean.internal.text;

import java.io.Serializable;
import java.util.Comparator;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Text;

public final class IgnoringCase implements Comparator<String>, Serializable {
    @Override
    public int compare(String left, String right) {
        return difference(left, right);
    }

    @OutOfLine
    public static boolean areEqual(String left, String right) {
        if (left.length() != right.length()) {
            return false;
        }
        boolean isPlain = Text.hasPlainCase(left) && Text.hasPlainCase(right);
        return isPlain ? Bytes.lower(left).equals(Bytes.lower(right)) : difference(left, right) == 0;
    }

    @OutOfLine
    public static int difference(String left, String right) {
        int leftLength = left.length();
        int rightLength = right.length();
        for (int index = 0; index < leftLength && index < rightLength; index++) {
            if (left.charAt(index) != right.charAt(index)) {
                int difference = fold(partAt(left, index, right)) - fold(partAt(right, index, left));
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return leftLength - rightLength;
    }

    /** The JVM takes a surrogate pair as a whole, unless the other string is all Latin-1. */
    private static int partAt(String text, int index, String other) {
        char unit = text.charAt(index);
        if (!Character.isSurrogate(unit) || isLatin1(other)) {
            return unit;
        }
        return Character.isLowSurrogate(unit) ? text.codePointBefore(index + 1) : text.codePointAt(index);
    }

    private static boolean isLatin1(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > 0xFF) {
                return false;
            }
        }
        return true;
    }

    private static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }
}
