package java.util;

import java.io.Serializable;
import moonbean.internal.Raw;

/** Puts null before or after every other value. */
final class NullsOrder<T> implements Comparator<T>, Serializable {
    private final int nullSign;
    private final Comparator<? super T> rest;

    NullsOrder(int nullSign, Comparator<? super T> rest) {
        this.nullSign = nullSign;
        this.rest = rest;
    }

    public int compare(T left, T right) {
        if (left == null) {
            return right == null ? 0 : nullSign;
        }
        if (right == null) {
            return -nullSign;
        }
        return rest == null ? 0 : rest.compare(left, right);
    }

    /** As on the JVM, the tie-breaker never sees a null. */
    public Comparator<T> thenComparing(Comparator<? super T> next) {
        Objects.requireNonNull(next);
        return new NullsOrder<T>(nullSign, rest == null ? next : Raw.<Comparator<T>>as(rest).thenComparing(next));
    }
}
