package moonbean.internal;

/** Pairs each class table with its {@code Class}. */
public final class ClassObjects {
    private static Object partners;

    private ClassObjects() {
    }

    public static <T> Class<T> find(Object classTable) {
        return partners == null ? null : Raw.get(partners, classTable);
    }

    public static Object tableOf(Class<?> type) {
        return Raw.get(partners, type);
    }

    public static void pair(Object classTable, Class<?> type) {
        if (partners == null) {
            partners = Raw.newTable();
        }
        Raw.set(partners, classTable, type);
        Raw.set(partners, type, classTable);
    }
}
