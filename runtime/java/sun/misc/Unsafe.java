package sun.misc;

import moonbean.internal.reflect.Reflection;

/** Serialisers find this class by reflection, to make an instance of a class without calling a constructor. */
public final class Unsafe {
    private static final Unsafe theUnsafe = new Unsafe();

    private Unsafe() {
    }

    public Object allocateInstance(Class<?> type) throws InstantiationException {
        return Reflection.allocate(type);
    }
}
