package moonbean.internal.text;

import java.io.Serializable;
import java.util.Comparator;

public final class IgnoringCase implements Comparator<String>, Serializable {
    @Override
    public int compare(String left, String right) {
        return difference(left, right);
    }

    public static int difference(String left, String right) {
        int leftLength = left.length();
        int rightLength = right.length();
        for (int index = 0; index < leftLength && index < rightLength; index++) {
            if (left.charAt(index) != right.charAt(index)) {
                int difference = fold(codePointAround(left, index)) - fold(codePointAround(right, index));
                if (difference != 0) {
                    return difference;
                }
            }
        }
        return leftLength - rightLength;
    }

    private static int codePointAround(String text, int index) {
        return Character.isLowSurrogate(text.charAt(index)) ? text.codePointBefore(index + 1) : text.codePointAt(index);
    }

    private static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }
}
