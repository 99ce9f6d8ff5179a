package java.lang.reflect;

import java.lang.annotation.Annotation;

public final class Parameter implements AnnotatedElement {
    private final Executable executable;
    private final int index;

    Parameter(Executable executable, int index) {
        this.executable = executable;
        this.index = index;
    }

    /** As with javac's default options, only a record's canonical constructor has the names. */
    public boolean isNamePresent() {
        return executable.code().parameterNames != null;
    }

    public String getName() {
        return isNamePresent() ? executable.code().parameterNames[index] : "arg" + index;
    }

    public Executable getDeclaringExecutable() {
        return executable;
    }

    public Class<?> getType() {
        return executable.getParameterTypes()[index];
    }

    public Type getParameterizedType() {
        return executable.code().parameters[index];
    }

    public boolean isVarArgs() {
        return executable.isVarArgs() && index == executable.getParameterCount() - 1;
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
        return executable.getParameterAnnotations()[index];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Parameter that && index == that.index && executable.equals(that.executable);
    }

    @Override
    public int hashCode() {
        return executable.hashCode() ^ index;
    }

    @Override
    public String toString() {
        String type = getParameterizedType().getTypeName();
        return (isVarArgs() ? type.substring(0, type.length() - 2) + "..." : type) + " " + getName();
    }
}
