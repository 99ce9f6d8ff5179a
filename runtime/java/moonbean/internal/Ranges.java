package moonbean.internal;

/** Range checks for text, with the JVM's messages. */
public final class Ranges {
    private Ranges() {
    }

    public static String describeIndex(int index, int length) {
        return "Index " + index + " out of bounds for length " + length;
    }

    public static String describeRange(int from, int to, int length) {
        return "Range [" + from + ", " + to + ") out of bounds for length " + length;
    }

    public static void checkRange(int from, int to, int length) {
        if (from < 0 || from > to || to > length) {
            Faults.stringRange(from, to, length);
        }
    }

    public static void checkSpan(int offset, int count, int length) {
        if (offset < 0 || count < 0 || count > length - offset) {
            String range = "Range [" + offset + ", " + offset + " + " + count + ")";
            throw new StringIndexOutOfBoundsException(range + " out of bounds for length " + length);
        }
    }
}
