package java.util;

import java.io.Serializable;
import moonbean.internal.Raw;

/** Compares values by their own {@code compareTo}. */
final class NaturalOrder implements Comparator<Object>, Serializable {
    static final NaturalOrder INSTANCE = new NaturalOrder();

    private NaturalOrder() {
    }

    /** The JDK's sorted collections take a null comparator for the natural order. */
    static Comparator<Object> orElse(Comparator<?> order) {
        return order == null ? INSTANCE : Raw.as(order);
    }

    static int compare(Comparator<?> order, Object left, Object right) {
        if (order == null) {
            return ((Comparable<Object>) left).compareTo(right);
        }
        return Raw.<Comparator<Object>>as(order).compare(left, right);
    }

    public int compare(Object left, Object right) {
        if (left instanceof Integer && right instanceof Integer) {
            return Raw.asInt(left) < Raw.asInt(right) ? -1 : left == right ? 0 : 1;
        }
        return ((Comparable<Object>) left).compareTo(right);
    }

    public Comparator<Object> reversed() {
        return ReverseOrder.natural();
    }
}
