package org.assertj.core.groups;

import java.util.Arrays;
import java.util.List;

public class Tuple {
    private final Object[] values;

    public Tuple(Object... values) {
        this.values = values.clone();
    }

    public static Tuple tuple(Object... values) {
        return new Tuple(values);
    }

    public Object[] toArray() {
        return values.clone();
    }

    public List<Object> toList() {
        return Arrays.asList(toArray());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tuple that && Arrays.deepEquals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(values);
    }
}
