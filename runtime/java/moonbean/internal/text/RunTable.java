package moonbean.internal.text;

import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;

/**
 * A number for every code point, kept as runs of equal values and decoded on first use.
 *
 * <p>The text is a series of numbers. Each is some digits in base 34, from ']', and a last one in base 52, from '('.
 * A run is its length and then its value: doubled, or doubled and inverted when negative. The runs of a set have no
 * values, since they alternate between 0 and 1.
 */
public final class RunTable {
    public static final int SET = 1;

    /** All even code points come before all odd ones, which turns alternating capitals and small letters into runs. */
    public static final int BY_PARITY = 2;

    private static final int CODE_POINTS = 0x110000;

    private final int layout;
    private final String encoded;
    private int position;

    private Object ends;
    private Object values;
    private int runCount;

    public RunTable(int layout, String encoded) {
        this.layout = layout;
        this.encoded = encoded;
    }

    public boolean has(int codePoint) {
        return get(codePoint) != 0;
    }

    /** Zero for what is no code point. */
    @OutOfLine
    public int get(int codePoint) {
        if (codePoint < 0 || codePoint >= CODE_POINTS) {
            return 0;
        }
        if (runCount == 0) {
            decode();
        }
        int key = layout >= BY_PARITY ? codePoint % 2 * (CODE_POINTS / 2) + codePoint / 2 : codePoint;
        int low = 1;
        int high = runCount;
        while (low < high) {
            int middle = (low + high) / 2;
            if (key < Raw.getInt(ends, middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return Raw.getInt(values, low);
    }

    private void decode() {
        ends = Raw.newTable();
        values = Raw.newTable();
        int end = 0;
        while (end < CODE_POINTS) {
            end += nextNumber();
            int value = layout % 2 == SET ? runCount % 2 * 2 : nextNumber();
            runCount++;
            Raw.setInt(ends, runCount, end);
            Raw.setInt(values, runCount, value % 2 == 0 ? value / 2 : -1 - value / 2);
        }
    }

    private int nextNumber() {
        int number = 0;
        while (true) {
            int digit = Bytes.at(encoded, ++position);
            if (digit >= ']') {
                number = number * 34 + digit - ']';
            } else if (digit >= '(') {
                return number * 52 + digit - '(';
            }
        }
    }
}
