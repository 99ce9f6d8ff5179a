package java.lang.reflect;

import java.lang.annotation.Annotation;
import moonbean.internal.CallerSensitive;
import moonbean.internal.reflect.AnnotationValue;
import moonbean.internal.reflect.MethodInfo;
import moonbean.internal.reflect.Types;

public final class Method extends Executable {
    Method(MethodInfo info) {
        super(info);
    }

    @Override
    public Class<?> getDeclaringClass() {
        return info.list.owner;
    }

    @Override
    public String getName() {
        return info.name;
    }

    @Override
    public int getModifiers() {
        return info.modifiers;
    }

    @Override
    public TypeVariable<Method>[] getTypeParameters() {
        return typeParameters();
    }

    public Class<?> getReturnType() {
        return Types.erasure(info.type);
    }

    public Type getGenericReturnType() {
        return info.type;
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

    public Object getDefaultValue() {
        return AnnotationValue.copyOf(code().defaultValue);
    }

    public boolean isBridge() {
        return false;
    }

    public boolean isDefault() {
        int kind = info.modifiers & (Modifier.ABSTRACT | Modifier.PUBLIC | Modifier.STATIC);
        return kind == Modifier.PUBLIC && getDeclaringClass().isInterface();
    }

    @CallerSensitive
    public Object invoke(Object receiver, Object... arguments) throws IllegalAccessException,
            InvocationTargetException {
        return invokeFrom(receiver, arguments, null);
    }

    Object invokeFrom(Object receiver, Object[] arguments, Class<?> caller)
            throws IllegalAccessException, InvocationTargetException {
        checkAccess(caller);
        if (!Modifier.isStatic(info.modifiers) && !getDeclaringClass().isInstance(receiver)) {
            throw new IllegalArgumentException("object of type " + receiver.getClass().getName()
                    + " is not an instance of " + getDeclaringClass().getName());
        }
        return call(receiver, arguments);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Method that && info == that.info;
    }

    @Override
    public int hashCode() {
        return getDeclaringClass().getName().hashCode() ^ getName().hashCode();
    }

    @Override
    public String toString() {
        return describe(getReturnType().getTypeName() + " " + getDeclaringClass().getName() + "." + getName(), false);
    }

    @Override
    public String toGenericString() {
        return describe(info.type.getTypeName() + " " + getDeclaringClass().getName() + "." + getName(), true);
    }
}
