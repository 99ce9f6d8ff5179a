package java.util;

import moonbean.internal.Core;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Tables;

/** Adds or removes one entry of a Lua table that is filled from 1 to {@code last}, and shifts those after it. */
final class Shifts {
    /** Moving fewer entries than this is quick enough. */
    private static final int MANY = 256;

    private Shifts() {
    }

    @OutOfLine
    static void insert(Object table, int slot, int last, Object element) {
        if (Plain.minus(last, slot) >= MANY && Core.insertIntoGap(table, slot, last, element)) {
            return;
        }
        // A table with a gap buffer has the length 0, and Lua 5.1's function would pass its metatable by.
        if (element != null && last > 0 && Raw.length(table) == last) {
            Tables.insert(table, slot, element);
            return;
        }
        for (int i = last; i >= slot; i--) {
            Raw.set(table, Plain.plus(i, 1), Raw.get(table, i));
        }
        Raw.set(table, slot, element);
    }

    @OutOfLine
    static void remove(Object table, int slot, int last) {
        if (Plain.minus(last, slot) >= MANY && Core.removeIntoGap(table, slot, last)) {
            return;
        }
        if (Raw.length(table) == last) {
            Tables.remove(table, slot);
            return;
        }
        for (int i = slot; i < last; i++) {
            Raw.set(table, i, Raw.get(table, i + 1));
        }
        Raw.set(table, last, null);
    }
}
