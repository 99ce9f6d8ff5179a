package java.lang.reflect;

import java.lang.annotation.Annotation;
import moonbean.internal.reflect.Annotations;
import moonbean.internal.reflect.FieldInfo;
import moonbean.internal.reflect.Reflection;
import moonbean.internal.reflect.Types;

public final class RecordComponent implements AnnotatedElement {
    private final FieldInfo field;

    RecordComponent(FieldInfo field) {
        this.field = field;
    }

    public String getName() {
        return field.name;
    }

    public Class<?> getType() {
        return Types.erasure(field.type);
    }

    public Type getGenericType() {
        return field.type;
    }

    public Class<?> getDeclaringRecord() {
        return field.list.owner;
    }

    public Method getAccessor() {
        for (Method method : Reflection.methods(getDeclaringRecord(), getName(), false)) {
            if (method.getParameterCount() == 0) {
                return method;
            }
        }
        throw new AssertionError();
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return getDeclaredAnnotation(type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        return Annotations.copyOf(field.componentAnnotations);
    }

    @Override
    public String toString() {
        return getType().getTypeName() + " " + getName();
    }
}
