package moonbean.internal.reflect;

import java.lang.reflect.Type;

/** Works on the types in descriptions. */
public final class Types {
    private Types() {
    }

    /** JLS 4.6. */
    public static Class<?> erasure(Type type) {
        return type instanceof Class<?> plain ? plain : ((Generic) type).erasure;
    }

    public static Class<?>[] erasures(Type[] types) {
        Class<?>[] erased = new Class<?>[types == null ? 0 : types.length];
        for (int i = 0; i < erased.length; i++) {
            erased[i] = erasure(types[i]);
        }
        return erased;
    }

    public static String names(Type[] types, String separator) {
        String text = "";
        for (int i = 0; i < types.length; i++) {
            text += (i == 0 ? "" : separator) + types[i].getTypeName();
        }
        return text;
    }
}
