package java.util;

import java.util.function.Predicate;
import moonbean.internal.Core;
import moonbean.internal.Inline;
import moonbean.internal.InlineForNewKey;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** Small steps that several collections share. */
final class Elements {
    private Elements() {
    }

    static void requireAny(Collection<?> collection) {
        if (collection.isEmpty()) {
            throw new NoSuchElementException();
        }
    }

    /** Turns the null by which a queue says "empty" into an exception. */
    static <E> E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    static <E> E take(Iterator<E> cursor) {
        E element = cursor.next();
        cursor.remove();
        return element;
    }

    static int count(Iterator<?> cursor) {
        int count = 0;
        while (cursor.hasNext()) {
            cursor.next();
            count++;
        }
        return count;
    }

    /** Unlike {@code Objects.equals}, it asks an object even about itself, as the searches of the JVM do. */
    static boolean matches(Object value, Object element) {
        return value == null ? element == null : value.equals(element);
    }

    /**
     * Whether {@code ==} gives what {@link #matches} would, so that a search needs no call for each element. If the
     * optimiser has left {@code equals} out of the value's method table, the answer is unknown, and so false.
     */
    @Inline
    private static boolean matchesOnlyItself(Object value) {
        if (value == null || value instanceof Integer || value instanceof String || value instanceof Enum) {
            return true;
        }
        Object equals = value instanceof Record ? null : Raw.get(Core.classOf(value), "equals");
        return equals != null && equals == Raw.get(Core.tableOf(Object.class), "equals");
    }

    /** The first slot of a Lua table, up to {@code last}, whose entry matches. 0 if there is none. */
    @InlineForNewKey
    static int slotOf(Object value, Object table, int last) {
        if (matchesOnlyItself(value)) {
            return slotOfSame(value, table, last);
        }
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            if (value.equals(Raw.get(table, slot))) {
                return slot;
            }
        }
        return 0;
    }

    @OutOfLine
    private static int slotOfSame(Object value, Object table, int last) {
        for (int slot = 1; slot < Plain.plus(last, 1); slot++) {
            if (value == Raw.get(table, slot)) {
                return slot;
            }
        }
        return 0;
    }

    static int indexOf(Iterator<?> cursor, Object value) {
        for (int index = 0; cursor.hasNext(); index++) {
            if (matches(value, cursor.next())) {
                return index;
            }
        }
        return -1;
    }

    static boolean removeFirstMatch(Iterator<?> cursor, Object value) {
        while (cursor.hasNext()) {
            if (matches(value, cursor.next())) {
                cursor.remove();
                return true;
            }
        }
        return false;
    }

    /** Picks the members of a collection, or all the others. */
    static Predicate<Object> membership(Collection<?> collection, boolean members) {
        Objects.requireNonNull(collection);
        return element -> collection.contains(element) == members;
    }

    static Object[] copyWithoutNulls(Object[] elements) {
        Object[] copy = new Object[elements.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Objects.requireNonNull(elements[i]);
        }
        return copy;
    }
}
