package moonbean.internal.data;

import java.util.ArrayList;

/** A form of saved data. Each method makes a value in that form, from parts that are in that form already. */
interface Output {
    /** {@code admitsFalse} says whether a boolean could stand in the same place. */
    Object ofNull(boolean admitsFalse);

    Object ofBoolean(boolean value);

    Object ofInt(int value);

    Object ofLong(long value);

    /** The value is finite. */
    Object ofFloat(float value);

    /** The value is finite. */
    Object ofDouble(double value);

    Object ofString(String value);

    Object ofList(ArrayList<Object> elements);

    Object ofObject(ArrayList<String> names, ArrayList<Object> values);

    /** Whether a map of the type may be an object with this key. If not, it is a list of pairs. */
    boolean admitsKey(DataType map, String key);
}
