package org.assertj.core.data;

public class Offset<T extends Number> {
    public final T value;
    public final boolean strict;

    private Offset(T value, boolean strict) {
        this.value = value;
        this.strict = strict;
    }

    public static <T extends Number> Offset<T> offset(T value) {
        if (!(value.doubleValue() >= 0)) {
            throw new IllegalArgumentException("An offset value should be greater than or equal to zero");
        }
        return new Offset<>(value, false);
    }

    public static <T extends Number> Offset<T> strictOffset(T value) {
        if (!(value.doubleValue() > 0)) {
            throw new IllegalArgumentException("A strict offset value should be greater than zero");
        }
        return new Offset<>(value, true);
    }
}
