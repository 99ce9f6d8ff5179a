package moonbean.internal.data;

import java.util.ArrayList;
import lua.LuaTable;
import moonbean.internal.Bytes;
import moonbean.internal.Text;

/**
 * Makes Lua data that any engine's serialiser keeps whole. A table is a sequence with no holes or has only strings as
 * keys, a string is valid UTF-8, and a number is finite and exact in a double.
 */
final class TableOutput implements Output {
    /** The only key of the table that stands for null where {@code false} cannot. */
    static final String NULL = "@null";

    @Override
    public Object ofNull(boolean admitsFalse) {
        if (!admitsFalse) {
            return false;
        }
        LuaTable<String, Boolean> mark = new LuaTable<>();
        mark.set(NULL, true);
        return mark;
    }

    @Override
    public Object ofBoolean(boolean value) {
        return value;
    }

    @Override
    public Object ofInt(int value) {
        return value;
    }

    @Override
    public Object ofLong(long value) {
        if (value == (int) value) {
            return (int) value;
        }
        return Math.abs((double) value) < Decoder.INEXACT ? (Object) (double) value : "" + value;
    }

    @Override
    public Object ofFloat(float value) {
        return ofDouble(value);
    }

    /** A serialiser that writes numbers as text loses the sign of zero. */
    @Override
    public Object ofDouble(double value) {
        return value == 0 && 1 / value < 0 ? "-0.0" : (Object) value;
    }

    /** UTF-8 has no form for a lone surrogate, so a string with one is the list of its UTF-16 units. */
    @Override
    public Object ofString(String value) {
        if (!Text.hasLoneSurrogate(value)) {
            return Text.isAscii(value) ? value : new String(value.toCharArray());
        }
        ArrayList<Object> units = new ArrayList<>();
        for (char unit : value.toCharArray()) {
            units.add((int) unit);
        }
        return ofList(units);
    }

    @Override
    public Object ofList(ArrayList<Object> elements) {
        LuaTable<Integer, Object> table = new LuaTable<>();
        for (int i = 0; i < elements.size(); i++) {
            table.set(i + 1, elements.get(i));
        }
        return table;
    }

    @Override
    public Object ofObject(ArrayList<String> names, ArrayList<Object> values) {
        LuaTable<String, Object> table = new LuaTable<>();
        for (int i = 0; i < names.size(); i++) {
            table.set(names.get(i), values.get(i));
        }
        return table;
    }

    /** A table has no order, and not every VM and engine keeps a key with a control character. */
    @Override
    public boolean admitsKey(DataType map, String key) {
        Integer control = Bytes.find(key, "%c", 1, false);
        return control == null && !map.isInsertionOrdered() && !key.equals(NULL) && key.equals(ofString(key));
    }
}
