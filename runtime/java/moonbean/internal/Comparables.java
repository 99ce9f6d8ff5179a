package moonbean.internal;

/**
 * A call of {@code compareTo} must ask Lua for the type of its receiver, which may be a string or a number. Code that
 * compares the same values many times asks once, here.
 */
public final class Comparables {
    private Comparables() {
    }

    public static boolean isComparableTable(Object value) {
        return Raw.type(value).equals("table") && value instanceof Comparable;
    }

    /** The left value must have passed {@link #isComparableTable}. */
    public static int compareTables(Object left, Object right) {
        return Raw.<Comparable<Object>>asTable(left).compareTo(right);
    }
}
