package java.util;

import java.io.Serializable;
import moonbean.internal.Raw;

/** The opposite of another order. */
final class ReverseOrder<T> implements Comparator<T>, Serializable {
    private final Comparator<T> forward;

    ReverseOrder(Comparator<T> forward) {
        this.forward = forward;
    }

    static <T> Comparator<T> natural() {
        return Raw.as(Natural.INSTANCE);
    }

    static <T> Comparator<T> of(Comparator<T> order) {
        if (order == null || order instanceof NaturalOrder) {
            return natural();
        }
        return order instanceof ReverseOrder<T> reverse ? reverse.forward : new ReverseOrder<>(order);
    }

    public int compare(T left, T right) {
        return forward.compare(right, left);
    }

    public Comparator<T> reversed() {
        return forward;
    }

    public boolean equals(Object other) {
        return other instanceof ReverseOrder<?> reverse && forward.equals(reverse.forward);
    }

    public int hashCode() {
        return forward.hashCode() + Integer.MIN_VALUE;
    }

    private static final class Natural {
        static final ReverseOrder<Object> INSTANCE = new ReverseOrder<>(NaturalOrder.INSTANCE);
    }
}
