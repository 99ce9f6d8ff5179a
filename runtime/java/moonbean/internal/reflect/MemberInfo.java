package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** A field, a method or a constructor. */
public abstract class MemberInfo {
    public final String name;
    public final int modifiers;
    /** The type of a field, or the result type of a method. */
    public final Type type;
    /** Null where there are none. */
    public Annotation[] annotations;
    /** The list that it is in, and its place there. */
    public Members<?> list;
    int index;

    MemberInfo(String name, int modifiers, Type type) {
        this.name = name;
        this.modifiers = modifiers;
        this.type = type;
    }
}
