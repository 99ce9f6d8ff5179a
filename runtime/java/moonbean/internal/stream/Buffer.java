package moonbean.internal.stream;

import moonbean.internal.Count;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** Keeps every element. */
class Buffer extends Stage {
    /** Indexed from 1, where Lua's array part starts. */
    final Object elements = Raw.newTable();
    @Count
    int size;

    @Override
    final boolean accept(Object element) {
        int slot = Plain.plus(size, 1);
        size = slot;
        Raw.set(elements, slot, element);
        return true;
    }

    final Object[] toObjects() {
        Object[] array = new Object[size];
        for (int i = 0; i < array.length; i++) {
            array[i] = Raw.get(elements, i + 1);
        }
        return array;
    }

    final int[] toInts() {
        int[] array = new int[size];
        for (int i = 0; i < array.length; i++) {
            array[i] = Element.asInt(Raw.get(elements, i + 1));
        }
        return array;
    }

    final long[] toLongs() {
        long[] array = new long[size];
        for (int i = 0; i < array.length; i++) {
            array[i] = Element.asLong(Raw.get(elements, i + 1));
        }
        return array;
    }

    final double[] toDoubles() {
        double[] array = new double[size];
        for (int i = 0; i < array.length; i++) {
            array[i] = Element.asDouble(Raw.get(elements, i + 1));
        }
        return array;
    }
}
