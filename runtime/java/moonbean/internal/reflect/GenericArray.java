package moonbean.internal.reflect;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Type;
import moonbean.internal.OutOfLine;

public final class GenericArray extends Generic implements GenericArrayType {
    private final Type component;

    @OutOfLine
    GenericArray(Class<?> erasure, Type component) {
        super(erasure);
        this.component = component;
    }

    @Override
    public Type getGenericComponentType() {
        return component;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GenericArrayType that && component.equals(that.getGenericComponentType());
    }

    @Override
    public int hashCode() {
        return component.hashCode();
    }

    @Override
    public String toString() {
        return component.getTypeName() + "[]";
    }
}
