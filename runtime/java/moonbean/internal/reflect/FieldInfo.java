package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import moonbean.internal.OutOfLine;

/** A field. Its methods check nothing, and a primitive passes in its own box. */
public final class FieldInfo extends MemberInfo {
    /** For the field of a record component: the annotations of the component, or null. */
    public Annotation[] componentAnnotations;

    @OutOfLine
    FieldInfo(String name, int modifiers, Type type) {
        super(name, modifiers, type);
    }

    public Object get(Object object) {
        return list.getter.get(object, index);
    }

    public void set(Object object, Object value) {
        list.setter.set(object, index, value);
    }
}
