package moonbean.internal.reflect;

import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;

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

    /** A list of type parameters as it is declared, or nothing. */
    public static String declarations(TypeVariable<?>[] variables) {
        String text = "";
        for (TypeVariable<?> variable : variables) {
            Type[] bounds = variable.getBounds();
            boolean isFree = bounds.length == 1 && bounds[0] == Object.class;
            text += (text.isEmpty() ? "<" : ",") + variable.getName()
                    + (isFree ? "" : " extends " + names(bounds, " & "));
        }
        return text.isEmpty() ? "" : text + ">";
    }

    public static String names(Type[] types, String separator) {
        String text = "";
        for (int i = 0; i < types.length; i++) {
            text += (i == 0 ? "" : separator) + types[i].getTypeName();
        }
        return text;
    }
}
