package java.lang.reflect;

import java.lang.annotation.Annotation;
import moonbean.internal.Raw;
import moonbean.internal.reflect.Annotations;
import moonbean.internal.reflect.MethodInfo;
import moonbean.internal.reflect.Types;

public abstract sealed class Executable extends AccessibleObject implements Member, GenericDeclaration
        permits Constructor, Method {
    private static final int VARARGS = 0x80;

    Executable(MethodInfo info) {
        super(info);
    }

    final MethodInfo code() {
        return Raw.as(info);
    }

    @Override
    public abstract Class<?> getDeclaringClass();

    @Override
    public abstract String getName();

    @Override
    public abstract int getModifiers();

    @Override
    public abstract TypeVariable<?>[] getTypeParameters();

    public abstract Class<?>[] getParameterTypes();

    public abstract int getParameterCount();

    public abstract Class<?>[] getExceptionTypes();

    public abstract Annotation[][] getParameterAnnotations();

    public abstract String toGenericString();

    public Type[] getGenericParameterTypes() {
        return code().parameters.clone();
    }

    public Type[] getGenericExceptionTypes() {
        return code().thrown == null ? new Type[0] : code().thrown.clone();
    }

    public Parameter[] getParameters() {
        Parameter[] parameters = new Parameter[getParameterCount()];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = new Parameter(this, i);
        }
        return parameters;
    }

    public boolean isVarArgs() {
        return (info.modifiers & VARARGS) != 0;
    }

    @Override
    public boolean isSynthetic() {
        return false;
    }

    final <D extends GenericDeclaration> TypeVariable<D>[] typeParameters() {
        return Raw.as(code().typeParameters == null ? new TypeVariable<?>[0] : code().typeParameters.clone());
    }

    final Annotation[][] parameterAnnotations() {
        Annotation[][] all = new Annotation[getParameterCount()][];
        for (int i = 0; i < all.length; i++) {
            all[i] = Annotations.copyOf(code().parameterAnnotations == null ? null : code().parameterAnnotations[i]);
        }
        return all;
    }

    /** Checks and converts the arguments, and makes the call. */
    final Object call(Object receiver, Object[] arguments) throws InvocationTargetException {
        Type[] types = code().parameters;
        int count = arguments == null ? 0 : arguments.length;
        if (count != types.length) {
            throw new IllegalArgumentException("wrong number of arguments: " + count + " expected: " + types.length);
        }
        Object[] converted = new Object[count];
        for (int i = 0; i < count; i++) {
            converted[i] = Widening.convert(arguments[i], Types.erasure(types[i]));
        }
        try {
            return code().invoke(receiver, converted);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    /** The text of {@code toString} or {@code toGenericString}. {@code head} comes just before the parameters. */
    final String describe(String head, boolean isGeneric) {
        int shown = info.modifiers & (this instanceof Method ? Modifier.methodModifiers()
                : Modifier.constructorModifiers());
        String words = Modifier.toString(shown)
                + (this instanceof Method method && method.isDefault() ? " default" : "");
        String variables = isGeneric ? Types.declarations(getTypeParameters()) : "";
        String parameters = Types.names(isGeneric ? getGenericParameterTypes() : getParameterTypes(), ",");
        if (isGeneric && isVarArgs()) {
            parameters = parameters.substring(0, parameters.length() - 2) + "...";
        }
        String thrown = Types.names(isGeneric ? getGenericExceptionTypes() : getExceptionTypes(), ",");
        return (words.isEmpty() ? "" : words + " ") + (variables.isEmpty() ? "" : variables + " ") + head
                + "(" + parameters + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }
}
