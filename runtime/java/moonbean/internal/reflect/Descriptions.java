package moonbean.internal.reflect;

import lua.Extern;
import moonbean.internal.Core;

/**
 * Finds the parts of a class's description, which the compiler writes in src/lower/descriptions. Each is null if the
 * program has not been found to need it.
 */
public final class Descriptions {
    @Extern(module = "moonbean.runtime")
    private static final class Native {
        static native <T> T descriptionOf(Object classTable, String key);
    }

    private Descriptions() {
    }

    public static Header header(Class<?> type) {
        return Native.descriptionOf(Core.tableOf(type), "__header");
    }

    public static Members<FieldInfo> fields(Class<?> type) {
        return Native.descriptionOf(Core.tableOf(type), "__fields");
    }

    public static Members<MethodInfo> constructors(Class<?> type) {
        return Native.descriptionOf(Core.tableOf(type), "__constructors");
    }

    public static Members<MethodInfo> methods(Class<?> type) {
        return Native.descriptionOf(Core.tableOf(type), "__methods");
    }

    static NamedClasses named(Class<?> caller) {
        return Native.descriptionOf(Core.tableOf(caller), "__named");
    }

    public static Saving saving(Class<?> type) {
        return Native.descriptionOf(Core.tableOf(type), "__saving");
    }
}
