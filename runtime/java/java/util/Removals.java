package java.util;

import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** Takes several entries out of a Lua table that is filled from 1 to {@code last}, and closes the gaps. */
final class Removals {
    /** The table of marks that the last removal used, so that the next need not allocate one. */
    private static Object spare;

    private Removals() {
    }

    /** Adds a slot to those that are to go, and returns their table, which is null before the first. */
    @OutOfLine
    static Object mark(Object marks, int count, int slot) {
        if (marks == null) {
            marks = spare == null ? Raw.newTable() : spare;
            spare = null;
        }
        Raw.setInt(marks, count, slot);
        return marks;
    }

    /** The marks ascend. Returns the new last slot. */
    @OutOfLine
    static int removeMarked(Object table, int last, Object marks, int count) {
        for (int gap = 1; gap < Plain.plus(count, 1); gap++) {
            int end = gap == count ? Plain.plus(last, 1) : Raw.getInt(marks, Plain.plus(gap, 1));
            for (int slot = Plain.plus(Raw.getInt(marks, gap), 1); slot < end; slot++) {
                Raw.set(table, Plain.minus(slot, gap), Raw.get(table, slot));
            }
        }
        int kept = Plain.minus(last, count);
        for (int slot = last; slot > kept; slot--) {
            Raw.set(table, slot, null);
        }
        spare = marks;
        return kept;
    }
}
