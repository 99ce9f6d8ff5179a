package moonbean.internal.reflect;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import moonbean.internal.OutOfLine;

public final class Parameterized extends Generic implements ParameterizedType {
    public final Type[] arguments;
    private final Type owner;

    @OutOfLine
    Parameterized(Class<?> raw, Type[] arguments, Type owner) {
        super(raw);
        this.arguments = arguments;
        this.owner = owner;
    }

    @Override
    public Type[] getActualTypeArguments() {
        return arguments.clone();
    }

    @Override
    public Type getRawType() {
        return erasure;
    }

    @Override
    public Type getOwnerType() {
        return owner;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ParameterizedType that && erasure == that.getRawType()
                && Objects.equals(owner, that.getOwnerType())
                        && Arrays.equals(arguments, that.getActualTypeArguments());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ erasure.hashCode();
    }

    @Override
    public String toString() {
        String name = owner == null ? erasure.getName() : owner.getTypeName() + "$" + erasure.getSimpleName();
        return arguments.length == 0 ? name : name + "<" + Types.names(arguments, ", ") + ">";
    }
}
