package org.assertj.core.data;

public class Index {
    public final int value;

    private Index(int value) {
        this.value = value;
    }

    public static Index atIndex(int value) {
        return new Index(value);
    }
}
