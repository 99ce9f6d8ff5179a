package moonbean.internal.reflect;

import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import moonbean.internal.OutOfLine;

public final class Wildcard extends Generic implements WildcardType {
    public final Type upper;
    private final Type lower;

    /** The lower bound may be null. */
    @OutOfLine
    Wildcard(Type upper, Type lower) {
        super(Types.erasure(upper));
        this.upper = upper;
        this.lower = lower;
    }

    @Override
    public Type[] getUpperBounds() {
        return new Type[] {upper};
    }

    @Override
    public Type[] getLowerBounds() {
        return lower == null ? new Type[0] : new Type[] {lower};
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WildcardType that && Arrays.equals(getLowerBounds(), that.getLowerBounds())
                && Arrays.equals(getUpperBounds(), that.getUpperBounds());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds());
    }

    @Override
    public String toString() {
        if (lower != null) {
            return "? super " + lower.getTypeName();
        }
        return upper == Object.class ? "?" : "? extends " + upper.getTypeName();
    }
}
