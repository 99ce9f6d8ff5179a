package java.lang;

import java.io.Serializable;
import moonbean.internal.Core;

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
    private final String name;
    private final int ordinal;

    protected Enum(String name, int ordinal) {
        this.name = name;
        this.ordinal = ordinal;
    }

    /** The exception for a bad name, from the {@code valueOf} below or from the one that each enum is given. */
    static RuntimeException noConstant(String name, String canonicalName) {
        return name == null ? new NullPointerException("Name is null")
                : new IllegalArgumentException("No enum constant " + canonicalName + "." + name);
    }

    public static <T extends Enum<T>> T valueOf(Class<T> enumClass, String name) {
        T[] constants = Core.enumConstants(Core.tableOf(enumClass));
        if (constants == null) {
            throw new IllegalArgumentException(enumClass.getName() + " is not an enum class");
        }
        for (T constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw noConstant(name, enumClass.getCanonicalName());
    }

    public final String name() {
        return name;
    }

    public final int ordinal() {
        return ordinal;
    }

    public final Class<E> getDeclaringClass() {
        return Class.of(Core.enumClassOf(this));
    }

    @Override
    public final int compareTo(E other) {
        int difference = ordinal - other.ordinal();
        if (Core.enumClassOf(this) != Core.enumClassOf(other)) {
            throw new ClassCastException();
        }
        return difference;
    }

    @Override
    public final boolean equals(Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return Core.identityHash(this);
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    protected final Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    @Deprecated
    @Override
    protected final void finalize() {
    }
}
