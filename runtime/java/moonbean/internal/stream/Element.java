package moonbean.internal.stream;

import lua.Extern;
import lua.Operator;

/**
 * Lets a primitive travel through the stages as an {@code Object} without a box. Such a value must reach nothing but
 * the matching {@code as} method.
 */
@Extern
final class Element {
    private Element() {
    }

    @Operator("()")
    static native Object ofInt(int value);

    @Operator("()")
    static native int asInt(Object element);

    @Operator("()")
    static native Object ofLong(long value);

    @Operator("()")
    static native long asLong(Object element);

    @Operator("()")
    static native Object ofDouble(double value);

    @Operator("()")
    static native double asDouble(Object element);
}
