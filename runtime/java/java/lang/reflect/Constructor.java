package java.lang.reflect;

import java.lang.annotation.Annotation;
import moonbean.internal.CallerSensitive;
import moonbean.internal.Raw;
import moonbean.internal.reflect.MethodInfo;
import moonbean.internal.reflect.Types;

public final class Constructor<T> extends Executable {
    private static final int ENUM = 0x4000;

    Constructor(MethodInfo info) {
        super(info);
    }

    @Override
    public Class<T> getDeclaringClass() {
        return Raw.as(info.list.owner);
    }

    @Override
    public String getName() {
        return getDeclaringClass().getName();
    }

    @Override
    public int getModifiers() {
        return info.modifiers;
    }

    @Override
    public TypeVariable<Constructor<T>>[] getTypeParameters() {
        return typeParameters();
    }

    @Override
    public Class<?>[] getParameterTypes() {
        return Types.erasures(code().parameters);
    }

    @Override
    public int getParameterCount() {
        return code().parameters.length;
    }

    @Override
    public Class<?>[] getExceptionTypes() {
        return Types.erasures(code().thrown);
    }

    @Override
    public Annotation[][] getParameterAnnotations() {
        return parameterAnnotations();
    }

    @CallerSensitive
    public T newInstance(Object... arguments)
            throws InstantiationException, IllegalAccessException, IllegalArgumentException, InvocationTargetException {
        return newInstanceFrom(arguments, null);
    }

    T newInstanceFrom(Object[] arguments, Class<?> caller)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        checkAccess(caller);
        int modifiers = getDeclaringClass().getModifiers();
        if ((modifiers & ENUM) != 0) {
            throw new IllegalArgumentException("Cannot reflectively create enum objects");
        } else if (Modifier.isAbstract(modifiers)) {
            throw new InstantiationException();
        }
        return Raw.as(call(null, arguments));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Constructor<?> that && info == that.info;
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    @Override
    public String toString() {
        return describe(getName(), false);
    }

    @Override
    public String toGenericString() {
        return describe(getName(), true);
    }
}
