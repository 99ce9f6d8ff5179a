package java.lang;

import java.util.Objects;
import java.util.stream.IntStream;
import moonbean.internal.text.CodePoints;

public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int from, int to);

    @Override
    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default IntStream chars() {
        return CodePoints.stream(this, false);
    }

    default IntStream codePoints() {
        return CodePoints.stream(this, true);
    }

    default void getChars(int from, int to, char[] target, int targetIndex) {
        Objects.checkFromToIndex(from, to, length());
        Objects.checkIndex(targetIndex, target.length - (to - from) + 1);
        for (int index = from; index < to; index++) {
            target[targetIndex + index - from] = charAt(index);
        }
    }

    static int compare(CharSequence left, CharSequence right) {
        int shared = Math.min(left.length(), right.length());
        for (int index = 0; index < shared; index++) {
            int difference = left.charAt(index) - right.charAt(index);
            if (difference != 0) {
                return difference;
            }
        }
        return left.length() - right.length();
    }
}
