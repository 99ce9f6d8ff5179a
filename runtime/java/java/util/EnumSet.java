package java.util;

import java.io.Serializable;
import moonbean.internal.Core;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/** A set of the keys of an {@link EnumMap}. An iterator sees the set as it was when the iterator was made. */
public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    final EnumMap<E, Object> members;

    private EnumSet(EnumMap<E, Object> members) {
        this.members = members;
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> elementType) {
        return new Members<>(new EnumMap<>(elementType));
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> elementType) {
        return with(elementType, (Object[]) elementType.getEnumConstants());
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> elements) {
        return elements.clone();
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> elements) {
        if (elements instanceof EnumSet<E> set) {
            return set.clone();
        }
        if (elements.isEmpty()) {
            throw new IllegalArgumentException("Collection is empty");
        }
        return with(elements.iterator().next().getDeclaringClass(), elements.toArray());
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> elements) {
        EnumSet<E> set = allOf(elements.members.keyType());
        set.removeAll(elements);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1) {
        return with(e1.getDeclaringClass(), e1);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) {
        return with(e1.getDeclaringClass(), e1, e2);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) {
        return with(e1.getDeclaringClass(), e1, e2, e3);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) {
        return with(e1.getDeclaringClass(), e1, e2, e3, e4);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) {
        return with(e1.getDeclaringClass(), e1, e2, e3, e4, e5);
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = with(first.getDeclaringClass(), (Object[]) rest);
        set.add(first);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        Class<E> elementType = from.getDeclaringClass();
        E[] constants = Core.enumConstants(Core.tableOf(elementType));
        EnumSet<E> set = noneOf(elementType);
        for (int ordinal = from.ordinal(); ordinal <= to.ordinal(); ordinal++) {
            set.add(constants[ordinal]);
        }
        return set;
    }

    public EnumSet<E> clone() {
        return new Members<>(members.clone());
    }

    private static <E extends Enum<E>> EnumSet<E> with(Class<E> elementType, Object... elements) {
        EnumSet<E> set = noneOf(elementType);
        for (Object element : elements) {
            set.add(Raw.<E>as(element));
        }
        return set;
    }

    private static final class Members<E extends Enum<E>> extends EnumSet<E> {
        Members(EnumMap<E, Object> members) {
            super(members);
        }

        public int size() {
            return members.size();
        }

        public boolean contains(Object value) {
            return members.containsKey(value);
        }

        public boolean add(E element) {
            return members.put(element, element) == null;
        }

        public boolean remove(Object value) {
            return members.discardKey(value);
        }

        public void clear() {
            members.clear();
        }

        public Iterator<E> iterator() {
            return new Cursor<>(members);
        }
    }

    private static final class Cursor<E extends Enum<E>> implements Iterator<E> {
        private final EnumMap<E, Object> members;
        private final Object keys;
        private int slot = 1;
        private E current;

        Cursor(EnumMap<E, Object> members) {
            this.members = members;
            keys = members.keySequence();
        }

        public boolean hasNext() {
            return Raw.get(keys, slot) != null;
        }

        public E next() {
            current = Elements.present(Raw.<E>get(keys, slot));
            slot = Plain.plus(slot, 1);
            return current;
        }

        public void remove() {
            Bounds.checkCurrent(current != null);
            members.discardKey(current);
            current = null;
        }
    }
}
